"""What pandas and xarray hold is read as a file would be."""

import subprocess
import sys
import warnings

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import harmattan
from tests.helpers import codes
from tests.shared_data import shared_path

KNOT = 1852 / 3600
HOURS = pd.date_range("2021-01-01", periods=24 * 90, freq="h")
SPEEDS = np.round(7 * np.random.default_rng(2).weibull(2, len(HOURS)), 2)
SERIES = pd.Series(SPEEDS, HOURS)
TURBINE = {"turbines": [{"name": "vestas_v47"}], "method": "justus"}
QUICK = {"methods": ["justus"]}


def array(name=None, **attrs):
    return xr.DataArray(SPEEDS, {"time": HOURS}, name=name, attrs=attrs)


def test_a_series_is_assessed_as_its_speeds_with_their_times():
    whole, apart = (
        harmattan.assess(SERIES, unit="m/s", **TURBINE),
        harmattan.assess(SPEEDS, times=HOURS, **TURBINE),
    )
    assert whole.turbines[0].exceedance == apart.turbines[0].exceedance
    assert [month.mean is not None for month in whole.months] == [True] * 3 + [False] * 9


@pytest.mark.parametrize(
    "frame",
    [
        SERIES.rename("foo (kt)"),
        SERIES.rename("wind_speed_kt").rename_axis("when"),
        SERIES.rename("ws [kt]").to_period("h"),
        SERIES.rename("ws (kt)").set_axis(HOURS.astype(str)),
        SERIES.rename("ws (kt)").astype("Float64").iloc[::-1],
        pd.DataFrame({"t": 20.0, "speed (kt)": SPEEDS, "date": HOURS}, index=np.arange(2160) + 7),
        pd.DataFrame({("speed", "kt"): SPEEDS, ("direction", "deg"): 90}, HOURS),
        pd.DataFrame({"station": "A", "time": HOURS, "ws_kt": SPEEDS}).set_index(
            ["station", "time"]
        ),
        array(units="kt"),
        array("foo", units="knots", long_name="Something"),
        array(units="kt").assign_coords(lat=14.7, lon=-17.5),
        array("sfcWind", units="kt").expand_dims(height=[10]),
        array("speed", units="kt").to_dataset().assign(direction=("time", np.full(2160, 90))),
        xr.DataArray(SPEEDS, {"time": ("obs", HOURS)}, "obs", attrs={"units": "kt"}),
    ],
    ids=lambda frame: type(frame).__name__,
)
def test_times_and_units_are_taken_from_the_object(frame):
    before = frame.copy(deep=True)
    contents = harmattan.read(frame)
    assert contents.wind.speeds == pytest.approx(SPEEDS * KNOT)
    assert (contents.wind.times == HOURS.to_numpy()).all()
    assert not contents.unit_assumed
    assert frame.equals(before)


def test_units_among_the_attributes_of_pandas_are_read():
    frame = pd.DataFrame({"a": SPEEDS, "ws": SPEEDS}, HOURS)
    frame.attrs["units"] = {"ws": "km/h", "a": "mph"}
    for wind in (harmattan.read(frame), harmattan.read(frame["ws"])):
        assert wind.wind.speeds == pytest.approx(SPEEDS / 3.6)
    chosen = harmattan.read(frame, speed_column="a")
    assert chosen.wind.speeds == pytest.approx(SPEEDS * 0.44704)


def test_the_zone_of_the_index_sets_the_instants_and_the_clock():
    local = SERIES.tz_localize("UTC").tz_convert("America/New_York")
    record = harmattan.read(local).wind
    assert (record.times == HOURS.to_numpy()).all()
    assert (record.clock_times() == local.index.tz_localize(None).to_numpy()).all()
    placed = harmattan.read(xr.DataArray(SPEEDS, {"time": local.index, "lat": 40.6}, "time")).wind
    assert (placed.clock_times() == record.clock_times()).all()
    naive = harmattan.fit(SERIES, timezone="Africa/Lagos", **QUICK)
    assert naive.summary.start.isoformat() == "2020-12-31T23:00:00+00:00"


@pytest.mark.parametrize(
    "frame", [pd.Series(SPEEDS, name=80), pd.DataFrame(SPEEDS), xr.DataArray(SPEEDS)]
)
def test_neither_a_name_nor_a_row_number_is_taken_for_a_reading(frame):
    record = harmattan.read(frame).wind
    assert (record.speeds.tolist(), record.times) == (SPEEDS.tolist(), None)


