"""A check reaches every result that it bears on, and no other."""

import numpy as np
import pytest

import harmattan
from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.exports.wind_climate import ExportedWind, sector_weibull, wasp_tab
from harmattan.warnings import provisional_because
from harmattan.wind.site.turbines import PowerCurve
from tests.analyses.extremes.test_checks import wind
from tests.analyses.extremes.test_extremes import GUSTS, csv, stamps
from tests.helpers import codes

SPEEDS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 25]
POWER_KW = [0, 70, 150, 320, 520, 750, 980, 1400, 1700, 2000, 2000]


def slip_in(power_kw, speeds=SPEEDS):
    return PowerCurve(np.array(speeds, float), np.array(power_kw, float)).slip()


@pytest.mark.parametrize(
    ("changes", "point"),
    [
        ({}, None),
        ({7: 1.4, 8: 1.7, 9: 2, 10: 2}, 7),
        ({2: 1500}, 3),
        ({5: 75}, 5),
        ({6: 0}, 6),
        ({1: 0.07, 2: 0.15, 3: 0.32, 4: 0.52}, 5),
        ({9: 20_000}, 9),
    ],
)
def test_a_slip_in_a_power_curve_is_found_where_it_is(changes, point):
    assert slip_in([changes.get(n, power) for n, power in enumerate(POWER_KW)]) == point


def test_real_curves_have_no_slip_however_they_fall_off():
    curves = [turbine.power_curve for turbine in built_in_turbines().values()]
    assert {slip_in(curve.power_kw, curve.speeds) for curve in curves} == {None}
    assert slip_in([*POWER_KW, 1500, 900, 300, 50, 0], [*SPEEDS, 27, 29, 31, 33, 34]) is None
    assert slip_in([0, 0, 2000, 2000, 0], [0, 8, 8, 15, 15]) is None


def test_a_curve_with_a_slip_is_accepted_and_makes_the_verdict_provisional():
    curve = {"speeds": SPEEDS, "power_kw": [*POWER_KW[:7], 1.4, 1.7, 2, 2]}
    result = harmattan.assess(
        weibull={"shape": 2, "scale": 8},
        height_m=80,
        turbines=[{"power_curve": curve, "hub_height_m": 80}],
    )
    [warning] = filter(provisional_because, result.warnings)
    assert "from 980 kW at 9 m/s to 1.4 kW at 10 m/s" in warning.message


def test_the_faults_of_september_are_not_those_of_spring():
    speeds = wind(8760)
    speeds[1600], speeds[1700:1750], speeds[2300:3500] = 60, 3, np.nan
    contents = harmattan.read(csv("time,speed (m/s)", stamps(8760, 1), speeds))
    faults = {"spikes", "spikes_set_aside", "stuck_sensor", "low_coverage"}
    assert faults <= codes(harmattan.fit(contents, months=[9, 10, 11], methods=["justus"]))
    assert not faults & codes(harmattan.fit(contents, months=[3, 4, 5], methods=["justus"]))


def test_an_assumed_unit_is_named_in_every_result():
    speeds = (3.6 * wind(2 * 8766)).round()
    text = csv("time,speed,gust (km/h)", stamps(len(speeds), 1), speeds, 2 * speeds)
    contents = harmattan.read(text)
    assert (contents.unit, contents.unit_assumed) == ("km/h", True)
    exported = ExportedWind.of(contents.observations())
    for result in (harmattan.assess(contents), harmattan.extremes(contents), exported):
        assert "taken to be in km/h" in result.warnings[0].message


def test_means_of_u_and_v_are_warned_of_everywhere_and_give_no_class():
    u, v = np.random.default_rng(1).normal(3, 3, (2, 1096)).round(2)
    contents = harmattan.read(csv("date,u10 (m/s),v10 (m/s)", stamps(1096), u, v))
    exported = ExportedWind.of(contents.observations())
    extreme, assessed = harmattan.extremes(contents, **GUSTS), harmattan.assess(contents)
    fits = (
        harmattan.fit(contents, methods=["justus"]),
        harmattan.mixtures(contents, max_components=1),
    )
    for result in (*fits, assessed, extreme, sector_weibull(exported)):
        assert [warning.code for warning in result.warnings].count("vector_means") == 1
    assert "vector_means" in wasp_tab(exported).splitlines()[0]
    assert {extreme.turbine_class, *(height.wind_class for height in assessed.heights)} == {None}
