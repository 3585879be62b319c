"""One step in the level of a record, as a new unit, mast or anemometer makes."""

from dataclasses import dataclass

import numpy as np

from harmattan.wind.arrays import quietly
from harmattan.wind.records.calendar import monthly_sums
from harmattan.wind.records.record import Record

_LEAST_T = 5
_LEAST_RATIO = 1.3
_FEWEST_MONTHS_EACH_SIDE = 4
_FEWEST_DEGREES_OF_FREEDOM = 8


@dataclass(frozen=True)
class LevelChange:
    """From the start of `month`, speeds are `ratio` times what they were in the same season."""

    month: np.datetime64
    ratio: float
    mean_before: float
    mean_after: float


def find_level_change(record: Record) -> LevelChange | None:
    """Least squares of ln(monthly mean) on the calendar month and one step, at every date.

    The best step counts if its t is over 5 and its ratio is beyond 1.3. Seasons can be told from a
    step only where they repeat, so this needs nearly two years.
    """
    if (clock := record.clock_times()) is None:
        return None
    weights = record.weights_or_ones
    months, (totals, sums) = monthly_sums(clock, weights, weights * record.speeds)
    usable = (sums > 0) & (totals >= 0.2 * np.median(totals))
    months, totals, sums = months[usable], totals[usable], sums[usable]
    in_season = (months.astype(np.int64) % 12)[:, np.newaxis] == np.arange(12)
    in_season = in_season[:, in_season.any(axis=0)]
    count, freedom = len(months), len(months) - in_season.shape[1] - 1
    if freedom < _FEWEST_DEGREES_OF_FREEDOM:
        return None

    logs, repeats = np.log(sums / totals), in_season.sum(axis=0)
    anomalies = logs - in_season @ (logs @ in_season / repeats)
    places = np.arange(_FEWEST_MONTHS_EACH_SIDE, count - _FEWEST_MONTHS_EACH_SIDE + 1)
    earlier = in_season.cumsum(axis=0)[places - 1]
    # What is left of each step's own variance once the seasons are taken out of it.
    leverage = (earlier * (1 - earlier / repeats)).sum(axis=1)
    steps = -anomalies.cumsum()[places - 1] / np.maximum(leverage, 1)
    explained = steps * steps * leverage
    best = int(explained.argmax())
    with quietly():
        t_squared = explained[best] * freedom / abs(anomalies @ anomalies - explained[best])
    if not (t_squared > _LEAST_T**2 and abs(steps[best]) > np.log(_LEAST_RATIO)):
        return None
    at = places[best]
    before, after = (sums[side].sum() / totals[side].sum() for side in (slice(at), slice(at, None)))
    return LevelChange(months[at], float(np.exp(steps[best])), float(before), float(after))
