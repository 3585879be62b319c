import pytest

from harmattan.errors import InputError
from tests.formats.helpers import KNOT, assert_same_record, choices, directions, load, speeds, times

BULLETIN = """ZCZC 123
SMSG01 GOOY 051200
AAXX 05124
61641 32960 43612 10254 20181 30112 40135
   333 10280 59004=
61600 NIL=
61666 32960 00000 10311 20101 39985=
AAXX 05121
61679 32960 19903 11012 29085 30020=
NNNN
"""
OGIMET = """##########################################################
#  SYNOPS from 61641, Dakar / Yoff (Senegal) | 14-44N | 017-30W | 24 m
##########################################################
202103051200 AAXX 05124 61641 32960 43612 10254 20181 30112 40135
                   333 10280 59004==
202103050900 AAXX 05094 61641 NIL=
202103050600 AAXX 05061 61641 32960 40905 10204 20181 30122==
202103050300 AAXX 05034 61641 32960 42799 00104 10204 20181 39522==
202103050000 AAXX 05004 61641 32960 4//// 10204 20181 30122==
"""
METARS = """202103050000 METAR GOBD 050000Z 02008KT CAVOK 22/15 Q1013=
202103050100 METAR GOBD 050100Z 02080KT CAVOK
   22/15 Q1013=
202103050107 METAR COR GOBD 050100Z 02007KT CAVOK 22/15 Q1013=
202103050200 METAR GOBD 050200Z CCB 02006KT CAVOK 22/15 Q1013=
202103050200 METAR GOBD 050200Z CCA 02060KT CAVOK 22/15 Q1013=
202103050300 METAR GOBD 050300Z 20050KT CAVOK 22/15 Q1013=
202103050300 METAR GOBD 050300Z COR 02005KT CAVOK 22/15 Q1013=
"""


def test_each_section_of_a_bulletin_gives_its_own_unit():
    assert choices(BULLETIN) == ("station", ["61641", "61666", "61679"])
    dakar, calm, variable = (load(BULLETIN, station=s) for s in ("61641", "61666", "61679"))
    assert (dakar.format, dakar.rows, dakar.unit, variable.unit) == ("synop", 4, "kt", "m/s")
    assert (dakar.wind.speeds.tolist(), directions(dakar)) == ([12 * KNOT], [0])
    assert (dakar.wind.temperatures_k[0], dakar.wind.pressures_pa[0]) == pytest.approx(
        (298.55, 101_120)
    )
    assert (calm.wind.speeds.tolist(), calm.wind.pressures_pa[0]) == ([0], pytest.approx(99_850))
    assert (variable.wind.speeds.tolist(), variable.wind.directions) == ([3], None)
    assert variable.wind.temperatures_k[0] == pytest.approx(271.95)
    assert "times_not_read" in [warning.code for warning in dakar.warnings]


@pytest.mark.parametrize(
    "file",
    [BULLETIN.replace("=", ""), BULLETIN.replace("=\n6", "= 6"), BULLETIN.replace("XX ", "XX\n")],
)
def test_bulletins_with_other_line_ends(file):
    assert speeds(file, station="61666") + speeds(file, station="61679") == [0, 3]


def test_a_date_above_a_bulletin_is_that_of_all_its_reports():
    assert times(load("202103051200\n" + BULLETIN, station="61679")) == ["2021-03-05T12:00"]


def test_ogimets_text():
    contents = load(OGIMET)
    assert times(contents) == [f"2021-03-05T{hour}:00" for hour in ("03", "06", "12")]
    assert contents.wind.speeds == pytest.approx([104 * KNOT, 5, 12 * KNOT])
    assert (directions(contents), contents.dropped) == ([270, 90, 0], {"missing": 2})
    site = contents.site
    assert (site.latitude, site.longitude, site.elevation_m) == pytest.approx(
        (14 + 44 / 60, -17.5, 24)
    )
    assert contents.name == "Dakar / Yoff (Senegal)"


@pytest.mark.parametrize("stamp", ["61641,2021,03,05,06,00,", "61641;2021;3;5;6;0;"])
def test_ogimets_csv(stamp):
    contents = load(
        f"WMO_ID,ANO,MES,DIA,HORA,MINUTO,PARTE\n{stamp}AAXX 05061 61641 32960 40905==\n"
    )
    assert (times(contents), contents.wind.speeds.tolist()) == (["2021-03-05T06:00"], [5])


def test_a_report_with_a_group_missing_is_not_guessed_at():
    contents = load(OGIMET.replace("32960 40905", "40905"))
    assert (len(contents.wind), contents.dropped["not_a_number"]) == (2, 1)


def test_no_unit_is_assumed_for_synop():
    file = BULLETIN.replace("05124", "0512/").replace("05121", "0512/")
    with pytest.raises(InputError, match="Pass unit"):
        load(file, station="61679")
    assert speeds(file, station="61679", unit="kt") == [3 * KNOT]


def test_a_corrected_bulletin_replaces_its_report():
    again = "SMSG01 GOOY 051200 CCA\nAAXX 05121\n61679 32960 10904 10254=\n"
    assert speeds(BULLETIN + again, station="61679") == [4]


@pytest.mark.parametrize("step", [1, -1])
def test_a_correction_replaces_its_metar(step):
    contents = load("=\n".join(METARS.split("=\n")[:-1][::step]))
    assert contents.wind.speeds == pytest.approx([8 * KNOT, 7 * KNOT, 6 * KNOT, 5 * KNOT])
    assert contents.dropped == {"repeated_time": 3}


def test_an_undated_correction_leaves_the_month_before_alone():
    reports = ["050100Z 02009KT", "060100Z 02003KT", "050100Z 02080KT", "050100Z COR 02008KT"]
    file = "".join(f"METAR GOBD {report}=\n" for report in reports)
    assert speeds(file) == pytest.approx([9 * KNOT, 3 * KNOT, 8 * KNOT])


@pytest.mark.parametrize(("group", "speed"), [("020P99KT", 100 * KNOT), ("020P49MPS", 50)])
def test_a_wind_beyond_the_code_is_its_least_value(group, speed):
    assert speeds(f"202103050100 METAR RJAA 050100Z {group} 2000 22/15=") == [speed]


@pytest.mark.parametrize(("file", "station"), [(METARS, None), (OGIMET, None), (BULLETIN, "61679")])
@pytest.mark.parametrize("size", [1, 70])
def test_batches_may_end_anywhere(monkeypatch, file, station, size):
    whole = load(file, station=station)
    monkeypatch.setattr("harmattan.formats.text.BATCH_LENGTH", size)
    in_batches = load(file, station=station)
    assert_same_record(whole.wind, in_batches.wind)
    assert whole.dropped == in_batches.dropped


@pytest.mark.parametrize(
    "rest",
    [
        "/////KT 9999 FEW020 29/24 Q1011 BLU 27020KT",
        "9999 FEW020 29/24 Q1011 27020KT 9999",
        "AUTO /////KT //// // WHT 27020KT",
        "9999 BLACKBLU+ 27020KT",
        "CAVOK 29/24 Q1011 AT0300 27020KT",
        "/////KT 9999 TEMPO 27020KT",
    ],
)
def test_a_forecast_wind_is_no_reading(rest):
    first = "202103010100 METAR DXXX 010100Z 22008KT 9999 FEW020 29/24 Q1011 BLU 27020KT=\n"
    contents = load(f"{first}202103010200 METAR DXXX 010200Z {rest}=")
    assert contents.wind.speeds == pytest.approx([8 * 1852 / 3600])
    assert contents.dropped == {"missing": 1}
