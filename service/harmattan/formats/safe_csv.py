"""Tables as CSV that a spreadsheet opens without running anything."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime

# Spreadsheets skip leading blanks, read full-width signs as plain ones and, where the decimal
# mark is a comma, start a new cell at each semicolon.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])""")


def write_table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    """RFC 4180 in UTF-8. None is an empty cell, and text that starts a formula gains a '."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in (header, *rows))
    return text.getvalue().encode(errors="replace")


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime):
        return value.isoformat().replace("+00:00", "Z")
    return _FORMULA_START.sub(r"\1'", value) if isinstance(value, str) else value
