"""Every station of a table or an archive, through the ordinary readers."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from harmattan.errors import AmbiguousInputError, InputError, LimitError
from harmattan.formats.bundle import bundle
from harmattan.formats.contents import FileContents
from harmattan.formats.identity import Identity
from harmattan.formats.joining import join
from harmattan.formats.members import is_copy
from harmattan.formats.options import ReadOptions
from harmattan.formats.reading import each_station, is_published
from harmattan.formats.regions.grid import SiteFile
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.sources import NamedFile
from harmattan.formats.table.table import check_size
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.unpacking import Part, Unpacker, is_packed
from harmattan.formats.wording import NoReadingsError, NoWindError, choice_needed, folded
from harmattan.formats.writers import write_csv
from harmattan.limits import Limits
from harmattan.quoting import printable, quoted
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import Record
from harmattan.wind.region import Region, RegionSite

_REACH_DEG = 0.5
_DATE = re.compile(r"(?<!\d)(?:19|20)\d\d(?:[-_]?[01]\d(?:[-_]?[0-3]\d)?)?(?!\d)")


@dataclass(frozen=True)
class Stations:
    by_id: dict[str, FileContents]
    warnings: list[ResultWarning]

    def region(self, name: str | None) -> Region:
        sites = [site_of(id, contents) for id, contents in self.by_id.items()]

        def load(id: str) -> FileContents:
            site = sites[find(sites, id)]
            return replace(self.by_id[site.id], name=site.name or site.id)

        return region_of(name, sites, load, self.warnings)


def read_stations(
    files: Sequence[NamedFile],
    options: RegionOptions,
    limits: Limits,
    progress: Callable[[float], None] = lambda _share: None,
) -> Stations:
    for _, file in files:
        file.seek(0)
    named = [(name, file.read()) for name, file in files]
    whole = Part(*named[0]) if len(named) == 1 else Part("", bundle(named))
    leaves = list(_leaves(whole, Unpacker(limits), options.sheet))
    groups: dict[str, tuple[str, dict[str, FileContents]]] = {}
    passed_over: dict[str, InputError] = {}
    rows = 0
    for number, (path, part) in enumerate(leaves):
        try:
            if part is None:
                raise NoWindError(because("unlike_other_files"))
            for contents in _stations_of(part, options, limits):
                id = Identity.of(path, contents).label or options.station or _named_by(path)
                groups.setdefault(key_of(id), (id, {}))[1][path or id] = contents
                check_count(len(groups), limits)
                check_size(limits, rows=(rows := rows + contents.rows))
        except InputError as error:
            if leaves[1:]:
                error.place_in(path)
            if not isinstance(error, NoWindError | NoReadingsError):
                raise
            passed_over[path] = error
        progress((number + 1) / len(leaves))
    if not groups:
        raise next(iter(passed_over.values()), NoReadingsError(because("stations_without_speeds")))
    if len(groups) > 1 and (options.latitude, options.longitude) != (None, None):
        raise InputError(because("one_position_for_stations"))
    found = _within({id: joined(id, parts) for id, parts in groups.values()}, options)
    told = {w.code: w for each in reversed(found.values()) for w in reversed(each.warnings)}
    warnings = [warning for code, warning in reversed(told.items()) if code != "files_joined"]
    warnings += [warn("files_passed_over", files=list(passed_over)[:50])] if passed_over else []
    return Stations(found, warnings)


def joined(id: str, files: Mapping[str, FileContents]) -> FileContents:
    """One station's files as one record. Where they overlap, the first holds."""
    first, *others = files.values()
    if all(is_copy(first, other) for other in others):
        return first
    try:
        return join(files, ReadOptions(station=printable(id)), sheets=False)
    except AmbiguousInputError as error:
        cause = str(error).partition(" Pass sheet")[0]
        text = f"At the station {quoted(id)}: {cause}"
        raise InputError(error.detail.reworded(text, at_station=printable(id))) from None


def key_of(id: str) -> str:
    """The same for two spellings of one id."""
    return re.sub(r"\s|_|(?<=[^\d,])-|\.0$", "", folded(id)).lstrip("0")


def check_count(count: int, limits: Limits) -> None:
    if count > limits.max_stations:
        raise LimitError(
            because("too_many_stations", most=limits.max_stations), limit="max_stations"
        )


def site_of(id: str, contents: FileContents) -> RegionSite:
    speeds = _record(contents).speeds
    figures = {"count": len(speeds), "mean": float(speeds.mean())}
    return RegionSite(id, contents.name, **vars(contents.site), **figures)  # type: ignore[arg-type]


