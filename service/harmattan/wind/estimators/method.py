"""What every estimator provides, and what it returns."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from harmattan.wind.arrays import Floats, Ints, Mask, quietly
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.distribution.sample import Sample


@dataclass(frozen=True)
class Estimate:
    """One model per row of a batch. `readings_used` is None where all of them are."""

    model: Model
    parameters: int | Ints = 2
    readings_used: Floats | None = None
    iterations: Ints | None = None
    converged: Mask | None = None


@dataclass(frozen=True, kw_only=True)
class Method:
    """A way to estimate a model, by at least one of three functions.

    `needs` completes the sentence "It needs …" for a record on which the method has no answer.
    `mixture` takes the number of components. `effort` is the time relative to a closed formula.
    """

    id: str
    name: str
    formula: str
    source: str
    caveat: str
    needs: str = "speeds that vary as wind does"
    from_moments: Callable[[Moments], Estimate] | None = None
    from_sample: Callable[[Sample], Estimate] | None = None
    mixture: Callable[[Sample, int], Estimate] | None = None
    effort: float = 1

    def estimate(self, sample: Sample, components: int | None = None) -> Estimate:
        """Fit every row. Given `components`, a mixture has exactly that many."""
        with quietly():
            if self.from_moments is not None:
                estimate = self.from_moments(sample.frequencies.moments)
            elif self.from_sample is not None and components is None:
                estimate = self.from_sample(sample)
            else:
                assert self.mixture is not None
                estimate = self.mixture(sample, components or sample.components)
        return replace(estimate, model=estimate.model.only_where(sample.fittable))
