"""Airport reports as text."""

from harmattan.formats.format import Dialect, Format

METAR = Format(
    "metar",
    "METAR",
    "Raw reports, as Ogimet and NOAA serve them. TAFs and trend groups are left out.",
    # A table that quotes the raw report beside its own column of speeds is read as a table.
    signature=r"\A(?!(.*\n){0,8}.*(speed|spd|vitesse|velocidade))(.*\n)*?"
    r".{0,60}\b[a-z][a-z0-9]{3} \d{6}z ([a-z]{3,4} )*(\d{3}|vrb)p?\d\d\w*(kt|mps|kmh)\b",
    dialect=Dialect(time=("time",), utc=True),
    parser="harmattan.formats.parsers.metar:parse",
)

SYNOP = Format(
    "synop",
    "SYNOP (FM 12)",
    "Reports of land stations, as bulletins or as Ogimet serves them, in the unit that each gives.",
    signature=r"\A(?!(.*\n){0,8}.*(speed|spd|vitesse|velocidade))(.*\n)*?"
    r".{0,60}\baaxx\s\d{4}[\d/]\s\d{5} ",
    dialect=Dialect(time=("time",), utc=True),
    parser="harmattan.formats.parsers.synop:parse",
)

WYOMING = Format(
    "wyoming",
    "University of Wyoming surface listing",
    "Pages with the columns STN TIME … DIR SPD and a line of units, singly or joined.",
    signature=r"^(<pre>)?stn time (.* )?dir spd\b",
    dialect=Dialect(utc=True),
    parser="harmattan.formats.parsers.wyoming:parse",
)
