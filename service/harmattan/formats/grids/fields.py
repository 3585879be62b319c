"""Which variables of a CF file hold the wind and the air, and at what height."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.words import height_in
from harmattan.formats.grids.files import Variable
from harmattan.formats.meaning import DOUBTFUL, Meaning, Quantity
from harmattan.quoting import printable

Variables = Mapping[str, Variable]
COMPONENTS = (Quantity.EASTWARD, Quantity.NORTHWARD)

_WIND = r"[uv](\d+m?|wnd|as|a\d+m)?|\d+(u|v|si)|si\d+|ws\d*m?|wnd\d+m|sfcwind|wspd|wind_?speed\w*"
_OTHERS = r"[td]2m|2[td]|tas|sp|ps|hurs|rh\d*m?|wdir|wd\d*m?|wind_?dir\w*"
_DESCRIBED = r"(?i)(?:(?:mean|average|horizontal|\d+ ?m) )*wind[ _]{}(?: at \d+ ?m\w*)?"
_STANDARD_WINDS = ("eastward_wind", "northward_wind", "x_wind", "y_wind", "wind_speed")
_STANDARD_OTHERS = (
    "wind_from_direction", "wind_to_direction", "air_temperature", "surface_air_pressure",
    "air_pressure", "relative_humidity", "dew_point_temperature",
)  # fmt: skip
_ALONG_THE_GRID = {"x_wind": "eastward_wind", "y_wind": "northward_wind"}
_BAD = re.compile(r"(?:quality_|qc_)?(?:bad|fail(?:ed)?|erroneous|invalid)(?:_data|_value)?", re.I)
_METRES = ("m", "meter", "meters", "metre", "metres")
_PRESSURE_UNITS = ("pa", "hpa", "mb", "mbar", "millibar", "millibars")
_MOST_LEVELS = 50


@dataclass(frozen=True)
class Field:
    """One series in each cell: a variable, at the `fixed` places along its further dimensions.

    `label` words it as a table's column would be headed. `bad` has the codes of its flags that
    mean bad. A field `aloft` is on a surface of equal pressure, which has no height.
    """

    column: str
    label: str
    variable: Variable
    fixed: Mapping[str, int]
    bad: Mapping[str, list[int]]
    aloft: bool = False

    @property
    def meaning(self) -> Meaning | None:
        meaning = meaning_of(self.label)
        return meaning if meaning and meaning.rank < DOUBTFUL else None


def wind_variables(every: Variables) -> list[Variable]:
    """Those near the ground come first."""
    winds = _named(every, _WIND, _STANDARD_WINDS) or _described(every, "speed")
    return sorted(winds, key=lambda variable: _is_aloft(variable, every))


def other_variables(every: Variables) -> list[Variable]:
    """Of the air and the direction."""
    found = _named(every, _OTHERS, _STANDARD_OTHERS) + _described(every, "direction")
    return list({variable.name: variable for variable in found}.values())


def fields_of(variable: Variable, every: Variables, along: set[str]) -> Iterator[Field]:
    """Nothing if it varies along more than these dimensions, its height and ERA5's versions."""
    sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
    free = [d for d in sizes if d not in along and sizes[d] > 1]
    levels = next((every[d] for d in sizes if d in every and _is_height(every[d])), None)
    name, aloft = printable(variable.name), _is_aloft(variable, every)
    label = _label(name, variable, _stated_height(variable, every), aloft=aloft)
    field = Field(name, label, variable, {}, _bad_codes(variable, every), aloft)
    if levels is not None and set(free) <= set(levels.dimensions) and levels.size <= _MOST_LEVELS:
        # An altitude is above the sea, and tells nothing of the height above the ground.
        is_altitude = levels.text("standard_name") == "altitude"
        for level, height in enumerate(levels.values().tolist()):
            column = f"{name} altitude {height:g}" if is_altitude else f"{name} {height:g} m"
            label = _label(name, variable, None if is_altitude else height, aloft=aloft)
            yield replace(field, column=column, label=label, fixed={levels.dimensions[0]: level})
    elif free == ["expver"] and sizes["expver"] == 2:
        # The final and the preliminary ERA5 each fill the times that the other leaves empty.
        yield from (replace(field, fixed={"expver": version}) for version in (0, 1))
    elif not free:
        yield field


def whole_winds(fields: Iterable[Field]) -> list[Field]:
    """The speeds, and the components that have their other half."""
    meanings = [(field, meaning) for field in fields if (meaning := field.meaning)]
    kinds = {(meaning.quantity, meaning.height_m) for _, meaning in meanings}
    return [
        field
        for field, meaning in meanings
        if meaning.quantity is Quantity.SPEED
        or (
            meaning.quantity in COMPONENTS
            and all((q, meaning.height_m) in kinds for q in COMPONENTS)
        )
    ]


