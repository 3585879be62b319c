"""Each publisher's other layouts."""

import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.wind.records.record import Site
from tests.formats.helpers import KNOT, choices, directions, load, speeds, times
from tests.formats.samples import SAMPLES
from tests.helpers import codes

FACTORS = {"m/s": 1, "kt": KNOT, "km/h": 1 / 3.6, "mph": 0.44704}
TAB = "Mast\n6.17 1.25 40\n2 2.0 15\n25 75\n1 1000 200\n2 0 800\n"


@pytest.mark.parametrize("name", SAMPLES)
def test_a_layout_is_recognised_and_read(name):
    sample = SAMPLES[name]
    contents = load(sample.text)
    record = contents.wind
    assert (contents.format, contents.unit) == (sample.format, sample.unit)
    assert record.speeds == pytest.approx(np.array(sample.speeds) * FACTORS[sample.unit])
    assert (None if record.directions is None else directions(contents)[0]) == sample.direction
    assert (None if record.times is None else times(contents)[0]) == sample.start
    assert contents.dropped == sample.dropped
    assert contents.unit_assumed == sample.format.startswith("meteostat")
    assert ("times_not_read" in codes(contents)) == (sample.start is None)


@pytest.mark.parametrize(
    ("name", "title", "site"),
    [
        ("epw of an actual year, by half hours", "Lomé, port", Site(10, 6.17, 1.25, 20)),
        ("iem with debug lines, tabs, a position and mph", "DXXX", Site(None, 6.17, 1.25, 25)),
        ("knmi daily with a station list", "BERKHOUT", Site(None, 52.644, 4.979, -2.4)),
        ("météo-france by département", "ARBENT", Site(10, 46.278, 5.669, 534)),
        ("nrg symphonie data retriever", "Ridge", Site(40, 44.325, -73.1, 120)),
        ("windographer", None, Site(80, 6.17, 1.25, 20)),
        ("metar from ogimet with its heading", "Lome (Togo)", Site(None, 6.15, 1.25, 20)),
        (
            "inmet's old export, with two names run together",
            "RECIFE",
            Site(None, -8.05, -34.95, 10),
        ),
        ("nasa power json", None, Site(10, 6.2, 30.5, 20.1)),
    ],
)
def test_the_site_comes_from_the_file(name, title, site):
    contents = load(SAMPLES[name].text)
    assert (contents.name, contents.site) == (title, site)


def test_options_override_the_file():
    text = SAMPLES["windographer"].text
    contents = load(text, name="Mine", height_m=60, latitude=-1, longitude=0, elevation_m=0)
    assert (contents.name, contents.site) == ("Mine", Site(60, -1, 0, 0))


def test_timezone_does_not_move_a_report_made_in_utc():
    contents = load(SAMPLES["metar from noaa"].text, timezone="America/New_York")
    assert times(contents)[0] == "2020-01-01T00:51"
    assert contents.wind.utc_offsets_s[0] == -5 * 3600


def test_metar_stations_and_units_may_be_mixed():
    text = (
        "202001010000 METAR UUEE 010000Z 20003MPS=\n202001010030 METAR UUEE 010030Z 20010KT=\n"
        "202001010000 METAR DXXX 010000Z 20005KT=\n202001010100 METAR UUEE 010100Z 20036KMH="
    )
    assert choices(text) == ("station", ["UUEE", "DXXX"])
    assert speeds(text, station="uuee") == pytest.approx([3, 10 * KNOT, 10])


def test_a_table_that_quotes_metars_is_still_a_table():
    assert speeds("raw_text,wind_speed_m_s\nDXXX 010000Z 20005KT 9999,2.6\n") == [2.6]


def test_open_meteo_locations_are_stations():
    text = (
        "location_id,latitude,longitude,elevation,utc_offset_seconds\n0,6.5,3.4,10,0\n1,9,7.5,476,0\n\n"
        "location_id,time,wind_speed_10m (m/s)\n0,2022-01-01T00:00,3\n1,2022-01-01T00:00,4\n"
    )
    assert choices(text) == ("station", ["0", "1"])
    assert load(text, station="1").site == Site(10, 9, 7.5, 476)


def test_joined_buoy_files_of_two_layouts_do_not_shift_the_gust_into_the_speed():
    joined = SAMPLES["ndbc continuous winds"].text + SAMPLES["ndbc before 1999"].text
    contents = load(joined.replace("YY MM DD hh WD ", "YYYY MM DD hh WD "))
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([5, 6], {"other_table": 3})


def test_a_source_is_recognised_with_its_columns_in_another_order():
    assert speeds("FH,HH,YYYYMMDD,STN\n35,1,20200101,260\n") == [3.5]
    assert speeds("sknt,valid\n10,2020-01-01 00:00\n") == pytest.approx([10 * KNOT])


def test_a_format_can_be_named():
    assert load(SAMPLES["windographer"].text, format="CSV").format == "csv"
    assert "epw" in choices("ws\n3\n", format="nonsense")[1]
    with pytest.raises(InputError, match="format=csv"):
        load("ws\n3\n", format="epw")


