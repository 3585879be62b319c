"""Means of days, held against the real hours behind them. `./run bench means` has all stations."""

from dataclasses import replace
from uuid import UUID

import numpy as np
import pytest

import harmattan
from benchmarks.accuracy.means import cases, means_of, whole_days
from harmattan.analyses.kind import Context
from harmattan.analyses.regional.request import RegionalRequest
from harmattan.analyses.regional.run import run_regional
from harmattan.datasets.map_facts import site_facts
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Site
from tests.shared_data import shared_path

TOWNS = ("dakar", "tambacounda", "kolda", "matam")


def hours_of(town):
    return whole_days(harmattan.read(shared_path(f"data/epw_senegal_{town}.epw")).wind)


@pytest.mark.parametrize("town", TOWNS)
def test_days_give_nearly_the_yield_of_their_hours_and_the_range_holds_it(town):
    days, _ = cases(hours_of(town), "Senegal")
    assert abs(days.errors[1]) < 0.6 * abs(days.error_of(days.as_readings)[1])
    assert abs(np.log1p(days.errors[1])) < 1.645 * days.budget.share("measurement")


def test_a_models_days_are_spread_less_than_a_stations():
    hours = harmattan.read(shared_path("pairs/era5_burkina.csv.gz"), unit="m/s").wind
    hours = hours.select(slice(2 * 8760))
    assert np.abs(cases(hours, "models")[0].errors).max() < 0.12
    assert cases(hours, "Burkina Faso")[0].errors[1] > 0.3


def test_kolda_keeps_its_rank_and_its_place_on_the_map_with_one_warning():
    hours = hours_of("kolda")
    winds = [replace(hours, speeds=factor * hours.speeds) for factor in (1.08, 0.92)]
    winds += [hours, means_of(hours, "D")]
    sites = {UUID(int=n): Observations(wind, Site(10)) for n, wind in enumerate(winds)}
    request = RegionalRequest(dataset_ids=list(sites), turbines=[{"name": "vestas_v47"}])
    result = run_regional(request, Context(sites.__getitem__))
    ranked = [site.dataset_id.int for site in result.sites]
    assert (ranked[0], ranked[-1]) == (0, 1)
    for warnings in (result.warnings, result.sites[ranked.index(3)].warnings):
        codes = [w.code for w in warnings if w.code in ("daily_readings", "averaged_readings")]
        assert codes == ["averaged_readings"]
    of_hours, of_days = (site_facts(sites[UUID(int=n)]) for n in (2, 3))
    assert of_days.power_density == pytest.approx(of_hours.power_density, rel=0.1)
    assert of_days.wind_class == of_hours.wind_class
