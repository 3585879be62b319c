"""Which of several files are of one station."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from harmattan.formats.contents import FileContents
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.wording import choice_needed, folded
from harmattan.reasons import because

# About a kilometre: as far as a position moves when it is rounded or surveyed again.
_SAME_PLACE_DEG = 0.011
# Formats that name their station in the file's name alone.
_ID_IN_NAME = {
    "isd_lite": r"\w{6}-\d{5}",
    "ndbc": r"^\w{5}(?=h\d{4})",
    "meteostat_bulk": r"^\w{5}(?=\.csv)",
}


def id_in_name(file: str, format_id: str) -> str | None:
    found = re.search(_ID_IN_NAME.get(format_id, "(?!)"), file.rpartition("/")[2])
    return found[0] if found else None


@dataclass(frozen=True)
class Identity:
    station: str | None
    name: str | None
    position: tuple[float, float] | None

    @classmethod
    def of(cls, file: str, contents: FileContents) -> Self:
        north, east = contents.site.latitude, contents.site.longitude
        position = None if north is None or east is None else (north, east)
        return cls(contents.station or id_in_name(file, contents.format), contents.name, position)

    @property
    def label(self) -> str:
        place = "{:g},{:g}".format(*self.position) if self.position else ""
        return self.station or self.name or place

    @property
    def is_known(self) -> bool:
        return bool(self.label)

    def is_called(self, wanted: str) -> bool:
        return _bare(wanted) in map(_bare, filter(None, (self.station, self.name, self.label)))

    def matches(self, other: Self) -> bool:
        """An id outlasts a change of name or place. With no id, both must agree."""
        if self.station and other.station:
            return _bare(self.station) == _bare(other.station)
        agreements = []
        if self.name and other.name:
            agreements.append(_bare(self.name) == _bare(other.name))
        if self.position and other.position:
            apart = (abs(a - b) for a, b in zip(self.position, other.position, strict=True))
            agreements.append(max(apart) < _SAME_PLACE_DEG)
        return all(agreements) and (bool(agreements) or self.is_known == other.is_known is False)


def of_one_station(
    files: Mapping[str, FileContents], wanted: str | None
) -> dict[str, FileContents]:
    """The files of the wanted or only station."""
    stations: list[tuple[Identity, dict[str, FileContents]]] = []
    for name, contents in files.items():
        identity = Identity.of(name, contents)
        group = next((group for first, group in stations if first.matches(identity)), None)
        if group is None:
            stations.append((identity, group := {}))
        group[name] = contents
    if len(stations) == 1:
        return stations[0][1]
    chosen = [group for identity, group in stations if wanted and identity.is_called(wanted)]
    if len(chosen) == 1:
        return chosen[0]
    labels = [identity.label for identity, _ in stations]
    if not all(labels):
        cause = because("files_partly_named")
        raise choice_needed(cause, "sheet", list(files))
    cause = because("files_of_stations", count=len(stations), stations=labels)
    are_single = len(stations) == len(files) and not any(each.files for each in files.values())
    if are_single or len(set(labels)) < len(labels):
        raise choice_needed(cause, "sheet", list(files))
    raise choice_needed(because("files_of_stations", count=len(labels)), "station", labels)


def are_named(files: Mapping[str, FileContents]) -> bool:
    return all(Identity.of(*file).is_known for file in files.items())


def check_names(files: Mapping[str, FileContents], options: ReadOptions, *, sheets: bool) -> None:
    """Where nothing in them names a station, their own names are the only sign of several.

    Sheets are joined if each is named for its period. Files are, unless they are named for their
    periods and for something else that differs, as in dakar_2019 and lome_2020.
    """
    if options.station or are_named(files):
        return
    stems, periods = zip(*map(_stem_and_period, files), strict=True)
    are_dated, are_alike = all(periods), len(set(stems)) == 1
    if (sheets and not (are_dated and are_alike)) or (are_dated and not are_alike):
        cause = because("files_unnamed", case="sheets" if sheets else "files")
        raise choice_needed(cause, "sheet", list(files))


def _stem_and_period(name: str) -> tuple[frozenset[str], bool]:
    bare = re.sub(r"(\.[a-z][a-z\d]{1,3})+$", "", folded(name))
    words = re.findall(r"[^\W\d_]{3,}", bare)
    is_dated = re.search(r"(?<!\d)(19|20)\d\d", bare) or any(map(month_number, words))
    return frozenset(word for word in words if not month_number(word)), bool(is_dated)


def _bare(station: str) -> str:
    return re.sub(r"[\s_-]", "", folded(station)).lstrip("0")
