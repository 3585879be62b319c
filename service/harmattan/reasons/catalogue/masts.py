"""On a mast's channels, and on what a user says of them."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why("cups_disagree", "{columns:quoted} are at one height, but differ too much to be combined."),
    Why(
        "channel_unit_unreadable",
        "The column {column:quoted} is in {unit:quoted}, which cannot be read. Convert it to m/s.",
    ),
    Why(
        "excluded_is_no_channel",
        Say(
            "exclude names {column:quoted}, which is not read as a channel. Name one that is, or "
            "list this one in channels.",
            "A period to leave out names {column:quoted}, which is not read as a channel. Name "
            "one that is, or list this one among the channels.",
        ),
    ),
    Why(
        "excluded_without_times",
        Say(
            "The file has no times, so exclude can name no period in it.",
            "The file has no times, so no period can be left out of it.",
        ),
    ),
    Why(
        "description_too_large",
        Say(
            "The mast_description is over 5 MB. Keep only this file's location in it.",
            "The description of the mast is over 5 MB. Keep only this file's location in it.",
        ),
    ),
    Why(
        "description_of_other_file",
        Say(
            "The mast_description names no column of this file as a mean wind speed. Check that "
            "the two belong together, and that its column_name entries match the file's header.",
            "The description of the mast names no column of this file as a mean wind speed. Check "
            "that the two belong together, and that it spells the columns as the file's header "
            "does.",
        ),
    ),
    Why(
        "description_invalid",
        Say(
            "The mast_description is not an IEA Task 43 WRA data model ({fault}). Send the JSON "
            "file as in: curl -F file=@wind.csv -F mast_description=@mast.json.",
            "The description of the mast is not an IEA Task 43 WRA data model. Choose the JSON "
            "file that describes the mast.",
        ),
    ),
    Why("period_reversed", "The period {text:quoted} ends before it starts. Swap its ends."),
    Why(
        "excludes_everything",
        "{text:quoted} would leave out everything. Give a period or a column.",
    ),
    Why(
        "not_a_period",
        "{text:quoted} is not a period. Write it as 2021-03-01/2021-03-05T12:00, and add a comma "
        "and a column's name to leave out only that sensor.",
    ),
    Why(
        "not_a_channel",
        "{text:quoted} is not a channel. Write the column, the quantity and the height in metres, "
        "as in CH1,speed,80. The quantities are {quantities}.",
    ),
    Why(
        "channel_unreadable",
        "In the channel {text:quoted}, {part:quoted} cannot be read. After the quantity come a "
        "height in metres and a boom, then any of unit=kt, averaging_s=600 and "
        "instrument={instruments}.",
    ),
]
