import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.wind.records.record import Histogram
from tests.formats.helpers import KNOT, choices, load, speeds

COUNTS = np.random.default_rng(3).integers(1, 200, (8, 4))
CLASSES = ["0-2", "2-4", "4-6", ">6"]
SECTORS = {
    "en": ["N", "NE", "E", "SE", "S", "SW", "W", "NW"],
    "fr": ["N", "NE", "E", "SE", "S", "SO", "O", "NO"],
    "de": ["N", "NO", "O", "SO", "S", "SW", "W", "NW"],
    "pt": ["Norte", "Nordeste", "Leste", "Sudeste", "Sul", "Sudoeste", "Oeste", "Noroeste"],
    "degrees": [360, *range(45, 360, 45)],
    "ranges": [f"{(middle - 22.5) % 360}-{middle + 22.5}" for middle in range(0, 360, 45)],
}


def text(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def grid(sectors, table=COUNTS):
    rows = [[sector, *row, row.sum()] for sector, row in zip(sectors, table, strict=True)]
    return [["m/s", *CLASSES, "Total"], *rows, ["Total", *table.sum(axis=0), table.sum()]]


def listing(sectors):
    rows = [[s, c, COUNTS[i, j]] for i, s in enumerate(sectors) for j, c in enumerate(CLASSES)]
    return [["direction", "speed (m/s)", "count"], *rows]


def codes(contents):
    return [warning.code for warning in contents.warnings]


@pytest.mark.parametrize("layout", [grid, lambda s: list(zip(*grid(s), strict=True)), listing])
@pytest.mark.parametrize("names", SECTORS)
def test_sectors_and_classes_any_way_round(names, layout):
    separator = {"en": "  ", "fr": ";", "degrees": "\t"}.get(names, ",")
    contents = load("Wind rose\n" + text(layout(SECTORS[names]), separator))
    assert contents.wind.edges.tolist() == [0, 2, 4, 6, 8]
    assert contents.wind.sector_counts.tolist() == COUNTS.tolist()
    assert (contents.wind.sector_offset_deg, codes(contents)) == (0, ["frequency_table"])


@pytest.mark.parametrize(
    ("labels", "edges"),
    [
        (["calm", "1-3", "4-6", "7-10", ">=11"], [0, 0.5, 3.5, 6.5, 10.5, 14.5]),
        (["<1", "1 to 3", "3 to 5", "5+"], [0, 1, 3, 5, 7]),
        (["0,5 à 1,4", "1,5 à 2,4", "2,5 à 3,4"], [0.45, 1.45, 2.45, 3.45]),
        (["[0, 2)", "[2, 4)", "[4, 8)"], [0, 2, 4, 8]),
        (["0.5", "1.5", "2.5"], [0, 1, 2, 3]),
        (["0", "1", "2", "3"], [0, 0.5, 1.5, 2.5, 3.5]),
    ],
)
def test_class_labels(labels, edges):
    rows = [[label, 10 + n] for n, label in enumerate(labels)]
    wind = load(text([["Speed (kt)", "Frequency"], *rows], "\t")).wind
    assert wind.edges == pytest.approx(np.array(edges) * KNOT)
    assert (wind.counts.tolist(), wind.sector_counts) == ([row[1] for row in rows], None)


def test_a_class_that_is_left_out_is_empty():
    for rows in ("0-1,5\n1-2,6\n3-4,7\n", "0.5,5\n1.5,6\n3.5,7\n"):
        wind = load("speed,hours\n" + rows).wind
        assert (wind.edges.tolist(), wind.counts.tolist()) == ([0, 1, 2, 3, 4], [5, 6, 0, 7])


def test_limits_in_two_columns_and_cumulative_shares_beside():
    rows = "from (m/s),to (m/s),hours,%,cumulative %\n0,2,20,20,20\n2,4,50,50,70\n4,8,30,30,100\n"
    wind = load(rows).wind
    assert (wind.edges.tolist(), wind.counts.tolist()) == ([0, 2, 4, 8], [20, 50, 30])


ROSE = "m/s,1-3,3-5,5-7\nN,10.5,5,4.5\nE,10,5,5\nS,20,5,5\nW,5,4,1\n"


@pytest.mark.parametrize(
    "file", [ROSE + "Calm,20,,\n", ROSE + "Calms: 20 %\n", "Calm 20%\n" + ROSE]
)
def test_calms_are_counted_and_have_no_direction(file):
    contents = load(file)
    wind = contents.wind
    assert wind.edges.tolist() == [0, 1, 3, 5, 7]
    assert wind.counts / wind.counts.sum() == pytest.approx([0.2, 0.455, 0.19, 0.155])
    assert wind.sector_counts.sum(axis=1) / wind.counts.sum() == pytest.approx(
        [2 / 8, 2 / 8, 3 / 8, 1 / 8]
    )
    assert "frequencies_incomplete" not in codes(contents)


def test_shares_that_fall_short_are_warned_of():
    warning = next(w for w in load(ROSE).warnings if w.code == "frequencies_incomplete")
    assert warning.values["total_pct"] == pytest.approx(80)


def test_naming_the_speeds_does_not_make_readings_of_classes():
    rows = [[d, v + 0.5, 0.05] for d in (0, 90, 180, 270) for v in range(5)]
    file = text([["direction", "speed", "frequency"], *rows])
    assert isinstance(load(file, speed_column="speed").wind, Histogram)


def test_a_column_of_frequencies_for_each_station():
    file = "class (m/s),Dakar,Thiès\n0-2,1,4\n2-4,2,5\n4-6,3,6\n"
    assert choices(file) == ("station", ["Dakar", "Thiès"])
    assert load(file, station="thies").wind.counts.tolist() == [4, 5, 6]


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (text(grid(SECTORS["en"], 100 * COUNTS / COUNTS.sum(1, keepdims=True))), "by itself"),
        ("speed,frequency\n<2,10\n<4,50\n<6,100\n", "cumulative"),
        (ROSE + "Northish,1,2,3\n", "Northish"),
        (ROSE.replace("20", "2O"), "2O"),
        (ROSE + "\n" + ROSE, "second frequency table"),
        ("speed,frequency\n1,2\n2,3\n3,4\n1,5\n2,6\n", "several rows for one class"),
    ],
    ids=range(6),
)
def test_a_doubtful_table_is_refused(file, cause):
    with pytest.raises(InputError, match=cause):
        load(file)


