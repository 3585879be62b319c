"""The level of a mast that is the record, written into the rows that become it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from harmattan.formats.cleaning import Rows
from harmattan.formats.columns.air import Air
from harmattan.formats.columns.head import TableHead
from harmattan.formats.columns.words import height_in
from harmattan.formats.contents import FileContents, Reason
from harmattan.formats.masts.channels import CheckedMast, Values, build
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.plan import MastPlan
from harmattan.formats.masts.sensors import Place, Source
from harmattan.formats.options import ReadOptions
from harmattan.formats.wording import choice_needed
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.masts.channel import Channel, Flag, Measure
from harmattan.wind.masts.level import mean_of, vanes_by_distance
from harmattan.wind.masts.mast import SOUND_SHARE, Mast

_LEAST_COMPARED = 30
_LEAST_CORRELATION = 0.8
_PAIR_RATIOS = (0.8, 1.25)
_AIR_FIELDS = {
    Measure.TEMPERATURE: "temperatures_k",
    Measure.PRESSURE: "pressures_pa",
    Measure.HUMIDITY: "humidities",
}
FINDINGS = ("booms_combined", "sensor_stuck", "icing_suspected")


def choose_level(built: CheckedMast, places: Sequence[Place]) -> tuple[list[int], list[float]]:
    """The channels of the first sound place, or else the first; and the heights passed over."""
    levels = {(level.height_m, level.instrument): level for level in built.mast.levels}
    counts = {p: np.count_nonzero(~np.isnan(levels[p].speed)) for p in places if p in levels}
    if not counts:
        return [0], []
    place = next(p for p, count in counts.items() if count >= SOUND_SHARE * max(counts.values()))
    cups = [
        n for n, s in enumerate(built.sources) if (s.quantity, s.place) == (Measure.SPEED, place)
    ]
    if not all(built.sources[number].is_stated for number in cups):
        _check_pair([built.mast.channels[number] for number in cups])
    return cups, sorted({height for height, _ in counts if height > place[0]})


def _check_pair(cups: Sequence[Channel]) -> None:
    """Names such as WS1_80m and WS2_80m may as well be those of two masts."""
    for cup in cups[1:]:
        both = cups[0].is_sound() & cup.is_sound()
        one, other = cups[0].values[both], cup.values[both]
        if len(one) < _LEAST_COMPARED or min(np.ptp(one), np.ptp(other)) < 1:
            continue
        low, high = _PAIR_RATIOS
        is_level = low * one.mean() <= other.mean() <= high * one.mean()
        if not is_level or np.corrcoef(one, other)[0, 1] < _LEAST_CORRELATION:
            names = [cup.column for cup in cups]
            cause = because("cups_disagree", columns=names)
            raise choice_needed(cause, "speed_column", names)


def write_speeds(rows: Rows, built: CheckedMast, numbers: list[int], options: ReadOptions) -> None:
    """A column that the user named loses only the user's own periods."""
    cups = [built.as_in_file(number) for number in numbers]
    if numbers == [0]:
        # It is in the rows already, and what is out of range will be counted there.
        flags = Flag.EXCLUDED if options.speed_column else Flag.EXCLUDED | Flag.STUCK
        lost = cups[0].flags & flags > 0
    else:
        sound, raw = mean_of(cup.sound() for cup in cups), mean_of(cup.values for cup in cups)
        lost = np.isnan(sound) & ~np.isnan(raw)
        rows.speeds = np.where(lost, 0, sound) / rows.unit.factor
        rows.rejected.pop(Reason.NOT_A_NUMBER, None)
    is_excluded = np.any([cup.flags == Flag.EXCLUDED for cup in cups], axis=0)
    rows.reject(Reason.EXCLUDED, lost & is_excluded)
    rows.reject(Reason.FLAGGED, lost)


def write_directions(
    rows: Rows, built: CheckedMast, cup: Channel, planned: str | None
) -> str | None:
    """From the nearest vane that works, whose column is returned. Others fill what it flags."""
    vanes = [
        built.as_in_file(n) for n, s in enumerate(built.sources) if s.quantity is Measure.DIRECTION
    ]
    vanes.sort(key=lambda vane: vane.column != planned)
    vanes = vanes_by_distance(vanes, cup.height_m or 0, cup.instrument)
    counts = [np.count_nonzero(vane.is_sound()) for vane in vanes]
    if not vanes:
        return None
    best = next(vane for vane, n in zip(vanes, counts, strict=True) if 2 * n >= max(counts))
    rows.directions = best.sound()
    for vane in vanes:
        wanted = np.isnan(rows.directions) & ~np.isnan(best.values)
        rows.directions[wanted] = vane.sound()[wanted]
    return best.column


def blank_excluded(rows: Rows, built: CheckedMast, vane: str | None) -> None:
    """The user's periods hold for the air too, and for a vane that is read as it is."""
    for number, channel in enumerate(built.mast.channels):
        is_vane = channel.quantity is Measure.DIRECTION and channel.column == vane
        if is_vane and built.sources[number].turns:
            rows.directions = built.in_file[number]
        name = "directions" if is_vane else _AIR_FIELDS.get(channel.quantity)
        if name and (values := getattr(rows, name)) is not None and channel.flags.any():
            is_excluded = built.as_in_file(number).flags == Flag.EXCLUDED
            setattr(rows, name, np.where(is_excluded, np.nan, values))


