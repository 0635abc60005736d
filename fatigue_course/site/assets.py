"""The files that go beside the pages: pictures, and data for the scripts."""

import base64
import gzip
import io
import json
from html import escape
from pathlib import Path

from PIL import Image


def picture(png: bytes, name: str, alt: str, width: int | None, assets: Path) -> str:
    """Store a picture as lossless WebP, under half the size of the PNG, and return its HTML."""
    image = Image.open(io.BytesIO(png))
    image.save(assets / f"{name}.webp", lossless=True)
    width = width or image.width
    size = f'width="{width}" height="{round(width * image.height / image.width)}"'
    return f'<img src="assets/{name}.webp" alt="{escape(alt)}" {size} loading="lazy">'


def packed(data: object, name: str, assets: Path) -> str:
    """Store `data` for `unpack(name)` in the page, and return the HTML that loads it.

    It is a script, because a page that is opened from disk may load nothing else.
    """
    text = json.dumps(data, separators=(",", ":"))
    zipped = base64.b64encode(gzip.compress(text.encode(), mtime=0)).decode()
    (assets / f"{name}.js").write_text(f'packed["{name}"] = "{zipped}";\n', encoding="ascii")
    return f'<script defer src="assets/{name}.js"></script>'