def test_readings_beside_a_count_stay_readings():
    assert speeds("speed,n\n3,60\n2,60\n4,59\n") == [3, 2, 4]
    timed = "".join(f"2021-03-0{day},{day},50\n" for day in (1, 2, 3))
    assert speeds("date,speed,frequency\n" + timed) == [1, 2, 3]


@pytest.mark.parametrize(
    ("file", "shares"),
    [
        ("0-2,10\n2-4,30\n4-6,60\n", [0.1, 0.3, 0.6]),
        ("speed\tcount\n0-2\t1,200\n2-4\t2,000\n4-6\t800\n", [0.3, 0.5, 0.2]),
        ("Wind speed (m/s),% of time\n1,10\n2,30\n3,60\n", [0.1, 0.3, 0.6]),
        ("dir,0.5,1.5,2.5\nN,1,2,2\nE,0,1,4\nS,1,0,4\nW,0,3,2\n", [0.1, 0.3, 0.6]),
        ("month,0-2,2-4,>4\nJan,1,1,3\nFeb,0,2,3\nYear,1,3,6\n", [0.1, 0.3, 0.6]),
        ("speed,frequency\n5.0E-01,1E1\n1.5E+00,3E1\n2.5E+00,6E1\n", [0.1, 0.3, 0.6]),
        ("speed,N,E,S,W\n>4,1,1,2,2\n2-4,1,1,1,0\n0-2,0,0,0,1\n", [0.1, 0.3, 0.6]),
    ],
    ids=["no header", "thousands", "time", "single speeds", "months", "exponents", "falling"],
)
def test_other_ways_to_write_frequencies(file, shares):
    counts = load(file).wind.counts
    assert counts / counts.sum() == pytest.approx(shares)
