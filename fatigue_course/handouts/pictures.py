"""The pictures of a notebook: outputs, attachments and files beside it. Never the network."""

import base64
import hashlib
import io
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

from PIL import Image

IMAGE_TYPES = ("image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp")
POINTS_PER_PIXEL = 0.56  # the labels of a figure come out a little smaller than the text


def from_bundle(bundle: Mapping[str, Any], kind: str) -> bytes:
    """The bytes of a picture as a notebook stores it: base 64, or for SVG possibly plain text."""
    text = "".join(bundle[kind])
    return text.encode("utf-8") if "<" in text else base64.b64decode(text)


def from_address(address: str, attachments: Mapping[str, Any], folder: Path | None) -> bytes:
    """The bytes of the picture that a Markdown cell points to."""
    if address.startswith("attachment:"):
        name = address.removeprefix("attachment:")
        bundle = attachments.get(name) or attachments.get(unquote(name))
        if not bundle:
            raise ValueError(f"the picture {unquote(name)} is no longer attached to the cell")
        return from_bundle(bundle, next(iter(bundle)))
    if address.startswith("data:"):
        kind, _, text = address.partition(",")
        data = unquote_to_bytes(text)
        return base64.b64decode(data) if kind.endswith(";base64") else data
    address = unquote(address)
    if re.match(r"[a-zA-Z][\w+.-]+:|[/\\]{2}", address):
        raise ValueError(
            f"the picture {address} is on the network, which printing never uses. "
            "Save it beside the notebook, or paste it into the cell"
        )
    if folder is None or not (folder / address).is_file():
        raise ValueError(f"the picture {address} was not found. Paste it into the cell")
    return (folder / address).read_bytes()


def store(data: bytes, width: object, files: dict[str, bytes]) -> str:
    """Add a picture to `files` and return its Typst. `width` is in pixels or per cent, or None."""
    size = "auto"
    if b"<svg" in data[:4096] and data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        suffix = "svg"
        if re.search(rb"<foreignObject|<image[^>]*href=[\"'](?!data:)", data):
            raise ValueError("an SVG picture holds HTML or links to a file. Save it as PNG")
    else:
        try:
            with Image.open(io.BytesIO(data)) as image:
                size, suffix = f"{image.width * POINTS_PER_PIXEL:.1f}pt", str(image.format).lower()
                if suffix not in ("png", "jpeg"):
                    file, suffix = io.BytesIO(), "png"
                    image.convert("RGBA").save(file, "png")
                    data = file.getvalue()
        except (OSError, Image.DecompressionBombError) as error:
            raise ValueError("a picture is damaged, or is not PNG, JPEG, GIF or SVG") from error
    if given := re.fullmatch(r"(\d+\.?\d*) *(px|%|)", str(width)):
        number = float(given[1])
        size = f"{number}%" if given[2] == "%" else f"{number * POINTS_PER_PIXEL:.1f}pt"
    name = f"{hashlib.sha256(data).hexdigest()[:16]}.{suffix}"
    files[name] = data
    return f'#picture("{name}", {size});'
