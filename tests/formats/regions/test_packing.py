"""The layout of a region's blobs, which later releases must still read."""

import numpy as np
import pytest

from harmattan.errors import ConflictError
from harmattan.formats.regions.manifest import Series, runs_of, seconds_of
from harmattan.formats.regions.packing import unpack

FIRST_LAYOUT = b'{"version": 1, "arrays": [["0", "<i2", [1, 3], [12, 12]]]}\n' + bytes.fromhex(
    "28b52ffd2003190000d0700028b52ffd200319000007fe80"
)


def test_the_first_layout_keeps_its_values():
    series = Series(name="eastward_wind", height_m=10)
    values = series.values(unpack(FIRST_LAYOUT)["0"], "f8")
    np.testing.assert_array_equal(values, [[5, -1, np.nan]])


def test_a_later_layout_is_refused():
    with pytest.raises(ConflictError, match="Upgrade"):
        unpack(FIRST_LAYOUT.replace(b'"version": 1', b'"version": 2'))


@pytest.mark.parametrize("count", [1, 2, 3, 500])
def test_any_times_come_back_from_their_runs(count):
    seconds = np.random.default_rng(count).choice([3600, 3600, 3600, 7200], count).cumsum() - 9000
    assert seconds_of(runs_of(seconds)).tolist() == seconds.tolist()
