"""The formats that can be read. The first whose signature is found in a file reads it."""

from harmattan.formats.format import Format
from harmattan.formats.sources import typical_years

CSV = Format(
    "csv",
    "Delimited text",
    "Any table with a column of speeds, or u and v: CSV, TSV, semicolons, pipes or spaces.",
)

FORMATS = (typical_years.EPW, CSV)
