"""On the file as a whole, and the rows that were left out of it."""

from harmattan.warnings.entry import Entry, Say

_WHERE: list[str | Say] = [
    "Line {line} of {file:quoted} has {cell:quoted} in column {column:quoted}.",
    "Line {line} has {cell:quoted} in column {column:quoted}.",
]


def _left_out(code: str, meaning: str, cause: str) -> Entry:
    rows = "{count:,} {count:plural|row has|rows have}"
    return Entry(code, meaning, f"{rows} {cause} and {{count:plural|was|were}} left out.", _WHERE)


ENTRIES = [
    _left_out(
        "malformed", "Rows do not match the header.", "cells that do not line up with the header"
    ),
    _left_out(
        "other_table", "Rows belong to another table.", "a header of its own with other columns"
    ),
    _left_out("not_a_number", "Speeds cannot be read.", "a speed that is not a number"),
    _left_out("out_of_range", "Speeds are impossible.", "a speed below 0 or above 75 m/s"),
    _left_out("bad_time", "Times cannot be read.", "a time that cannot be read"),
    Entry(
        "repeated_time",
        "Rows with one time disagree.",
        "{count:,} of {rows:,} rows repeat an earlier time with another speed, and the first of "
        "each was kept.",
        _WHERE,
    ),
    Entry(
        "sheet_chosen",
        "One sheet or file of several was read.",
        "The wind is read from {sheet:quoted}.",
    ),
    Entry(
        "files_joined",
        "Several files or sheets were read as one record.",
        [
            Say("The record joins {count:,} sheets: {files:list}.", case="sheets"),
            "The record joins {count:,} files: {files:list}.",
        ],
        Say("Nothing in them names the station, so check that they are of one.", case="unnamed"),
    ),
    Entry(
        "files_passed_over",
        "Some files or sheets gave no readings.",
        "No readings were taken from {files:list}, in which no valid wind speed was found.",
    ),
    Entry(
        "files_disagree",
        "Files that overlap give other speeds for some times.",
        "{count:,} of the {shared:,} times that the files share have different speeds, first in "
        "{file:quoted} and {other:quoted}. The reading of the earlier file in the upload was kept.",
    ),
    Entry(
        "wide_table",
        "The table has a column for each month, day, hour or year.",
        "Each cell in the columns {first:quoted} to {last:quoted} is read as one reading. Totals "
        "and means beside or below them are not.",
        Say("No title says what they hold, so check that it is mean wind speed.", case="untitled"),
    ),
    Entry(
        "frequency_table",
        "The file holds frequencies, and no readings.",
        [
            "The table is read as a histogram of {classes} classes of speed in {sectors} sectors.",
            "The table is read as a histogram of {classes} classes of speed.",
        ],
        "Its last class has no upper limit, and is taken to end at {last_edge:g} {unit}.",
        Say(
            "Each speed is taken as the middle of its class. If it is a limit, write the classes "
            "as 0-1, 1-2 and so on.",
            case="middles",
        ),
    ),
    Entry(
        "frequencies_incomplete",
        "The shares in a frequency table do not add up.",
        "The shares add up to {total_pct:.1f} %, and are scaled to the whole. If the rest is calm, "
        "the speeds and the power are too high: add a row for the calms.",
    ),
    Entry(
        "sectors_not_read",
        "The sectors of a frequency table are uneven.",
        "The directions are not the middles of equal sectors, so only the speeds are read.",
    ),
    Entry(
        "frequencies_rescaled",
        "The sectors of a frequency table do not add up.",
        "Not every sector adds up to 1000 per mille, so each is scaled to do so. Check that the "
        "file is complete.",
    ),
    Entry(
        "decimal_commas_assumed",
        "A comma was taken for a decimal mark.",
        "Lines such as {cell:quoted} are each read as one number with a decimal comma. If they are "
        "two columns, add a line of names above them.",
    ),
    Entry(
        "nearest_grid_point",
        "The position lies between a model's grid points.",
        [
            "The wind is that of the nearest grid point: latitude {latitude:g}, longitude "
            "{longitude:g}.",
            "The wind is that of the nearest grid point: latitude {latitude:g}.",
            "The wind is that of the nearest grid point: longitude {longitude:g}.",
        ],
        Say("The point that is nearer still has no wind in the file.", case="masked"),
    ),
    Entry(
        "stations_unplaced",
        "Stations of a region have no position.",
        "{count:,} {count:plural|station has|stations have} no position, and cannot be mapped.",
        Say("Give positions with PATCH /v1/regions/ID.", "Give each station its position."),
    ),
    Entry(
        "pressure_level",
        "The wind is on a pressure level.",
        "The wind is on a level of pressure, which lies at no fixed height above the ground. Use "
        "a wind at 10, 50 or 100 m for heights and yields.",
    ),
    Entry(
        "vector_means",
        "The speeds come from daily or monthly means of u and v, and are too low.",
        [
            "The speeds are the lengths of daily or monthly means of u and v, and too low, at "
            "{ranks:plural|rank|ranks} {ranks:first|10}.",
            "The speeds are the lengths of daily or monthly means of u and v. Winds from opposite "
            "sides cancel in those, so they can be half the mean speed. Use hourly data, or a "
            "variable of mean speed such as ERA5's si10.",
        ],
        provisional="the speeds are means of u and v, which are too low",
    ),
    Entry(
        "hemisphere_unknown",
        "The file's position has no sign.",
        "The file's longitude, {longitude:g}, is marked neither east nor west, so the position is "
        "not used.",
        Say(
            "Pass latitude and longitude, negative for south and west.",
            "Give latitude and longitude, negative for south and west.",
        ),
    ),
]
