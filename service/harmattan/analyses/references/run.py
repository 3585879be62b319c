"""Fetch the years that the workspace lacks, one at a time, and store them all as one dataset."""

from collections.abc import Mapping
from datetime import UTC, date, datetime
from uuid import UUID

import numpy as np

from harmattan import formats
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.references.plan import Plan, make_plan
from harmattan.analyses.references.provider import Series
from harmattan.analyses.references.request import ReferenceRequest
from harmattan.analyses.references.result import ReferenceResult
from harmattan.errors import InputError, ProviderError
from harmattan.formats import ReadOptions
from harmattan.limits import Limits
from harmattan.quoting import printable
from harmattan.wind.records.record import Record

_FETCHING_SHARE = 0.9


def run_reference(request: ReferenceRequest, context: Context) -> ReferenceResult:
    plan, fetched = make_plan(request, context), 0
    if (dataset_id := plan.archive.kept(plan.prefix).get(plan.file_name)) is None:
        with plan.archive.turn(plan.provider.name):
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
    # httpx is slow to import, and no other analysis needs it.
    from harmattan.analyses.references.asking import connect

    rows, source = _rows_at_hand(plan, kept)
    wanted, version = [days for days in plan.years() if days[0].year not in rows], None
    with connect(plan.provider, plan.archive.providers) as ask:
        for done, (first, last) in enumerate(wanted, start=1):
            series = ask(plan.latitude, plan.longitude, first, last)
            rows[first.year], version = _rows(series, first, last), series.version
            context.progress(_FETCHING_SHARE * done / len(wanted))
    credit = plan.provider.credit.format(
        version=f" {printable(version, 20)}" if version else "", accessed=datetime.now(UTC).date()
    )
    if source is not None and not wanted:
        credit = context.load(source).credit or credit
    lines = [row for year in sorted(rows) for row in rows[year]]
    return _store(plan, lines, credit, context.limits), len(wanted)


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


def _rows(series: Series, first: date, last: date) -> list[str]:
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
            f"{provider.title} has no wind at {place} from {plan.first} to {plan.last}. "
            "Try other years, or the other provider."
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
