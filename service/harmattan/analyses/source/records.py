"""A record as a source: from what is kept beside it where that will do, else from its readings."""

from functools import cache

from harmattan.analyses.kind import Context
from harmattan.analyses.source.digest import Digest, RecordFacts
from harmattan.analyses.source.loaded import Measured
from harmattan.analyses.source.request import SourceRequest, check_bins
from harmattan.code_version import code_version
from harmattan.limits import Limits
from harmattan.resource.select import Selection, select
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.distribution.cells import Cells
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import MAX_SPEED, Histogram, Record, Site

_NOTABLE_PCT = 1
_PLAIN_FIVES = 1.3
_LONGEST_KEPT = 16 * 1024**2
"""Bytes of a digest. That of a longer table would take as much room as the readings."""


def kept_digest(observations: Observations, request: SourceRequest) -> Digest | None:
    """That of the whole stored record, where the request asks for the whole of it."""
    narrowing = (request.start, request.end, request.months, request.time_step_s, request.long_term)
    if observations.keep is None or any(narrowing) or request.max_speed < MAX_SPEED:
        return None
    made: list[Digest] = []

    def make() -> bytes:
        if isinstance(record := observations.wind, Histogram):
            return b""
        made.append(Digest.of(select(record, request.criteria())))
        return data if len(data := made[0].encode()) <= _LONGEST_KEPT else b""

    data = observations.keep(f"digest-by-{request.weighting}", code_version(), make)
    return made[0] if made else Digest.decode(data) if data else None


def measure_record(
    observations: Observations,
    digest: Digest | None,
    site: Site,
    dropped: dict[str, int],
    request: SourceRequest,
    context: Context,
) -> Measured:
    @cache
    def selection() -> Selection:
        record = observations.wind
        assert isinstance(record, Record)
        return select(record, request.criteria(context), dropped)

    left_out, correction = dropped, None
    if digest is None:
        digest, correction = Digest.of(selection()), selection().correction
        left_out = dropped | ({"above_max_speed": n} if (n := selection().too_fast) else {})
    if correction is not None and correction.predicted:
        request = request.model_copy(update={"resolution": 0.0, "calm_below": None})
    sample = _sample(digest, request, context.limits)
    warnings = [warn("readings_dropped", dropped=left_out)] if left_out else []
    if request.months is not None and len(request.months) < 12:
        warnings.append(_months_used(selection().used, request.months))
    warnings += _record_warnings(digest.facts, sample, request)
    if correction is not None:
        warnings = correction.warnings_after(warnings)
        if request.months is not None and correction.applied and not correction.predicted:
            warnings.append(warn("readings_predicted", case="months"))
    facts = digest.facts
    return Measured(observations, sample, site, facts, selection, left_out, warnings, correction)


def _sample(digest: Digest, request: SourceRequest, limits: Limits) -> Sample:
    frequencies, facts = digest.frequencies, digest.facts
    if request.bin_width is not None:
        check_bins(frequencies.speeds[-1] // request.bin_width + 1, limits)
    resolution = facts.resolution if request.resolution is None else request.resolution
    cells = Cells.of_readings(
        frequencies.unweighted,
        resolution if resolution and resolution > 1e-6 else None,
        request.calm_threshold,
        request.calm_below,
        request.bin_width,
        pair_steps=request.resolution is None,
    )
    return Sample(
        frequencies,
        cells,
        request.calm_threshold,
        readings_per_draw=facts.readings_per_draw,
        fastest_trusted=facts.fastest_trusted,
    )


def _months_used(record: Record, asked: list[int]) -> ResultWarning:
    clock = record.clock_times()
    assert clock is not None
    present = set(calendar.months(clock).tolist())
    return warn("months_selected", months=[month for month in asked if month in present])


def _record_warnings(
    facts: RecordFacts, sample: Sample, request: SourceRequest
) -> list[ResultWarning]:
    moot = set() if request.resolution is None else {"changing_resolution"}
    warnings = [] if request.resolution is not None else _habit_warnings(sample.cells)
    if request.months is not None and len(request.months) < 12:
        moot.add("uneven_seasons")
    warnings += [warning for warning in facts.warnings if warning.code not in moot]
    if abs(change := facts.weighting_effect_pct) >= _NOTABLE_PCT:
        code = "time_weighted" if request.weighting == "time" else "readings_counted_alike"
        warnings.append(warn(code, change_pct=change))
    if (top := facts.fastest_trusted) is not None:
        count = round(sample.frequencies.above(top).unweighted.total[0])
        warnings.append(warn("spikes_set_aside", count=count, speed=top))
    return warnings


def _habit_warnings(cells: Cells) -> list[ResultWarning]:
    warnings = []
    if cells.even_preference > 1:
        warnings.append(
            warn("even_steps_preferred", resolution=cells.resolution, ratio=cells.even_preference)
        )
    if cells.fives_preference > _PLAIN_FIVES:
        warnings.append(warn("fives_preferred", ratio=cells.fives_preference))
    return warnings
