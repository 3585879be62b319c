"""Fetch the years that the workspace lacks, one at a time, and store them all as one dataset."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime
from time import monotonic
from uuid import UUID

import numpy as np

from harmattan import formats
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.references.archive import Archive
from harmattan.analyses.references.nasa_power import NASA_POWER
from harmattan.analyses.references.open_meteo import OPEN_METEO
from harmattan.analyses.references.provider import FetchedWind, Provider
from harmattan.analyses.references.request import ReferenceRequest
from harmattan.analyses.references.result import ReferenceResult
from harmattan.analyses.references.waiting import MustWaitError, PassingError
from harmattan.errors import InputError, LimitError, ProviderError
from harmattan.formats import ReadOptions
from harmattan.limits import Limits
from harmattan.quoting import printable
from harmattan.reasons import because
from harmattan.wind.records.record import Record

PROVIDERS = {provider.name: provider for provider in (NASA_POWER, OPEN_METEO)}
_USUAL_YEARS = 20
_FETCHING_SHARE = 0.9
_TURN_POLL_SECONDS = 2


@dataclass(frozen=True)
class Plan:
    archive: Archive
    provider: Provider
    latitude: float
    longitude: float
    first: date
    last: date

    @property
    def prefix(self) -> str:
        """How the file name of every reference of this cell begins."""
        return f"{self.provider.name}_{self.latitude:g}_{self.longitude:g}_"

    @property
    def file_name(self) -> str:
        return f"{self.prefix}{self.first}_{self.last}.csv"

    def period_of(self, file_name: str) -> tuple[date, date]:
        first, last = file_name.removeprefix(self.prefix).removesuffix(".csv").split("_")
        return date.fromisoformat(first), date.fromisoformat(last)

    def years(self) -> list[tuple[date, date]]:
        """The first and the last day of each."""
        years = range(self.first.year, self.last.year + 1)
        return [(date(year, 1, 1), min(date(year, 12, 31), self.last)) for year in years]


def make_plan(request: ReferenceRequest, context: Context) -> Plan:
    provider, archive = PROVIDERS[request.provider], context.archive
    if archive is None:
        raise InputError("References are fetched by the running service: POST /v1/references.")
    position = request if request.dataset_id is None else archive.site(request.dataset_id)
    if position.latitude is None or position.longitude is None:
        raise InputError(because("position_needed", id=request.dataset_id))
    if not provider.address(archive.providers):
        raise InputError(because("provider_off", provider=provider.title, setting=provider.setting))
    first, last = _period(request, provider)
    if (hours := 24 * ((last - first).days + 1)) > context.limits.max_readings:
        message = because("reference_too_many_hours", hours=hours, most=context.limits.max_readings)
        raise LimitError(message + " Ask for fewer.", limit="max_readings")
    latitude, longitude = provider.cell(position.latitude, position.longitude)
    return Plan(archive, provider, latitude, longitude, first, last)


def _period(request: ReferenceRequest, provider: Provider) -> tuple[date, date]:
    today = datetime.now(UTC).date()
    settled = provider.last_day(today)
    last = min(settled, date(request.end_year or today.year, 12, 31))
    usual = last.year - _USUAL_YEARS + (last.month == 12)
    first = date(request.start_year or max(usual, provider.first_year), 1, 1)
    if first.year < provider.first_year or first > last or (request.end_year or 0) > today.year:
        raise InputError(
            because(
                "provider_years",
                provider=provider.title,
                first_year=provider.first_year,
                last_day=str(settled),
            )
        )
    return first, last


def run_reference(request: ReferenceRequest, context: Context) -> ReferenceResult:
    plan, fetched = make_plan(request, context), 0
    if (dataset_id := plan.archive.kept(plan.prefix).get(plan.file_name)) is None:
        with plan.archive.turn(plan.provider.name) as is_ours:
            if not is_ours:
                reason = f"Another fetch is asking {plan.provider.title}."
                raise MustWaitError(reason, _TURN_POLL_SECONDS)
            # Whoever had the turn before may have fetched the very same.
            kept = plan.archive.kept(plan.prefix)
            if (dataset_id := kept.get(plan.file_name)) is None:
                dataset_id, fetched = _make(plan, kept, context)
    stored = context.load(dataset_id)
    assert isinstance(stored.wind, Record)
    return ReferenceResult(
        dataset_id=dataset_id,
        provider=plan.provider.name,
        latitude=plan.latitude,
        longitude=plan.longitude,
        start=plan.first,
        end=plan.last,
        heights_m=list(plan.provider.heights_m),
        readings=len(stored.wind),
        years_fetched=fetched,
        credit=stored.credit or "",
    )


def _make(plan: Plan, kept: Mapping[str, UUID], context: Context) -> tuple[UUID, int]:
    """The new dataset, and the number of years that had to be fetched for it."""
    rows, source = _rows_at_hand(plan, kept)
    wanted = [days for days in plan.years() if days[0].year not in rows]
    notes, version = plan.archive.notes(), None
    turn_ends = monotonic() + plan.archive.providers.provider_reply_seconds
    for done, (first, last) in enumerate(wanted, start=1):
        if str(last) not in notes:
            if monotonic() > turn_ends:
                raise MustWaitError(f"Other fetches may ask {plan.provider.title} first.", 0)
            notes[str(last)] = _fetch(plan, first, last, notes)
            plan.archive.note(str(last), notes[str(last)])
            context.progress(_FETCHING_SHARE * done / len(wanted))
        version, *rows[first.year] = notes[str(last)].split("\n")
    credit = plan.provider.credit.format(
        version=f" {version}" if version else "", accessed=datetime.now(UTC).date()
    )
    if source is not None and not wanted:
        credit = context.load(source).credit or credit
    lines = [row for year in sorted(rows) for row in rows[year]]
    return _store(plan, lines, credit, context.limits), len(wanted)


def _fetch(plan: Plan, first: date, last: date, notes: Mapping[str, str]) -> str:
    """One year as lines: the provider's version, and then the rows."""
    # httpx is slow to import, and no other analysis needs it.
    from harmattan.analyses.references.asking import Asking

    asking = Asking(plan.provider, plan.archive.providers)
    try:
        series = asking.series(plan.latitude, plan.longitude, first, last)
    except PassingError as error:
        tries = int(notes.get(name := f"{first.year} {error.trouble}", 0)) + 1
        plan.archive.note(name, str(tries))
        raise error.verdict(first.year, tries) from None
    return "\n".join([printable(series.version or "", 20), *_rows(series, first, last)])


