"""NOAA's fixed-width ISD, rewritten as the columns of its CSV form."""

import polars as pl

from harmattan.formats.contents import Reason
from harmattan.formats.options import ReadOptions
from harmattan.formats.parsers import detached, line_batches
from harmattan.formats.table.table import DROP_REASON, LINE, Table, drop_where, frame_table
from harmattan.limits import Limits

_MANDATORY_PART = r"^\d{4}\w{6}\d{17}.[+-]\d{5}[+-]\d{6}.{19}\d{3}..\d{4}\w"
_STATION_PRESSURE = r"^ADD.*?MA1(\d{5})(\w)(\d{5})(\w).*"


def parse(text: str, _options: ReadOptions, limits: Limits) -> Table:
    line = pl.col("text")

    def field(first: int, last: int) -> pl.Expr:
        """Positions as the format document counts them: from 1, both ends included."""
        return line.str.slice(first - 1, last - first + 1)

    def packed(*spans: tuple[int, int]) -> pl.Expr:
        return pl.concat_str([field(*span) for span in spans], separator=",")

    additional = line.str.slice(105).str.replace("(REM|EQD).*", "")
    batches = (
        lines.filter(line.str.strip_chars() != "").select(
            LINE,
            drop_where(~line.str.contains(_MANDATORY_PART), Reason.MALFORMED).alias(DROP_REASON),
            STATION=field(5, 15),
            DATE=field(16, 27),
            LATITUDE=field(29, 34).cast(pl.Float64, strict=False) / 1000,
            LONGITUDE=field(35, 41).cast(pl.Float64, strict=False) / 1000,
            REPORT_TYPE=field(42, 46),
            ELEVATION=field(47, 51),
            WND=packed((61, 63), (64, 64), (65, 65), (66, 69), (70, 70)),
            TMP=packed((88, 92), (93, 93)),
            DEW=packed((94, 98), (99, 99)),
            MA1=pl.when(additional.str.contains(_STATION_PRESSURE)).then(
                additional.str.replace(_STATION_PRESSURE, "${1},${2},${3},${4}")
            ),
        )
        for lines in line_batches(text, limits)
    )
    return frame_table(pl.concat(map(detached, batches)))
