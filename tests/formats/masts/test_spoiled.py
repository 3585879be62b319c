import numpy as np
import pytest

from harmattan.datasets.description import describe
from harmattan.errors import InputError
from harmattan.store import blob
from tests.formats.helpers import load
from tests.formats.masts.made_up import DIRECTIONS, TIMES, at, table

COLUMNS = {
    "Spd80mN": at(80),
    "Spd80mS": at(80),
    "Spd80mNStd": at(80) / 8,
    "Spd80mNMax": 2 * at(80),
    "Spd40m": at(40),
    "TI 40 m": at(80) / 80,
    "Dir78m": DIRECTIONS,
    "Dir78mStd": at(10),
    "u10": at(10),
    "v10": -at(5),
    "Temperature (C)": at(10) - 9,
}
CELLS = ["", "inf", "-inf", "1e308", "-1e308", "nan", "x", "calm", "9999", "-3", "0", "360", "5 kt"]
OPTIONS = [{}, {"height_m": 40}, {"speed_column": "Spd80mS"}, {"exclude": "/2021-03-01T01:00"}]


def spoiled(seed):
    rng = np.random.default_rng(seed)
    count = rng.choice([1, 2, 9, 70])
    text = table({name: values[:count] for name, values in COLUMNS.items()}, TIMES[:count])
    header, *rows = (line.split(",") for line in text.split("\n"))
    for _ in range(12):
        column, start, cell = rng.integers(1, len(header)), rng.integers(count), rng.choice(CELLS)
        for row in rows[start : start + rng.choice([1, 8, 70])]:
            row[column] = cell
    order = rng.choice(count, count) if seed % 3 == 0 else range(count)
    return "\n".join(",".join(row) for row in [header, *(rows[n] for n in order)])


@pytest.mark.parametrize("seed", range(24))
def test_a_spoiled_mast_is_refused_or_gives_a_record_that_its_channels_bear_out(seed):
    options, text = OPTIONS[seed % 4], spoiled(seed)
    try:
        contents = load(text, **options)
    except InputError as error:
        assert "speed" in str(error)  # noqa: PT017
        assert text.count("\n") <= 2, "a mast with sound rows left was refused"
        return
    mast, record = blob.decode_mast(blob.encode_mast(contents.mast)), contents.wind
    assert all(np.isfinite(each.mean or 0) for each in describe(contents).channels)
    if "speed_column" not in options:
        at_record = mast.at(record.times).levels
        [level] = [level for level in at_record if level.height_m == contents.site.height_m]
        np.testing.assert_allclose(level.speed, record.speeds)
