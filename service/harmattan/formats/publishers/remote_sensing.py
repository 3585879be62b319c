"""Lidars and sodars whose columns are explained only in the heading."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from harmattan.formats.format import Dialect, Format, Layout
from harmattan.formats.heading import Heading, labelled_heading, length_after, text_of
from harmattan.formats.wording import folded

if TYPE_CHECKING:
    from harmattan.formats.table.table import Table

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


def _windcube_labels(table: "Table") -> dict[int, str]:
    """The number that ends a name counts along the line of altitudes."""
    line = re.search(r"(?im)^altitudes ?\(m\)=(.*)", text_of(table.above))
    heights = dict(enumerate(re.findall(r"[\d.]+", line[1]) if line else [], 1))
    names = (re.fullmatch(r"([a-z]+)(\d\d?)", folded(name)) for name in table.names)
    return {
        position: _WINDCUBE_NAMES[name[1]].format(heights[int(name[2])])
        for position, name in enumerate(names)
        if name and name[1] in _WINDCUBE_NAMES and int(name[2]) in heights
    }


_WINDCUBE_HEADER = r"^date .*\bvhm1\b"
WINDCUBE_V1 = Format(
    "windcube_v1",
    "Windcube v1",
    "The lidar's .sta files, with columns such as Vhm1 and Azim1.",
    signature=_WINDCUBE_HEADER,
    dialect=Dialect(
        layout=Layout(header=_WINDCUBE_HEADER),
        relabel=_windcube_labels,
        day_first=True,
        period_ending=True,
    ),
)


def _aq500_labels(table: "Table") -> dict[int, str]:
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
    dialect=Dialect(
        layout=Layout(names=("time",), first_row=r"^\d{8} \d\d?:\d\d "),
        relabel=_aq500_labels,
        heading=_aq500_heading,
    ),
)