def _rows_at_hand(plan: Plan, kept: Mapping[str, UUID]) -> tuple[dict[int, list[str]], UUID | None]:
    """By year, what earlier references of this cell hold of the plan; and one of those."""
    rows: dict[int, list[str]] = {}
    source = None
    for file_name, dataset_id in kept.items():
        first, last = plan.period_of(file_name)
        held = {a.year for a, b in plan.years() if first <= a and b <= last} - rows.keys()
        if held:
            source, rows = dataset_id, rows | {year: [] for year in held}
            for row in plan.archive.original(dataset_id).decode().splitlines()[1:]:
                if (year := int(row[:4])) in held:
                    rows[year].append(row)
    return rows, source


def _rows(series: FetchedWind, first: date, last: date) -> list[str]:
    days = series.times.astype("datetime64[D]")
    inside = (days >= np.datetime64(first)) & (days <= np.datetime64(last))
    stamps = np.datetime_as_string(series.times[inside], unit="m", timezone="UTC").tolist()
    columns = ([f"{v:g}" if v == v else "" for v in c[inside].tolist()] for c in series.columns)
    return [",".join(cells) for cells in zip(stamps, *columns, strict=True)]


def _store(plan: Plan, rows: list[str], credit: str, limits: Limits) -> UUID:
    """As a CSV file that is read like any upload, so that it is cleaned and described alike."""
    provider, place = plan.provider, f"{plan.latitude:g}, {plan.longitude:g}"
    names = [f"wind_speed_{h}m (m/s),wind_direction_{h}m" for h in provider.heights_m]
    file = "\n".join([",".join(["time", *names]), *rows, ""]).encode()
    options = ReadOptions(
        name=f"{provider.model} at {place}, {plan.first.year}–{plan.last.year} ({provider.title})",
        height_m=max(provider.heights_m),
        latitude=plan.latitude,
        longitude=plan.longitude,
        wind_origin="modelled",
    )
    try:
        contents = formats.read(file, options, limits) if rows else None
    except InputError:
        contents = None
    if contents is None or contents.site.height_m != options.height_m:
        raise ProviderError(
            because(
                "provider_without_wind",
                provider=provider.title,
                place=place,
                first=str(plan.first),
                last=str(plan.last),
            )
        )
    return plan.archive.keep(plan.file_name, contents, file, options, credit)


def _cost(_request: ReferenceRequest, _sizes: Mapping[UUID, Size], _limits: Limits) -> float:
    """The time is the provider's, and cannot be known."""
    return 1.0


REFERENCES = Kind(
    name="reference",
    path="references",
    summary="Fetch years of hourly reanalysis wind for a position, as a long-term reference",
    request=ReferenceRequest,
    result=ReferenceResult,
    run=run_reference,
    cost=_cost,
    always_queued=True,
    check=make_plan,
)
