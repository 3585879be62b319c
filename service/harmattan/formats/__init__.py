"""From the bytes of a file to a cleaned record, and back."""

from harmattan.formats.contents import FileContents
from harmattan.formats.options import ReadOptions

__all__ = ["FileContents", "ReadOptions"]
