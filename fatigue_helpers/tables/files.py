"""From a path to bytes, and from bytes to text."""

import codecs
import re
from pathlib import Path

from ..core.inputs import warn
from .notes import note

MAX_BYTES = 100_000_000
MAX_ROWS = 2_000_000
MAX_CELLS = 20_000_000
MAX_COLUMNS = 16_384  # as in a spreadsheet
_EXPORT_LESS = "Export fewer columns or fewer readings a second"

_BYTE_ORDER_MARKS = {  # UTF-32 first, since its mark begins with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_OTHER_CODE_PAGES = ["cp1250", "cp1251", "cp1253", "cp850", "mac_roman", "cp932", "gbk", "cp949"]
# What cp1252 makes of another code page: a run of accents, or a symbol inside a word.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0]{4}|[a-z][‚ƒ„†‡ˆ‹›¡¢£¤¥¦¨¬¯¸¹¿Æ][a-z]|\ufffd")
_CONTROLS = "".join(chr(code) for code in [*range(32), 127] if chr(code) not in "\t\r\n")
_NOT_TEXT = ("%pdf", "<?xml", "<html", "<!doctype", "\x89png", "gif8", "ÿøÿ", "\x1f\x8b")


def as_path(path: str | Path) -> Path:
    """Accept a path as people paste it: with `~`, or in the quotes of Windows' "Copy as path"."""
    if not isinstance(path, str | Path):
        raise ValueError(f"path must be a file's name in quotes, not {path!r:.60}")
    if re.search(r"[\x00-\x1f]", str(path)):
        raise ValueError(
            f"the path {str(path)!r} holds a backslash that Python took for a code, such as \\t "
            'for a tab. Put an r before the quotes: r"C:\\tests\\bar.csv"'
        )
    return Path(str(path).strip('"')).expanduser()


def check_size(amount: int, limit: int, what: str, advice: str = _EXPORT_LESS) -> None:
    """Refuse a file that is past one of the limits."""
    if amount > limit:
        raise ValueError(f"it has more than {limit:,} {what}, which is the limit. {advice}")


def read_bytes(path: Path) -> bytes:
    """The file's content. Its size is checked before any of it is read."""
    if path.is_dir():
        raise ValueError("it is a folder. Add the name of the file to the path")
    if not path.exists():
        files = sorted(path.parent.iterdir()) if path.parent.is_dir() else []
        alike = [f.name for f in files if f.name.casefold().startswith(path.stem.casefold())]
        advice = "Put it beside the notebook, or give its whole path"
        if alike:
            advice = f"Did you mean {alike[0]!r}? Windows often hides the end of a name"
        raise FileNotFoundError(f"there is no file {path}. {advice}")
    size = path.stat().st_size
    check_size(size, MAX_BYTES, "bytes")
    with path.open("rb") as file:
        data = file.read(-1 if size else MAX_BYTES + 1)  # a pipe has no size to check beforehand
    check_size(len(data), MAX_BYTES, "bytes")
    return data


def decode(data: bytes, encoding: str | None, separator: str = "") -> str:
    """The text of a file, in the encoding that is given, that the file marks, or that fits."""
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise ValueError(f'encoding is {encoding!r}: try "utf-8", "utf-16" or "cp1252"') from None
    except UnicodeDecodeError as error:
        if encoding:
            raise ValueError(
                f"byte {error.start} is not {encoding}. Name the right one with encoding="
            ) from None
        _require_text(data[:4096].decode("latin-1"), separator)
        text = _from_code_page(data, error.start)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    _require_text(text[:4096], separator)
    pieces = (text[at : at + 100_000] for at in range(0, len(text), 100_000))  # quicker than whole
    if controls := "".join({c for piece in pieces for c in _CONTROLS if c in piece} - {separator}):
        # Machines leave them beside cells. Between two digits, one may stand for lost readings.
        text, inside = re.subn(f"(?<=[0-9.])[{controls}]+(?=[0-9])", "\ufffd", text)
        text, beside = re.subn(f"[{controls}]+", "", text)
        count = inside + beside
        note(f"Ignored stray control characters, in {count} place{'s' * (count > 1)}.")
    return text


def _require_text(start: str, separator: str) -> None:
    """In a file that is no text, control characters outnumber the ends of lines and cells."""
    controls = len(re.findall(f"[{_CONTROLS.replace(separator, '')}]+", start))
    ends = len(re.findall(r"[\r\n\t;,]|  ", start))
    if controls > ends or start.lstrip().lower().startswith(_NOT_TEXT):
        raise ValueError("it is neither a text table nor a workbook. Export it as CSV or xlsx")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:2000]  # in UTF-16 without a mark, every other byte of plain text is zero
    for encoding, zeros, others in ("utf-16-le", 1, 0), ("utf-16-be", 0, 1):
        if start[zeros::2].count(0) > len(start) / 4 > 10 * start[others::2].count(0):
            return encoding
    return None


def _from_code_page(data: bytes, first: int) -> str:
    """Judge by the lines around the `first` byte that is not UTF-8."""
    sample = data[max(first - 100_000, 0) : first + 100_000]
    mended = sample.decode("utf-8", errors="surrogateescape")
    good, bad = (len(re.findall(kind, mended)) for kind in ("[\xa0-\xff]", "[\udc80-\udcff]"))
    if good >= bad:  # UTF-8 that was later edited in another program
        note(f"Read as UTF-8, apart from {bad} of its bytes, which were taken as cp1252.")
        return re.sub(
            "[\udc80-\udcff]",
            lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", errors="replace"),
            data.decode("utf-8", errors="surrogateescape"),
        )
    # Statistics cannot tell code pages apart on a few words, so cp1252 stands unless it is absurd.
    if not _NOT_WESTERN.search(sample.decode("cp1252", errors="replace")):
        note("Read as Windows text (cp1252).")
        return data.decode("cp1252", errors="replace")
    from charset_normalizer import from_bytes

    words = b"\n".join(line for line in sample.splitlines() if not line.isascii())
    best = from_bytes(words, cp_isolation=_OTHER_CODE_PAGES).best()
    encoding = best.encoding if best else "cp1252"
    warn(note(f"Guessed the encoding {encoding}. If the letters look wrong, give encoding=."))
    return data.decode(encoding, errors="replace")