@dataclass(frozen=True)
class MastReading:
    """The mast, with the `cups` and the `vane` that gave the record where it has several."""

    mast: Mast
    cups: list[Channel]
    vane: str | None
    warnings: list[ResultWarning]

    def added_to(self, contents: FileContents, height_m: float | None) -> FileContents:
        """`height_m` is the user's, which holds for the site whatever a column's name says."""
        site, mast, warnings = contents.site, self.mast, contents.warnings
        if self.cups:
            site = replace(site, height_m=height_m or self.cups[0].height_m or site.height_m)
            contents = replace(contents, speed_column=" + ".join(cup.column for cup in self.cups))
        if any(warning.code == "level_chosen" for warning in self.warnings):
            contents = replace(contents, bases=contents.bases | {"speed_column": "guessed"})
        if len(mast.of(Measure.SPEED)) <= 1:
            mast = _at_height(mast, site.height_m)
        if self.vane not in (None, contents.direction_column, contents.speed_column):
            warnings = [each for each in warnings if each.code != "direction_column_assumed"]
            contents = replace(contents, direction_column=self.vane)
        return replace(contents, site=site, mast=mast, warnings=self.warnings + warnings)


def keep_channels(
    plan: MastPlan, values: Values, air: Air, instructions: Instructions, vane: str | None
) -> MastReading | None:
    """Rewrites `values.rows`. `vane` is the column that their directions were read from."""
    of_air = [
        (Source(c, quantity=Measure[q.name], height_m=c.meaning.height_m), air.values[q])
        for q, c in air.columns.items()
    ]
    if (built := build(plan.sources, of_air, values, instructions)) is None:
        return None
    options, rows = instructions.options, values.rows
    numbers, passed_over_m = choose_level(built, plan.places)
    cups = [built.mast.channels[number] for number in numbers]
    write_speeds(rows, built, numbers, options)
    is_checked = len(built.mast.of(Measure.SPEED)) > 1
    chosen_vane = None
    if is_checked and options.speed_column is None and options.direction_column is None:
        chosen_vane = write_directions(rows, built, cups[0], vane)
    blank_excluded(rows, built, None if chosen_vane else vane)

    mast, warnings = replace(built.mast, instrument=cups[0].instrument), []
    if len(plan.places) > 1 and options.height_m is None:
        heights_m = sorted({one.height_m for one in mast.levels if np.isfinite(one.speed).any()})
        level = {"height_m": cups[0].height_m, "columns": [cup.column for cup in cups]}
        warnings.append(
            warn("level_chosen", heights_m=heights_m, passed_over_m=passed_over_m or None, **level)
        )
    if is_checked:
        warnings += _assumed_heights(built, values.table)
        warnings += findings(mast, cups, is_named=options.speed_column is not None)
    return MastReading(mast, cups if plan.places else [], chosen_vane, warnings)


def _at_height(mast: Mast, height_m: float | None) -> Mast:
    """A lone anemometer stands at the site's height, and so does all that shares its name."""
    own = mast.channels[0].height_m
    channels = (
        replace(channel, height_m=height_m)
        if channel.height_m == own and channel.quantity not in _AIR_FIELDS
        else channel
        for channel in mast.channels
    )
    return replace(mast, channels=tuple(channels))


def _assumed_heights(built: CheckedMast, table: TableHead) -> list[ResultWarning]:
    for source in built.sources:
        is_known = source.is_stated or source.northward or source.column.meaning.name
        is_bare = source.height_m and not (is_known or height_in(table.label(source.position)))
        if source.quantity is Measure.SPEED and is_bare:
            return [
                warn("heights_assumed", column=source.reference(table), height_m=source.height_m)
            ]
    return []


def findings(mast: Mast, cups: Sequence[Channel], *, is_named: bool) -> Iterator[ResultWarning]:
    """`cups` are those of the record, which keeps its stuck readings if its column `is_named`."""
    sensors = [*mast.of(Measure.SPEED), *mast.of(Measure.DIRECTION)]

    def having(flag: Flag, channels: Sequence[Channel]) -> tuple[list[str], int]:
        counts = {channel.column: int((channel.flags == flag).sum()) for channel in channels}
        return [column for column, count in counts.items() if count], sum(counts.values())

    if len(cups) > 1:
        shadowed = having(Flag.TOWER_SHADOW, cups)[1] or None
        yield warn("booms_combined", columns=[cup.column for cup in cups], shadowed=shadowed)
    columns, count = having(Flag.STUCK, sensors)
    if count:
        kept = having(Flag.STUCK, cups)[1] if is_named else 0
        yield warn("sensor_stuck", columns=columns, count=count, kept=kept or None)
    columns, count = having(Flag.ICING, sensors)
    if count:
        yield warn("icing_suspected", columns=columns, count=count)
