import numpy as np
import pytest

import harmattan
from harmattan.wind.records.record import Record, Site
from tests.analyses.assessment.helpers import assess_stored, draws, hourly, read_file, warning
from tests.helpers import codes

SPEEDS = draws(100)


def with_air(site=None, kelvins=303.15, pascals=90_000.0, **options):
    temperatures, pressures = (None if v is None else np.zeros(100) + v for v in (kelvins, pascals))
    record = Record(SPEEDS, temperatures_k=temperatures, pressures_pa=pressures)
    return assess_stored(record, site, method="wasp", **options)


@pytest.mark.parametrize(
    ("options", "density", "source"),
    [
        ({"air_density": 1.0, "elevation_m": 1000}, 1.0, "request"),
        ({"elevation_m": 1000}, 1.0343, "record"),
        # ISO 2533 has 89,875 Pa and 1.1116 kg/m³ at 1,000 m.
        ({"pascals": None, "site": Site(elevation_m=1000)}, 89_875 / 287.05 / 303.15, "elevation"),
        ({"pascals": None, "kelvins": 308.15, "elevation_m": 0}, 1.1455, "elevation"),
        ({"pascals": None, "kelvins": 308.15}, 1.1455, "record"),
        ({"pascals": np.r_[90_000, np.full(99, np.nan)]}, 1.1644, "record"),
        ({"kelvins": None, "site": Site(elevation_m=1000)}, 1.1116, "elevation"),
        ({"kelvins": None, "site": Site(elevation_m=1000), "elevation_m": 0}, 1.225, "elevation"),
        ({"kelvins": None}, 1.225, "standard"),
    ],
)
def test_the_best_known_density_is_used_and_named(options, density, source):
    result = with_air(**options)
    assert result.air_density == pytest.approx(density, abs=1e-4)
    assert result.air_density_source == source
    power = pytest.approx(0.5 * density * (SPEEDS**3).mean(), rel=1e-4)
    assert result.summary.power_density == power
    assert result.heights[0].power_density == power


def test_a_pressure_reduced_to_sea_level_is_not_used_on_a_plateau():
    result = with_air(pascals=101_300.0, elevation_m=1000)
    assert result.air_density_source == "elevation"
    assert "sea_level_pressure" in codes(result)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"kelvins": None, "elevation_m": 0}, "this elevation and 15 °C"),
        ({"pascals": None}, "pressure of sea level"),
        ({"kelvins": None}, "1.225 kg/m³"),
    ],
)
def test_what_is_assumed_of_the_air_is_said(options, said):
    assert said in warning(with_air(**options), "air_density_assumed")


def test_each_month_has_the_density_of_its_windy_hours():
    # January is cold, February hot, and in both the still nights are 20 K colder than the days.
    day, february = np.arange(59 * 24) % 24 >= 12, np.arange(59 * 24) >= 31 * 24
    kelvins = 270 + 20 * february + 20.0 * day
    speeds = draws(len(day)) * day
    record = hourly(speeds, temperatures_k=kelvins, pressures_pa=np.full(len(day), 1e5))
    result = assess_stored(record, turbines=[{"name": "nps_100c_24", "hub_height_m": 2}])
    densities = 1e5 / 287.05 / np.array([290, 310])
    assert [month.air_density for month in result.months[:2]] == pytest.approx(densities)
    power = np.mean(0.5 * 1e5 / 287.05 / kelvins * speeds**3)
    assert result.summary.power_density == pytest.approx(power)
    assert result.heights[0].power_density == pytest.approx(power, rel=1e-4)


def test_air_that_was_measured_aloft_is_not_carried_up_again():
    rows = "".join(f"{speed:.1f},15,1000\n" for speed in SPEEDS)
    header = "Wind speed 100m (m/s),Temperature 98m (°C),Pressure 98m (hPa)\n"
    turbines = [{"name": "vestas_v82", "hub_height_m": 98}]
    (made,) = harmattan.assess(read_file((header + rows).encode()), turbines=turbines).turbines
    assert made.air_density == pytest.approx(1e5 / 287.05 / 288.15)


@pytest.mark.parametrize("label", ["hPa", "Pa"])
@pytest.mark.parametrize("pressure", [950, 95_000])
def test_pressure_gives_the_right_density_in_either_unit_under_either_label(label, pressure):
    rows = "".join(f"{speed:.1f},25,{pressure}\n" for speed in SPEEDS)
    contents = read_file(f"speed (m/s),temperature (°C),pressure ({label})\n{rows}".encode())
    assert assess_stored(contents.wind, method="wasp").air_density == pytest.approx(1.110, abs=1e-3)


def test_humid_air_is_lighter_and_a_gap_takes_the_usual_humidity():
    # Saturated air at 30 °C holds 30.4 g/m³ of vapour at 4,246 Pa.
    expected = (101_325 - 4246) / (287.05 * 303.15) + 0.0304
    record = Record(
        SPEEDS,
        temperatures_k=np.full(100, 303.15),
        pressures_pa=np.full(100, 101_325.0),
        humidities=np.tile([1, np.nan], 50),
    )
    assert assess_stored(record, method="wasp").air_density == pytest.approx(expected, abs=2e-4)


@pytest.mark.parametrize(
    ("options", "at_hub"),
    [
        # ISO 2533 has 1.1116 at 1,000 m and 1.2133 at 100 m.
        ({"kelvins": None, "elevation_m": 900}, 1.1116),
        ({"pascals": 101_301.0, "kelvins": 288.137}, 1.2133),
        ({"air_density": 1.0}, 1.0),
    ],
)
def test_a_turbine_runs_in_the_air_of_its_hub(options, at_hub):
    turbines = [{"name": "nps_100c_24", "hub_height_m": 100}]
    (made,) = with_air(turbines=turbines, **options).turbines
    (standard,) = with_air(turbines=turbines, air_density=1.225).turbines
    assert made.air_density == pytest.approx(at_hub, abs=1e-4)
    assert made.annual_energy_mwh == pytest.approx(
        standard.annual_energy_mwh * at_hub / 1.225, 1e-3
    )


def test_a_density_that_the_site_cannot_have_is_passed_over():
    result = with_air(pascals=60_000.0, elevation_m=0)
    assert result.air_density == pytest.approx(101_325 / 287.05 / 303.15)
    assert "implausible_air_density" in codes(result)
