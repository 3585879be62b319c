"""A logger's daily files give what their rows give in one file, and their layout is found once."""

import json

import numpy as np
import pytest

from harmattan.errors import InputError, LimitError
from harmattan.formats import bundle, read, reading
from harmattan.limits import Limits
from tests.formats.helpers import assert_same_record, choices, load, speeds

DAYS = 40
STAMPS = (np.datetime64("2021-01-01T00:00") + np.arange(DAYS * 24) * 60).tolist()
KNOTS = np.random.default_rng(4).integers(1, 30, DAYS * 24)
ROW = "{0:%Y-%m-%d %H:%M},{1},120"
HEADER = "time,speed (m/s),direction\n"
LAYOUTS = {
    "plain": (HEADER + "{rows}", ROW),
    "day first": (HEADER + "{rows}", "{0:%d/%m/%Y %H:%M},{1},120"),
    "exported": ("Station: Hill\nExported: {day:%Y-%m-%d %H:%M}\n" + HEADER + "{rows}\n", ROW),
    "toa5": ("TOA5,Hill\nTIMESTAMP,WS_ms_Avg,WindDir\nTS,m/s,deg\n,Avg,Avg\n{rows}", ROW),
    "settings": (
        HEADER + "{rows}\n[System]\ntimezone=UTC-03:00\n[Summary]\nsent={day:%j} bytes\n",
        ROW,
    ),
    "metar": ("{rows}", "{0:%Y%m%d%H%M} METAR DXXX {0:%d%H%M}Z 120{1:02}KT CAVOK 29/24 Q1011="),
    "json lines": ("{rows}", json.dumps({"time": "{0}", "speed": "{1}"}).join("{}")),
}


def day(first, last=None, layout="plain", knots=KNOTS):
    frame, row = LAYOUTS[layout]
    hours = range(24 * first, 24 * (last or first + 1))
    rows = "\n".join(row.format(STAMPS[hour], knots[hour]) for hour in hours)
    return frame.format(rows=rows, day=STAMPS[24 * first])


def zipped(texts):
    return bundle((f"log_{n}.txt", text.encode()) for n, text in texts)


def days(layout="plain", **changed):
    return zipped((n, changed.get(f"n{n}", day(n, layout=layout))) for n in range(DAYS))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_days_are_read_as_one_table(layout, monkeypatch):
    whole, tables = load(day(0, DAYS, layout)), []
    read_table = reading.read_table
    monkeypatch.setattr(reading, "read_table", lambda *a: tables.append(a) or read_table(*a))
    order = np.random.default_rng(1).permutation(DAYS)
    contents = load(zipped((n, day(n, layout=layout)) for n in order))
    assert_same_record(whole.wind, contents.wind)
    assert (contents.rows, contents.site, len(tables)) == (DAYS * 24, whole.site, 1)
    assert [w.values["count"] for w in contents.warnings if w.code == "files_joined"] == [DAYS]


def test_a_fault_is_placed_in_its_own_file():
    contents = load(days(n17=day(17, knots=[*KNOTS[: 17 * 24 + 3], "oops", *KNOTS])))
    [values] = [w.values for w in contents.warnings if w.code == "not_a_number"]
    assert (values["file"], values["line"]) == ("log_17.txt", 5)
    with pytest.raises(InputError, match=r'In "log_17\.txt".*Line 2 '):
        load(days(n17=HEADER + "2021-01-18 00:00,3,5,120\n" * 300 + "2021-01-18 00:00,3,120"))


def test_a_file_that_is_unlike_the_others_is_read_by_itself():
    in_knots = day(3).replace("m/s", "kt")
    resaved = day(20, layout="day first")
    cut_short = day(30)[:-5]
    expected = KNOTS * np.where(np.arange(DAYS * 24) // 24 == 3, 1852 / 3600, 1)
    found = speeds(days(n3=in_knots, n20=resaved, n30=cut_short))
    assert found == pytest.approx(np.delete(expected, 31 * 24 - 1))


def test_many_files_of_several_stations_still_get_a_question():
    rng = np.random.default_rng(2)
    assert (
        choices(zipped((n, day(0, knots=rng.permutation(KNOTS))) for n in range(9)))[0] == "sheet"
    )
    in_turns = ((n, day(0).replace(":00,", f":0{n},")) for n in range(9))
    assert choices(zipped(in_turns))[0] == "sheet"
    named = zipped((n, f"Station: {'Kara' if n % 2 else 'Lomé'}\n{day(n)}") for n in range(DAYS))
    assert choices(named) == ("station", ["Lomé", "Kara"])
    assert speeds(named, station="Kara") == KNOTS.reshape(-1, 24)[1::2].ravel().tolist()


def test_files_that_are_read_one_by_one_count_towards_the_limit_on_rows():
    def upload(title):
        return zipped((n, f"{title(n)}\n{HEADER}{ROW.format(STAMPS[n], 3)}") for n in range(70))

    assert read(upload(lambda _: "Notes"), limits=Limits(max_readings=100)).rows == 70
    with pytest.raises(LimitError, match="one by one"):
        read(upload(lambda n: f"Note {n}"), limits=Limits(max_readings=100))


def test_empty_cells_are_counted_before_masts_are_joined():
    def masts(height):
        header = "time,Speed 99 m,Speed {} m\n"
        rows = ((n, day(n).removeprefix(HEADER).replace(",120", ",1")) for n in range(DAYS))
        return zipped((n, header.format(height(n)) + text) for n, text in rows)

    limits = Limits(max_unpacked_bytes=100_000)
    assert len(read(masts(lambda _: 10), limits=limits).mast.channels) == 2
    with pytest.raises(LimitError, match="empty cells"):
        read(masts(lambda n: 10 + n), limits=limits)