def _named(every: Variables, names: str, standard_names: tuple[str, ...]) -> list[Variable]:
    return [
        variable
        for name, variable in every.items()
        if re.fullmatch(names, name, re.I) or variable.text("standard_name") in standard_names
    ]


def _described(every: Variables, quantity: str) -> list[Variable]:
    form = re.compile(_DESCRIBED.format(quantity))
    return [v for v in every.values() if form.fullmatch(v.text("long_name")[:100])]


def _coordinates(variable: Variable, every: Variables) -> list[Variable]:
    names = (*variable.text("coordinates").split()[:20], *variable.dimensions)
    return [every[name] for name in names if name in every]


def _is_height(variable: Variable) -> bool:
    """Whether it may be a vertical coordinate in metres, counted up from the ground."""
    text = variable.text
    is_other = re.search("projection|depth|sea_level|surface_alt", text("standard_name"))
    is_other = is_other or re.fullmatch("[XY]|down", text("axis") or text("positive"))
    return text("units") in _METRES and not is_other and text("positive") != "down"


def _is_aloft(variable: Variable, every: Variables) -> bool:
    """MERRA-2's U850 is at 850 hPa, and its U50M at 50 m."""
    said = variable.text("long_name")[:100] + variable.text("standard_name")[:100]
    is_numbered = re.fullmatch(r"(?i)[uv](2[5-9]\d|[3-9]\d\d|1000)", variable.name)
    return bool(
        re.search(r"(?i)\d[ _]?(hpa|mb)", said)
        or (is_numbered and not height_in(said))
        or any(c.text("units").lower() in _PRESSURE_UNITS for c in _coordinates(variable, every))
    )


def _stated_height(variable: Variable, every: Variables) -> float | None:
    """That of the scalar coordinate that it names. Wind alone in a file has the file's one."""
    unnamed = [v for v in every.values() if v.text("standard_name") == "height"]
    is_alone = len(unnamed) == 1 and not other_variables(every)
    for coordinate in _coordinates(variable, every) + (unnamed if is_alone else []):
        is_above_sea = coordinate.text("standard_name") == "altitude"
        if _is_height(coordinate) and coordinate.size == 1 and not is_above_sea:
            return float(coordinate.values().item())
    return None


def _bad_codes(variable: Variable, every: Variables) -> dict[str, list[int]]:
    """Suspect values are kept."""
    found = {}
    for flags in map(every.get, variable.text("ancillary_variables").split()[:10]):
        if flags is not None and flags.shape == variable.shape:
            codes = np.ravel(flags.attributes.get("flag_values", ())).tolist()
            words = zip(codes, flags.text("flag_meanings").split(), strict=False)
            found[flags.name] = [code for code, word in words if _BAD.fullmatch(word)]
    return {name: codes for name, codes in found.items() if codes}


def _label(name: str, variable: Variable, height_m: float | None, *, aloft: bool) -> str:
    """A variable is what its standard name says, and only failing that what its own name says."""
    long_name = printable(variable.text("long_name"), 100)
    standard_name = printable(variable.text("standard_name"))
    if aloft:
        name, long_name = re.sub(r"\d.*", "", name), ""
    elif swapped := re.fullmatch(r"(\d+)(u|v|si|t|d)", name):
        name = swapped[2] + swapped[1] + ("m" if swapped[2] in "td" else "")
    by_name, numbered = meaning_of(name), re.fullmatch(r"(?i)(?:si|ws|wd)([1-9]\d+)", name)
    in_name = height_in(name) or (by_name and by_name.height_m)
    # Merging files leaves one scalar height on all their variables, so a name is the surer sign.
    height_m = in_name or (numbered and float(numbered[1])) or height_m or height_in(long_name)
    at = f" at {height_m:g} m" if height_m else ""
    # MERRA-2 puts phrases of its own there, such as "10-meter_eastward_wind".
    if standard_name not in ("", "unknown") and not re.search(r"\d", standard_name):
        name = _ALONG_THE_GRID.get(standard_name, standard_name) + at
    elif re.fullmatch(r"si\d+|wnd\d+m", name):
        name = "wind_speed" + at
    elif by_name is None and long_name:
        name = long_name + at
    elif not in_name:
        name += at
    methods = variable.text("cell_methods")
    if extreme := re.search(r"time\w*: *(maximum|minimum|standard_deviation)", methods):
        name = f"{extreme[1]} {name}"
    return f"{name} ({printable(variable.text('units'), 100)})"
