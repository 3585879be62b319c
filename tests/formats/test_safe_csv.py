import csv
import io
from datetime import UTC, datetime

import pytest

from harmattan.formats.safe_csv import write_table


def cells(data, delimiter=","):
    return list(csv.reader(io.StringIO(data.decode(), newline=""), delimiter=delimiter))


def test_values_come_back_as_they_were():
    row = ['Lomé, "airport"', -0.1 - 0.2, None, True, datetime(2020, 1, 2, tzinfo=UTC), "a-b"]
    assert cells(write_table("abcdef", [row])) == [
        list("abcdef"),
        ['Lomé, "airport"', "-0.30000000000000004", "", "true", "2020-01-02T00:00:00Z", "a-b"],
    ]


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "＝1", "a;=1+1", 'a;"=1', "a\n=1"]
)
def test_no_cell_starts_a_formula_whatever_the_spreadsheet_splits_on(text, delimiter):
    table = cells(write_table([text, text], [[text, text]]), delimiter)
    starts = {cell.lstrip()[:1] for row in table for cell in row}
    assert not starts & set("=+-@＝")
