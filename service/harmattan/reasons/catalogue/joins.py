"""On several sheets, files or stations in one upload."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "too_many_layouts",
        "More than {most:,} of the files have to be read one by one. Give them the same heading, "
        "or upload fewer.",
    ),
    Why("several_sheets", "Several sheets may hold wind."),
    Why(
        "channels_differ",
        "The files differ so much in their channels that joining them would leave over {most:,} "
        "empty cells. Upload the files of one mast at a time.",
    ),
    Why(
        "undated_files", "Several sheets or files hold wind, and only dated readings can be joined."
    ),
    Why(
        "files_unlike",
        [
            Say(
                "The speeds of {file:quoted} and {other:quoted} are at different time steps, so "
                "they are not joined.",
                case="time_steps",
            ),
            Say(
                "The speeds of {file:quoted} and {other:quoted} are at different heights, so they "
                "are not joined.",
                case="heights",
            ),
            Say(
                "The speeds of {file:quoted} and {other:quoted} are in columns of different "
                "names, so they are not joined.",
                case="columns",
            ),
        ],
    ),
    Why(
        "file_without_unit", "{file:quoted} gives no unit, and the other files are not all in m/s."
    ),
    Why(
        "not_one_record",
        [
            Say(
                "{file:quoted} and {other:quoted} give other speeds for the same times, so they "
                "are not one record.",
                case="disagree",
            ),
            Say(
                "{file:quoted} and {other:quoted} take turns through the same period, so they are "
                "not one record.",
                case="alternate",
            ),
        ],
    ),
    Why(
        "files_partly_named", "Several sheets or files hold wind, and only some name their station."
    ),
    Why(
        "files_of_stations",
        [
            "The sheets or files are of {count:,} stations: {stations:quoted}.",
            "The sheets or files are of {count:,} stations.",
        ],
    ),
    Why(
        "files_unnamed",
        [Say("Several sheets may hold wind.", case="sheets"), "Several files may hold wind."],
        Say(
            "If they are of one station, pass its name as station to join them.",
            "If they are of one station, give the station's name to join them.",
        ),
    ),
    Why(
        "several_places",
        Say(
            "The file has rows for {count:,} values of {option}.",
            "The file has rows for {count:,} {option:term}.",
        ),
        terms={"height_m": "heights", "latitude": "latitudes", "longitude": "longitudes"},
    ),
    Why("several_stations", "The file holds {count:,} stations."),
    Why("station_name_shared", "Several stations are called {station:quoted}."),
    Why("unknown_station", "The file has no station {station:quoted}."),
]