@pytest.mark.parametrize(
    "frame", [pd.Series(np.r_[np.nan, SPEEDS[1:]]), array().where(HOURS[0] < HOURS)]
)
def test_the_options_of_plain_speeds_still_go_with_an_object(frame):
    later = HOURS + pd.Timedelta(days=365)
    options = {"times": later, "directions": [90] * 2160, "unit": "kt", "height_m": 20}
    result = harmattan.fit(speeds=frame, group_by=["sector"], **options, **QUICK)
    assert result.dropped == {"missing": 1}
    assert result.summary.mean == pytest.approx(SPEEDS[1:].mean() * KNOT)
    assert result.summary.start.isoformat() == "2022-01-01T01:00:00+00:00"
    assert [group.key for group in result.groups if group.frequency] == [90]
    with pytest.raises(harmattan.InputError, match="2,160 speeds but 3 times"):
        harmattan.fit(frame, times=HOURS[:3])


def test_numbers_that_name_columns_are_no_readings():
    contents = harmattan.read(pd.DataFrame(np.c_[SPEEDS, 2 * SPEEDS]), speed_column="column 1")
    assert contents.wind.speeds == pytest.approx(2 * SPEEDS)


def test_a_datasets_place_heights_and_plainly_named_columns_are_all_read():
    columns = {"ws": ("time", SPEEDS), "direction": ("time", np.full(2160, 90))}
    contents = harmattan.read(xr.Dataset(columns, {"time": HOURS, "lat": 14.7, "lon": 342.5}))
    assert (contents.site.longitude, contents.wind.directions[0]) == (-17.5, 90)
    mast = xr.DataArray(np.c_[SPEEDS, 1.25 * SPEEDS], {"time": HOURS, "height": [40, 80]})
    assert harmattan.read(mast, height_m=80).wind.speeds == pytest.approx(1.25 * SPEEDS)


def test_what_reading_found_is_told_in_the_result():
    doubled = pd.concat([SERIES, SERIES[:5] + 1])
    result = harmattan.fit(doubled, **QUICK)
    assert result.dropped == {"repeated_time": 5}
    assert codes(harmattan.read(doubled)) <= codes(result)
    with pytest.raises(harmattan.InputError, match="The Series is empty"):
        harmattan.fit(SERIES[:0])
    with pytest.raises(harmattan.InputError, match="speed_column"):
        harmattan.fit(pd.DataFrame({"a": SPEEDS, "b": SPEEDS}, HOURS))


def test_a_reference_and_a_list_may_be_objects():
    years = pd.date_range("2018-01-01", "2021-12-31T23:00", freq="h")
    long = pd.Series(5 * np.random.default_rng(3).weibull(2, len(years)), years)
    long[HOURS] = SPEEDS
    result = harmattan.fit(SERIES, reference=long, **QUICK)
    assert result.summary.mean == pytest.approx(long.mean(), rel=0.03)
    assert harmattan.read([SERIES[:1000], SERIES[1000:]]).wind.speeds == pytest.approx(SPEEDS)


def test_a_grid_gives_its_nearest_point_and_a_models_calendar_its_dates():
    days = xr.date_range("2020-02-28", periods=96, freq="h", calendar="noleap", use_cftime=True)
    u = xr.DataArray(
        np.arange(1.0, 5).reshape(2, 2) * SPEEDS[:96, None, None] / 4,
        {"time": days, "latitude": [10.0, 11], "longitude": [0.0, 1]},
        attrs={"units": "m s**-1", "checked": True, "note": None},
    )
    grid = xr.Dataset({"u100": 0.6 * u, "v100": -0.8 * u})
    contents = harmattan.read(grid, latitude=11, longitude=0.1)
    assert contents.wind.speeds == pytest.approx(0.75 * SPEEDS[:96])
    assert (contents.site.height_m, contents.wind_origin) == (100, "modelled")
    assert contents.wind.times[24] == np.datetime64("2020-03-01")
    with pytest.raises(harmattan.AmbiguousInputError, match="latitude and longitude"):
        harmattan.read(grid)


@pytest.mark.parametrize("name", ["era5_horns_rev_1997_1999.nc", "era5_nain_packed.nc"])
def test_an_opened_netcdf_file_is_read_as_the_file_is(name):
    path = shared_path(f"data/{name}")
    with warnings.catch_warnings(action="ignore"):
        dataset = xr.load_dataset(path)
    place = {axis: float(dataset[axis].values.flat[0]) for axis in ("latitude", "longitude")}
    ours, theirs = harmattan.read(dataset, **place), harmattan.read(path, **place)
    assert ours.wind.speeds == pytest.approx(theirs.wind.speeds, abs=1e-4)
    assert (ours.wind.times == theirs.wind.times).all()
    assert (ours.site, ours.wind_origin) == (theirs.site, theirs.wind_origin)


def test_neither_library_is_needed_and_no_server_is_loaded():
    script = """
import sys
sys.modules["pandas"] = sys.modules["xarray"] = None
import harmattan
result = harmattan.fit(moments={"mean": 4, "std": 2})
assert "Rayleigh" in result._repr_html_()
assert not {"fastapi", "sqlalchemy", "matplotlib", "scipy.stats"} & sys.modules.keys()
result.to_frame()
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stderr.endswith('pip install "harmattan[pandas]".\n')
