"""Loggers on masts, lidars and sodars, and the programs that process their data."""

import re
from dataclasses import replace

from harmattan.formats.columns.head import TableHead
from harmattan.formats.columns.words import speed_unit_in
from harmattan.formats.format import Format, Layout
from harmattan.formats.heading import Heading, cell_at, labelled_heading, length_after, text_of
from harmattan.formats.wording import folded
from harmattan.warnings import warn


def _toa5_heading(above: list[list[str]]) -> Heading:
    rows = [row for row in above if cell_at(row, 0).upper() == "TOA5"]
    return Heading(name=cell_at(rows[0], 1) if rows else None)


def _wind_vector_labels(table: TableHead) -> dict[int, str]:
    """Unless the program names them, the outputs of WindVector share one name and one unit.

    The first is the mean speed. The direction is the second of two or three, or the third of four.
    """
    labels = {}
    for position, name in enumerate(table.names):
        if (match := re.fullmatch(r"(.*_wvc)\(([2-4])\)", folded(name))) is not None:
            direction = "3" if f"{match[1]}(4)" in map(folded, table.names) else "2"
            labels[position] = "wind direction" if match[2] == direction else "other"
    return labels


TOA5 = Format(
    "toa5",
    "Campbell Scientific TOA5",
    "A logger table with its four lines of header.",
    signature=r"^toa5 ",
    layout=Layout(header=r"^(timestamp|tmstamp|record)\b", note_rows=2),
    heading=_toa5_heading,
    relabel=_wind_vector_labels,
    period_ending=True,
)


WEATHERLINK = Format(
    "weatherlink",
    "Davis WeatherLink",
    "Its text export, with names on two lines. It gives no unit.",
    signature=r"^date time out temp temp hum\b",
    period_ending=True,
)


def _in_feet(text: str) -> bool:
    return re.search(r"(?im)^units\t(english|imperial|mph)", text) is not None


def _nrg_heading(above: list[list[str]]) -> Heading:
    text, heading = text_of(above), labelled_heading(above)
    elevation = length_after("site elevation", text, in_feet=_in_feet(text))
    heading = replace(heading, unit=None, site=replace(heading.site, elevation_m=elevation or None))
    if heading.site.longitude is None or not re.search(r"(?im)^longitude\t[\d.,]+$", text):
        return heading
    warning = warn("hemisphere_unknown", longitude=heading.site.longitude)
    site = replace(heading.site, latitude=None, longitude=None)
    return replace(heading, site=site, warnings=(warning,))


def _channel_label(block: str, *, in_feet: bool) -> str:
    """What a channel measures, from the lines of the heading that describe it."""
    units = re.search(r"(?im)^units\t(.*)", block)
    unit = folded(units[1]) if units else ""
    height = length_after("height", block, in_feet=in_feet)
    at = f" at {height:g} m" if height else ""
    if speed_unit_in(unit):
        return f"{'vertical' if 'vert' in folded(block) else 'wind'} speed{at} ({unit})"
    if re.fullmatch(r"(deg\w*\.?|°)? ?[cf]", unit):
        return f"temperature{at} ({unit})"
    if re.fullmatch(r"deg\w*|°", unit):
        return f"wind direction{at}"
    return f"pressure{at}" if unit in ("kpa", "hpa", "mb", "mbar") else "other"


def _nrg_labels(table: TableHead) -> dict[int, str]:
    text = text_of(table.above)
    _, *pieces = re.split(r"(?im)^\[?channel ?#?\s*0*(\d+)\]?", text)
    channels = {
        channel: _channel_label(block, in_feet=_in_feet(text))
        for channel, block in zip(pieces[::2], pieces[1::2], strict=True)
    }
    labels = {}
    for position, name in enumerate(map(folded, table.names)):
        if match := re.fullmatch(r"ch ?0*(\d+) ?avg", name):
            labels[position] = channels.get(match[1], "other")
        elif match := re.fullmatch(r"average (speed|direction|temperature)", name):
            labels[position] = next((c for c in channels.values() if match[1] in c), name)
    return labels


NRG_SDR = Format(
    "nrg_sdr",
    "NRG Data Retriever",
    "Text exported by the Symphonie Data Retriever or the older Wind Explorer software.",
    signature=r"^\[channel01\]|^-+sensor information-+|^date & time stamp ch\d+avg",
    layout=Layout(header=r"^(date & )?time ?stamp "),
    heading=_nrg_heading,
    relabel=_nrg_labels,
)


def _symphonie_labels(table: TableHead) -> dict[int, str]:
    """An analogue channel is known only by the unit that ends its name."""
    kinds = {"c": "temperature", "f": "temperature", "hpa": "pressure", "kpa": "pressure"}
    return {
        position: f"{kinds[unit]} {name}"
        for position, name in enumerate(table.names)
        if (unit := folded(name).rpartition("_avg_")[2].lstrip("°")) in kinds
    }


