"""The number of the release. pyproject.toml and start.py read it from here."""

__version__ = "1.2.0"
