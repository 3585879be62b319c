import json

import pytest

from harmattan.formats.parsers import json_table
from tests.formats.helpers import directions, load

ROWS = [
    {"wind_speed": n / 4, "note": "}, {" * (n % 3 == 0)} | ({"wind_dir": n} if n >= 20 else {})
    for n in range(1, 41)
]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(ROWS),
        json.dumps({"flags": [{"a": 1}], "latitude": 6.1, "data": ROWS, "end": [{}]}, indent=1),
        "\n".join(map(json.dumps, ROWS)),
    ],
    ids=["list", "nested", "lines"],
)
def test_a_long_list_is_read_in_batches(monkeypatch, text):
    monkeypatch.setattr(json_table, "BATCH_LENGTH", 150)
    batches = []
    assert json_table.take_batches(json_table.as_one_list(text), batches.append)
    assert len(batches) > 5
    contents = load(text)
    assert contents.wind.speeds.tolist() == [n / 4 for n in range(1, 41)]
    assert (directions(contents), contents.rows) == ([None] * 19 + list(range(20, 41)), 40)
