"""Reading the files of a laboratory as they are really saved, and saving results."""

from .reading import read_table
from .saving import save_table
from .table import Table

__all__ = ["Table", "read_table", "save_table"]
