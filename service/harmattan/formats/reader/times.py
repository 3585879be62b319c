"""The instants of a table's rows, from its time columns and all that the file says about them."""

import re
from dataclasses import replace
from zoneinfo import ZoneInfo

import numpy as np
import polars as pl

from harmattan.formats import clock, zones
from harmattan.formats.clock import Instants, Stamps
from harmattan.formats.columns.cells import Distinct
from harmattan.formats.columns.words import words_of
from harmattan.formats.contents import Basis
from harmattan.formats.heading import Heading
from harmattan.formats.reader.plan import Plan
from harmattan.formats.table.table import LINE
from harmattan.formats.table.times.columns import offset_in
from harmattan.formats.table.times.date_order import Order
from harmattan.formats.table.times.dates import DAY_S
from harmattan.formats.table.times.stamps import read_stamps
from harmattan.formats.wording import folded
from harmattan.warnings import warn

_HOUR_S = 3600


def read_times(
    frame: pl.DataFrame, plan: Plan, heading: Heading, station: str | None
) -> tuple[Instants | None, str | None, Basis]:
    """The instants, the zone of the local clock, and whose word that is."""
    table, format, options = plan.table, plan.format, plan.options
    zone = None if options.timezone is None else zones.parse_zone(options.timezone)
    if not plan.time:
        is_a_year = format.rows_fill_a_year and not options.time_column
        is_a_year &= not table.sections or len(frame) in (8760, 8784)
        first_line = len(table.above) + len(table.notes) + 2
        year = clock.year_of_rows(frame[LINE].to_numpy() - first_line) if is_a_year else None
        return (
            (clock.to_instants(year, zone), "UTC", "guessed") if year else (None, None, "guessed")
        )

    columns = {role: frame[str(position)] for role, position in plan.time.items()}
    legend = {} if format.time else table.legend
    label = " ".join(f"{table.label(p)} {legend.get(p, '')}".strip() for p in plan.time.values())
    form = re.search(r"(dd|jj)\W?mm\W?(yy|aa)|(mm)\W?(dd|jj)\W?(yy|aa)", folded(label))
    presumed = form[3] is None if form and format.day_first is None else format.day_first
    order = Order(options.day_first, presumed, frame[LINE])
    stamps = read_stamps(columns, order)
    # A bare date names a day at the site, and must not slip into the day before.
    has_clock = bool(np.nansum(stamps.seconds[:1000] % DAY_S)) or "hour" in columns
    if "local" in columns:
        local = read_stamps({"date": columns["local"]}, order).seconds
        stamps = replace(stamps, seconds=local, offsets_s=local - stamps.seconds)
    elif stamps.offsets_s is None and has_clock and (offset := offset_in(label)) is not None:
        stamps = replace(stamps, offsets_s=np.full(len(frame), float(offset)))
    elif stamps.offsets_s is None and has_clock and "zone" in columns:
        named_in = Distinct(zones.find_offset_s, columns["zone"])
        stamps = replace(stamps, offsets_s=np.array(named_in.values, float)[named_in.codes])
    if format.hour_ending and "hour" in columns:
        stamps = clock.at_start(stamps, round(_lag_s(columns.get("minute"))))
    elif _ends_periods(plan, heading, has_clock=has_clock):
        stamps = clock.at_start(stamps, options.time_step_s)
    elif not has_clock:
        stamps = clock.at_start_of_months(stamps)
    named = zones.zone_named_in(label) or heading.zone
    file_zone = named
    # A heading that says UTC speaks of another column than the one of local times.
    is_beside_utc = heading.utc_offset_s == 0 and "local" in label.lower()
    if file_zone is None and heading.utc_offset_s is not None and not is_beside_utc:
        file_zone = zones.fixed_zone(heading.utc_offset_s)
    warnings = order.warnings[:1]
    is_open = has_clock and stamps.offsets_s is None and not (format.utc or heading.utc)
    cells = [cell for p in plan.time.values() for cell in table.examples(p)[:1]]
    shared = (
        word for word in words_of(" ".join([label, *cells])).split() if word in zones.SHARED_NAMES
    )
    unclear = next(map(str.upper, shared), heading.unclear_zone)
    if unclear and is_open and file_zone is None and zone is None:
        longitude = heading.site.longitude if options.longitude is None else options.longitude
        if (offset := zones.offset_at(unclear, longitude)) is None:
            warnings.append(warn("zone_unclear", zone=unclear))
        else:
            file_zone = zones.fixed_zone(offset)
    is_marked = any(frame[str(position)][0] in ("true", "TRUE") for position in plan.typical_year)
    is_standard = re.search(r"\b(lst|hnl|[pc]st|standard time)\b", words_of(f"{label} {unclear}"))
    stamps = replace(
        stamps,
        utc=has_clock and not named and (format.utc or heading.utc),
        file_zone=file_zone if has_clock or zone is None else None,
        standard_time=has_clock and (format.standard_time or is_standard is not None),
        typical_year=heading.typical_year or is_marked,
    )
    is_stated = stamps.offsets_s is not None or stamps.file_zone is not None
    is_stated |= stamps.utc and not format.utc
    if format.clock is not None:
        stamps = format.clock(stamps, table, plan.wind.column.position, station)
    instants = clock.to_instants(stamps, zone)
    is_fixed = stamps.utc or stamps.offsets_s is not None or stamps.file_zone is not None
    basis: Basis = "stated" if is_stated else "publisher" if is_fixed else "guessed"
    instants = replace(instants, warnings=warnings + instants.warnings)
    return instants, _zone_name(stamps, instants), basis


def _zone_name(stamps: Stamps, instants: Instants) -> str:
    """Of the local clock, as the option would give it. Of several offsets, the standard time's."""
    if isinstance(stamps.file_zone, ZoneInfo) or instants.offsets_s is None:
        return getattr(stamps.file_zone, "key", "UTC")
    offsets = instants.offsets_s[~np.isnan(instants.seconds)]
    return (
        str(zones.fixed_zone(int(offsets.min(initial=14 * _HOUR_S)))).removeprefix("UTC") or "UTC"
    )


def _ends_periods(plan: Plan, heading: Heading, *, has_clock: bool) -> bool:
    """A date that ends a day is that day, unless a logger wrote it at the midnight after."""
    table = plan.table
    labels = " ".join(words_of(table.label(position)) for position in plan.time.values())
    is_labelled = re.search(r"\b(end|ending|ende|fin|fim)\b", labels) is not None
    speed = table.label(plan.wind.column.position).lower()
    is_declared = heading.period_ending or (plan.format.period_ending and "(smp)" not in speed)
    # A Campbell logger's table that has lost its first line.
    is_logged = table.folded_names[:2] == ["timestamp", "record"]
    is_logged &= re.search(r"_(avg|wvt)\b", speed) is not None
    return is_declared or ((is_labelled or is_logged) and has_clock)


def _lag_s(minutes: pl.Series | None) -> float:
    """Hour 1 runs from 00:00 to 01:00. Minutes, if they vary, end the periods within it."""
    first = None if minutes is None else minutes.cast(pl.Float64, strict=False).min()
    return _HOUR_S + (60 * first if isinstance(first, float) and 0 < first <= 60 else 0)