NRG_SYMPHONIEPRO = Format(
    "nrg_symphoniepro",
    "NRG SymphoniePRO",
    "Text exported by SymphoniePRO or NRG Cloud.",
    layout=Layout(header=r"^timestamp ch\d+_"),
    relabel=_symphonie_labels,
)


def _windographer_heading(above: list[list[str]]) -> Heading:
    """The calm threshold is in the unit that the program shows, and mostly the columns are too."""
    threshold = re.search(r"(?i)calm threshold\W+[\d.,]+(.*)", text_of(above))
    unit = speed_unit_in(threshold[1]) if threshold else None
    return replace(labelled_heading(above), unit=None, usual_unit=unit)


WINDOGRAPHER = Format(
    "windographer",
    "Windographer",
    "Its text export, with the position from the heading.",
    signature=r"^created .* by windographer|^time stamps indicate the",
    layout=Layout(header="^date/time "),
    heading=_windographer_heading,
)


def _tab_signature() -> str:
    """A title, three numbers, the sectors with two or three more, then lines as wide as they say.

    With three sectors or fewer the widths must be exact, or any three columns would match.
    """

    def line(count: str) -> str:
        return rf"(?:[-+]?[\d.]+(?:e[-+]?\d+)?(?: |$)){{{count}}}\n"

    few = [rf"{n} {line('2')}{line(str(n))}{line(str(n + 1))}" for n in (1, 2, 3)]
    return rf"\A(.*\n)?{line('3')}(\d+(\.0*)? {line('2,3')}{line('4,')}|{'|'.join(few)})"


WASP_TAB = Format(
    "wasp_tab",
    "WAsP observed wind climate (.tab)",
    "Frequencies by speed and sector. It becomes a histogram, with no readings.",
    signature=_tab_signature(),
    parser="harmattan.formats.parsers.tab:parse",
)


_WINDCUBE_NAMES = {
    "vhm": "wind speed at {} m (m/s)",
    "dvh": "wind speed std at {} m (m/s)",
    "vhmax": "wind speed max at {} m (m/s)",
    "azim": "wind direction at {} m (deg)",
}
_AQ500_NAMES = {
    "speed": "wind speed at {} m (m/s)",
    "std-speed": "wind speed std at {} m (m/s)",
    "dir": "wind direction at {} m (deg)",
    "temperature": "air temperature (0.1 deg C)",
    "humidity": "relative humidity (%)",
}


def _windcube_labels(table: TableHead) -> dict[int, str]:
    """The number that ends a name counts along the line of altitudes."""
    line = re.search(r"(?im)^altitudes ?\(m\)=(.*)", text_of(table.above))
    heights = dict(enumerate(re.findall(r"[\d.]+", line[1]) if line else [], 1))
    names = (re.fullmatch(r"([a-z]+)(\d\d?)", folded(name)) for name in table.names)
    return {
        position: _WINDCUBE_NAMES[name[1]].format(heights[int(name[2])])
        for position, name in enumerate(names)
        if name and name[1] in _WINDCUBE_NAMES and int(name[2]) in heights
    }


WINDCUBE_V1 = Format(
    "windcube_v1",
    "Windcube v1",
    "The lidar's .sta files, with columns such as Vhm1 and Azim1.",
    layout=Layout(header=r"^date .*\bvhm1\b"),
    relabel=_windcube_labels,
    day_first=True,
    period_ending=True,
)


def _aq500_labels(table: TableHead) -> dict[int, str]:
    """A line "Data field 6,12,…: Speed" lists one field for each level, from the lowest up."""
    text = text_of(table.above)
    lowest, interval = (length_after(label, text) for label in ("lowest level", "interval"))
    labels = {}
    for fields, word, rest in re.findall(
        r"(?m)^data field ([\d\s,]+): *([a-z-]+)(.*)", folded(text)
    ):
        if word in _AQ500_NAMES and "=false" not in rest and lowest and interval:
            for level, field in enumerate(re.findall(r"\d{1,4}", fields)):
                labels[int(field) - 1] = _AQ500_NAMES[word].format(f"{lowest + level * interval:g}")
    return labels


def _aq500_heading(above: list[list[str]]) -> Heading:
    name = re.search(r"(?im)^station site name=(.+)", text_of(above))
    return replace(labelled_heading(above), name=name[1].strip() if name else None)


AQ500 = Format(
    "aq500",
    "AQSystem AQ500",
    "The sodar's result files, whose heading numbers the fields.",
    signature=r"^aq5\d\d program version(.*\n)*?data field 1:",
    layout=Layout(names=("time",), first_row=r"^\d{8} \d\d?:\d\d "),
    relabel=_aq500_labels,
    heading=_aq500_heading,
)