def region_of(
    name: str | None,
    sites: Sequence[RegionSite],
    load: Callable[[str], FileContents],
    warnings: list[ResultWarning],
) -> Region:
    unplaced = sum(site.latitude is None or site.longitude is None for site in sites)
    told = [warn("stations_unplaced", count=unplaced)] if unplaced else []
    return Region(name, lambda id: load(id).observations(), sites, warnings=warnings + told)


def find(sites: Sequence[RegionSite], wanted: str) -> int:
    """The place of the station with this id, or else with this name."""
    ids = [site.id for site in sites]
    if wanted in ids:
        return ids.index(wanted)
    for labels in (ids, [site.name or site.id for site in sites]):
        found = [place for place, label in enumerate(labels) if key_of(label) == key_of(wanted)]
        if len(found) == 1:
            return found[0]
    cause = because("station_not_in_region", case="several" if found else "none", station=wanted)
    raise choice_needed(cause, "station", [ids[place] for place in found] or ids)


def nearest(sites: Sequence[RegionSite], latitude: float, longitude: float) -> RegionSite:
    def distance(site: RegionSite) -> float:
        if site.latitude is None or site.longitude is None:
            return math.inf
        return math.hypot(site.latitude - latitude, (site.longitude - longitude + 180) % 360 - 180)

    if distance(site := min(sites, key=distance)) > _REACH_DEG:
        cause = because(
            "no_station_near", reach_deg=_REACH_DEG, latitude=latitude, longitude=longitude
        )
        raise choice_needed(cause, "station", [site.id for site in sites])
    return site


def site_file(contents: FileContents) -> SiteFile:
    record, name = _record(contents), contents.name and printable(contents.name)
    options = ReadOptions(name=name, wind_origin=contents.wind_origin, **vars(contents.site))
    checked = replace(contents, warnings=contents.warnings + quality_warnings(record))
    return SiteFile(checked, b"".join(write_csv(record)), options)


def _record(contents: FileContents) -> Record:
    if not isinstance(contents.wind, Record):
        raise InputError(because("frequencies_in_region"))
    return contents.wind


def _stations_of(part: Part, options: RegionOptions, limits: Limits) -> Iterator[FileContents]:
    try:
        yield from each_station(part, options.of_a_site(), limits)
    except AmbiguousInputError as error:
        if error.option != "speed_column" or len(error.choices) < 2:
            raise
        if not options.stations_in_columns:
            error.args = (error.detail + " If each is a station, pass stations_in_columns=true.",)
            raise
        for column in error.choices:
            one = options.of_a_site().model_copy(update={"speed_column": column})
            with suppress(NoReadingsError):
                yield from (replace(c, station=column) for c in each_station(part, one, limits))


def _leaves(
    part: Part, unpacker: Unpacker, sheet: str | None, depth: int = 0
) -> Iterator[tuple[str, Part | None]]:
    """Each file or sheet by its path. Beside a publisher's files, other tables are None."""
    if not (inside := unpacker.parts(part, depth)):
        yield part.name, part
        return
    inside = [member for member in inside if folded(member.name) == folded(sheet or "/")] or inside
    inside = [unpacker.decompressed(member) for member in inside]
    published = {m.name for m in inside if inside[1:] and not m.workbook and is_published(m)}
    for member in inside:
        is_all = member.name == part.name or (member.workbook and len(inside) == 1)
        path = part.name if is_all else f"{part.name}/{member.name}".lstrip("/")
        if published and member.name not in published and not is_packed(member.data):
            yield path, None
        else:
            yield from _leaves(replace(member, name=path), unpacker, sheet, depth + 1)


def _named_by(path: str) -> str:
    """The last part of the path that says more than a period: dakar_2019.csv is of dakar."""
    for name in reversed(path.split("/")):
        stem, dates = _DATE.subn(" ", re.sub(r"(?i)(\.[a-z][a-z\d]{1,3})+$", "", name))
        words = re.findall(r"[^\s_]+", stem)
        if dates or len(words) == 1:
            words = [word for word in words if not month_number(folded(word))]
        if id := " ".join(words).strip("- "):
            return printable(id)
    return "1"


def _within(found: dict[str, FileContents], options: RegionOptions) -> dict[str, FileContents]:
    """A station without a position stays, since it may yet be given one."""
    kept = {id: each for id, each in found.items() if options.box.may_hold(each.site)}
    if not kept:
        raise InputError(because("no_station_in_area"))
    return kept