@pytest.mark.parametrize("text", [TAB, TAB.replace(".", ",").replace(" ", "\t"), TAB[4:]])
def test_a_tab_file_is_weighted_by_sector_and_scaled_by_its_factor(text):
    contents = load(text)
    histogram = contents.wind
    assert (contents.format, contents.site) == ("wasp_tab", Site(40, 6.17, 1.25))
    assert (histogram.edges.tolist(), histogram.sector_offset_deg) == ([0, 2, 4], 15)
    assert histogram.sector_counts == pytest.approx(np.array([[0.25, 0], [0.15, 0.6]]))
    assert histogram.counts == pytest.approx([0.4, 0.6])


def test_a_tab_file_is_named_without_its_sensors_and_day_of_export():
    assert load(TAB.replace("Mast", "Ridge | 'Spd 80m' | Created 1/2/2020")).name == "Ridge"
    assert load(TAB.replace("Mast", "<None> | 'Spd 80m'")).name is None


def test_open_meteo_json_of_several_locations_is_refused_by_name():
    one = SAMPLES["open-meteo json"].text
    with pytest.raises(InputError, match="several locations"):
        load(f"[{one},{one}]")


def test_a_tab_file_of_plain_counts_with_no_position():
    contents = load("Mast\n0 0 40\n4 1 0 0\n1 10 0 0 5\n2 30 1 2 0\n")
    assert (contents.wind.counts.tolist(), contents.site) == ([15, 33], Site(40))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("2 0 800", "2 0", "Line 6 has 2 numbers"), ("2 0 800", "1 0 800", "must rise"),
     ("2 0 800", "2 -1 800", "negative"), ("2 0 800", "2 x 800", 'Line 6 .* "x"')],
)  # fmt: skip
def test_a_damaged_tab_file_is_refused(old, new, cause):
    with pytest.raises(InputError, match=cause):
        load(TAB.replace(old, new))


def test_ghcnh_leaves_out_what_failed_a_check_but_not_what_a_validator_accepted():
    header = "STATION|DATE|wind_speed|wind_speed_Quality_Code|temperature|temperature_Quality_Code"
    flags = ["1", "s", "K", "A", "2", "7", "", "w"]
    rows = [f"X|2020-01-01T0{n}:00|{n}|{flag}|20|{'o' * (n == 3)}" for n, flag in enumerate(flags)]
    contents = load("\n".join([header, *rows]))
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([0, 3, 4, 6], {"flagged": 4})
    assert np.isnan(contents.wind.temperatures_k).tolist() == [False, True, False, False]


@pytest.mark.parametrize(
    ("format_id", "text"),
    [
        (
            "windcube_v1",
            "Altitudes(m)=\t40\t90\nDate\tTm\tVhm1\tAzim1\tVhm2\tAzim2\n"
            "06/12/2016 00:10:00\t1.5\t3\t100\t4\t110\n06/12/2016 00:20:00\t1.5\t3\t100\t5\t120\n",
        ),
        (
            "aq500",
            "AQ500 Program version=9\nLowest level(LL m)=50\nInterval(m)=40\n"
            "Data field 1: Date and Time\nData field 2,4: Speed m/s(LL to HL)\n"
            "Data field 3,5: Dir degrees(LL to HL)\n"
            "20161206  0:00,3,100,4,110\n20161206  0:10,3,100,5,120\n",
        ),
    ],
)
def test_a_profilers_heading_explains_its_columns(format_id, text):
    contents = load(text, height_m=90)
    assert (contents.format, contents.unit_assumed) == (format_id, False)
    assert (contents.wind.speeds.tolist(), directions(contents)) == ([4, 5], [110, 120])
    assert times(contents)[0] == "2016-12-06T00:00"


def test_a_source_is_known_with_its_columns_in_another_order_and_spaces_in_their_names():
    contents = load("Wind Speed,UTC Date,Climate Identifier\n18,2021-07-01 17:00,6150000")
    assert (contents.format, contents.wind.speeds.tolist()) == ("eccc", [5])


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("valid_time,u10,v10,latitude,longitude", "2021-03-01 0{}:00:00,3,4,3.0,36.75"),
        ("time,latitude,longitude,u100,v100", "2021-03-01 0{}:00:00,3.0,36.75,3,4"),
        ("time;lat;lon;U50M;V50M", "2021-03-01 0{}:00;3,0;36,75;3;4"),
        ("year,month,day,hour,temp,temp_source,wspd,wspd_source", "2021,3,1,{},20,metar,18,metar"),
        ("", "2021-03-01,{},20,15,70,0,,90,18,,1012.0,,"),
    ],
)
def test_timezone_does_not_move_an_archive_kept_in_utc(header, row):
    text = "\n".join([header, *map(row.format, range(6))]).strip()
    record = load(text, timezone="Africa/Nairobi").wind
    assert record.times[0] == np.datetime64("2021-03-01T00:00")
    assert record.clock_times()[0] == np.datetime64("2021-03-01T03:00")
    assert record.speeds == pytest.approx([5] * 6)
