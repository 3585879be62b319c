import pytest

from harmattan.jobs.child import Pace

LIMIT_S = 1000


def stopped_at(steps):
    """When a job of equal shares is stopped, and its estimate. A step is (work, wait)."""
    clock = work = 0
    pace = Pace(LIMIT_S, clock=lambda: clock, work=lambda: work)
    for done, (working, waiting) in enumerate(steps, 1):
        clock, work = clock + working + waiting, work + working
        if estimate := pace.overrun(done / len(steps)):
            return clock, estimate
    return None


def test_a_job_of_three_times_the_limit_is_stopped_after_a_twentieth_of_it():
    assert stopped_at([(1, 0)] * 3000) == (51, pytest.approx(3000))


def test_a_near_miss_is_stopped_once_twice_the_pace_would_not_do():
    # t + (1500 - t) / 2 passes 1000 at t = 500.
    assert stopped_at([(1, 0)] * 1500)[0] == pytest.approx(500, abs=10)


@pytest.mark.parametrize(
    "steps",
    [
        pytest.param([(1, 0)] * 999, id="just in time"),
        pytest.param([(400, 0)] + [(0.5, 0)] * 1000, id="slow start"),
        pytest.param([(0.01, 0)] + [(0.01, 60)] * 15 + [(0.01, 0)] * 1000, id="told to wait"),
        pytest.param([(1, 9)] * 60 + [(1, 0)] * 300, id="busy machine"),
        pytest.param([(80, 0)] * 9 + [(0.1, 0)] * 490, id="large sites first"),
    ],
)
def test_a_job_that_ends_in_time_is_left_alone(steps):
    assert sum(map(sum, steps)) < LIMIT_S
    assert stopped_at(steps) is None
