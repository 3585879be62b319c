"""The sheets of a workbook as tab-separated text, each cell where the user sees it."""

import io
from datetime import timedelta

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

_BLANKED = str.maketrans('\t\n\r"', "    ")


def decode(data: bytes, max_rows: int, max_columns: int) -> dict[str, bytes | tuple[int, int]]:
    """Each sheet that has cells. For one that is too large, only its rows and columns."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: dict[str, bytes | tuple[int, int]] = {}
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        if sheet.height > max_rows or sheet.width > max_columns:
            sheets[about.name] = (sheet.height, sheet.width)
        elif sheet.start is not None:
            sheets[about.name] = _text(sheet, indent=sheet.start[1])
    return sheets


def _text(sheet: CalamineSheet, indent: int) -> bytes:
    text = io.BytesIO()
    for row in sheet.iter_rows():
        if sheet.width == 1:
            # Often a whole line of CSV, which a spreadsheet in another locale did not split.
            line = row[0] if isinstance(row[0], str) else _cell(row[0])
        else:
            line = "\t" * indent + "\t".join(map(_cell, row))
        text.write(line.encode() + b"\n")
    return text.getvalue()


def _cell(value: object) -> str:
    if isinstance(value, str):
        return value.translate(_BLANKED)
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)
