"""Temperature, pressure and humidity are taken only from columns that are likely to hold them."""

import numpy as np
import pytest

from harmattan.datasets.description import describe
from tests.formats.helpers import choices, load
from tests.helpers import codes

WAVE = np.sin(np.arange(48) / 4)


def table(**columns):
    """48 rows. A pair is a mean and how far it swings, and a single number never changes."""
    series = [np.round(v[0] + v[1] * WAVE, 2) if isinstance(v, tuple) else [v] * 48
              for v in columns.values()]  # fmt: skip
    rows = (";".join(map(str, row)) for row in zip(5 + WAVE, *series, strict=True))
    return "\n".join([";".join(["ws (m/s)", *columns]), *rows])


@pytest.mark.parametrize(
    "other",
    ["Upper Temp. (C)", "Int Temp (°C)", "In Temp", "CR1000 Temp [deg C]", "PTemp_C_Avg",
     "Temp_H (m)", "Soil temperature", "Nacelle temperature", "Wet bulb temperature", "Hi Temp"],
)  # fmt: skip
@pytest.mark.parametrize("air", ["Air Temp. (C)", "temp", "Tamb", "TA_mp01_Avg"])
def test_the_temperature_is_that_of_the_air(other, air):
    contents = load(table(**{other: (39, 2), air: (3, 4)}))
    assert contents.temperature_column == air
    assert contents.wind.temperatures_k[0] == pytest.approx(276.15)


@pytest.mark.parametrize(
    "name",
    ["Temp Out", "Température sous abri", "temperature at hub height", "T2M", "T (°C)", "AirTC_Avg",
     "near-surface air temperature", "Lufttemperatur", "t5_temperature_mean", "Temp_NRG_10m"],
)  # fmt: skip
def test_usual_names_of_the_temperature(name):
    assert load(table(**{name: (20, 5)})).temperature_column == name


@pytest.mark.parametrize(
    ("name", "values", "quantity"),
    [
        ("Upper Temp. (C)", (30, 3), "temperature"),
        ("temperature", (1500, 400), "temperature"),
        ("temperature", (110, 90), "temperature"),
        ("pressure", (4, 3), "pressure"),
        ("pressure", (750, 250), "pressure"),
        ("BP_setting", 807, "pressure"),
        ("Humidity (%)", 0, "humidity"),
    ],
)
def test_a_doubtful_column_is_left_unread_with_a_warning(name, values, quantity):
    contents = load(table(**{name: values}))
    assert getattr(contents, f"{quantity}_column") is None
    assert [w.values for w in contents.warnings] == [{"case": quantity, "column": name}]


def test_a_column_whose_values_do_not_fit_gives_way_to_the_next():
    contents = load(table(**{"air pressure": (4, 1), "BP": (990, 5), "SP": (40, 30)}))
    assert (contents.pressure_column, contents.warnings) == ("BP", [])


def test_options_name_the_columns_and_the_source_lists_all_that_were_used():
    text = table(**{"Upper Temp": (30, 3), "x": (990, 4), "y": (60, 9), "lat": 6.1, "temp": (1, 1)})
    options = {"temperature_column": "upper temp", "pressure_column": "3", "humidity_column": "y"}
    source = describe(load(text, **options)).source
    assert (source.temperature_column, source.pressure_column) == ("Upper Temp", "x")
    assert (source.humidity_column, source.other_columns) == ("y", ["lat"])
    assert load(text, temperature_column="none").wind.temperatures_k is None
    assert choices(text, pressure_column="z")[0] == "pressure_column"


@pytest.mark.parametrize(
    ("hpa", "elevation_m", "is_used"),
    [(495, None, False), (650, None, True), (650, 3650, True), (807, 100, False), (955, 0, True)],
)
def test_a_density_must_suit_the_elevation(hpa, elevation_m, is_used):
    contents = load(table(**{"T (C)": (15, 4), "pressure": (hpa, 3)}), elevation_m=elevation_m)
    assert (contents.wind.pressures_pa is not None) == is_used
    assert ("implausible_air_density" in codes(contents)) != is_used
    assert contents.wind.temperatures_k is not None


@pytest.mark.parametrize(
    ("columns", "share"),
    [
        ({"RH (%)": 52.5}, 0.525),
        ({"relative_humidity": 0.525}, 0.525),
        ({"Humidité": 102}, 1),
        ({"Dew-point (C)": 0, "RHum (%)": 52.5}, 0.525),
        ({"dew point": 0, "rh": 52.5}, 0.525),
        # Saturation over water is 12.28 hPa at 10 °C and 23.39 hPa at 20 °C.
        ({"Dew point temperature": 10}, 12.28 / 23.39),
        ({"dwpf": 50}, 12.28 / 23.39),
        ({"d2m": 283.15}, 12.28 / 23.39),
    ],
)
def test_humidity_is_a_share_and_may_come_from_a_dew_point(columns, share):
    record = load(table(**{"temp (C)": 20}, **columns)).wind
    assert record.humidities[0] == pytest.approx(share, abs=0.002)


@pytest.mark.parametrize("name", ["Pod Humidity (%)", "In Hum", "specific humidity", "RH max"])
def test_other_humidities_are_not_read(name):
    assert load(table(**{name: (40, 5)})).wind.humidities is None
