"""On a table's columns, rows and times."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "no_speed_column",
        "No column of mean wind speeds was found in the file.",
        ["Its columns are {columns:quoted}.", "It has no header."],
        "What it holds under {others:quoted} is no wind speed.",
        "One component, as under {lone:quoted}, is no wind speed without the other.",
        Say(
            "Download it again with the wind speed, pass speed_column if it has one, or see GET "
            "/v1/formats for what can be read.",
            "Download it again with the wind speed, or name the speed column if it has one.",
        ),
    ),
    Why(
        "several_speeds",
        [
            Say(
                "The file has wind at {heights_m:list|g} m, and height_m can choose among them.",
                "The file has wind at several heights: {heights_m:list|g| m}.",
            ),
            "The file has {count} columns of wind speed.",
        ],
    ),
    Why("speed_unnamed", "No column is named as a mean wind speed."),
    Why(
        "numbers_too_large",
        "No column is named as a mean wind speed, and the only numbers include {cells:quoted}, "
        "which are too large for one. If they mix several quantities, give each its own column.",
    ),
    Why("unknown_column", "The file has no column {column:quoted}."),
    Why(
        "compass_unsettled",
        "In the column {column:quoted}, O may be east (Ost, oost) or west (ouest, oeste), and no "
        "other direction in it settles that.",
    ),
    Why(
        "unit_unreadable",
        "The speeds are in {unit:quoted}, which cannot be read.",
        Say(
            "Convert them to m/s, kt, km/h or mph, or pass unit if the label is wrong.",
            "Convert them to m/s, kt, km/h or mph, or choose the unit if the label is wrong.",
        ),
    ),
    Why(
        "synop_without_unit",
        "The report on line {line} does not give the wind's unit: the group after AAXX must end "
        "in 0 or 1 for m/s, or in 3 or 4 for knots.",
        Say("Pass unit.", "Choose the unit."),
    ),
    Why(
        "rows_malformed",
        "{count:,} {count:plural|row has|rows have} cells that do not line up with the header and "
        "{count:plural|was|were} left out.",
        "Line {line} has {cell:quoted} in column {column:quoted}.",
        "Too many rows are like it to trust the rest. If numbers have decimal commas, separate "
        "the columns with semicolons or tabs.",
    ),
    Why(
        "times_unreadable",
        Say(
            "{count:,} {count:plural|row has|rows have} a time that cannot be read and "
            "{count:plural|was|were} left out.",
            "Most of the times cannot be read.",
        ),
        "Line {line} has {cell:quoted} in column {column:quoted}.",
        Say(
            "Write times as 2021-03-05 14:30, pass time_column, or pass time_column=none to read "
            "the speeds alone.",
            "Write times as 2021-03-05 14:30, or name the time column. To read the speeds alone, "
            'give "none" as the time column.',
        ),
    ),
    Why(
        "no_valid_speed",
        [
            Say(
                "The file has no valid wind speed ({counts}).",
                "The file has no valid wind speed ({dropped:counts}).",
            ),
            "The file has no valid wind speed (it has no rows).",
        ],
        Say("{notes}", ""),
        Say("", "Line {line} has {cell:quoted} in column {column:quoted}."),
        Say(
            "Check the file, or pass speed_column or unit.",
            "Check the file, or choose another speed column or unit.",
        ),
    ),
    Why(
        "times_repeat",
        "{count:,} of {rows:,} rows repeat an earlier time with another speed. Line {line} has "
        "{cell:quoted} in column {column:quoted}. The file may mix stations or heights, or have "
        "the hour in another column.",
        Say(
            "Pass all the time columns, as in time_column=date,hour, or pass time_column=none to "
            "keep every row.",
            'Name all the time columns, with commas between them, or give "none" as the time '
            "column to keep every row.",
        ),
    ),
    Why(
        "time_column_not_dates",
        "The time column {column:quoted} holds {cell:quoted}, which is not a date.",
        Say(
            "Write times as 2021-03-05 14:30, name all the columns that make up the time as in "
            "time_column=date,hour, or pass time_column=none.",
            "Write times as 2021-03-05 14:30, name all the time columns with commas between them, "
            'or give "none" as the time column.',
        ),
    ),
    Why(
        "date_order_contradicted",
        [
            Say(
                "Line {line}: {cell:quoted} has the day first, against the option.",
                "Line {line}: {cell:quoted} has the day first, against your choice.",
                case="day",
            ),
            Say(
                "Line {line}: {cell:quoted} has the month first, against the option.",
                "Line {line}: {cell:quoted} has the month first, against your choice.",
            ),
        ],
        Say("Leave out day_first.", "Let the file settle the order."),
    ),
    Why(
        "date_orders_mixed",
        "Line {line}: {cell:quoted} has the day first. Line {other_line}: {other_cell:quoted} has "
        "the month first. Dates in the order that you do not choose are left out.",
    ),
    Why(
        "date_order_unsettled",
        "Line {line}: {cell:quoted} may be {day} {month:month} or {month} {day:month}, and no "
        "other date in the file settles it.",
    ),
    Why(
        "unknown_zone",
        Say(
            '"{zone}" is not a time zone. Pass a name such as Africa/Dakar, or an offset such '
            "as -05:00.",
            "{zone:quoted} is not a time zone. Give a name such as Africa/Dakar, or an offset "
            "such as -05:00.",
        ),
    ),
    Why(
        "unknown_unit",
        Say(
            '"{unit}" is not a unit of wind speed. Pass unit=m/s, kt, km/h or mph.',
            "{unit:quoted} is not a unit of wind speed. Choose m/s, kt, km/h or mph.",
        ),
    ),
]
