"""An atlas sums tables, and an assessment readings. They must agree."""

import io
from dataclasses import replace
from functools import cache
from uuid import uuid4

import numpy as np
import pytest

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.atlas.request import AtlasRequest
from harmattan.analyses.atlas.run import run_atlas
from harmattan.analyses.kind import Context
from harmattan.errors import InputError
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.reading import read_region
from harmattan.i18n import speaking
from harmattan.limits import Limits
from harmattan.reasons import failure_for_person
from harmattan.wind.records.record import Site
from tests.formats.grids.made import made_grid
from tests.shared_data import shared_path

COSTS = {"capital": 1e6, "yearly": 2e4, "lifetime_years": 20, "discount_rate_pct": 8}
V47 = {"name": "vestas_v47", "hub_height_m": 55, "losses_pct": 12, "costs": COSTS}
TALL = V47 | {"hub_height_m": 120, "regulation": "stall"}


def region_of(data, **options):
    return read_region([("made", io.BytesIO(data))], RegionOptions(**options), Limits())


@cache
def real(name, bbox=None):
    return region_of(shared_path(f"grids/{name}").read_bytes(), bbox=bbox)


def atlas(region, stations=(), **options):
    stored = {uuid4(): station for station in stations}
    request = AtlasRequest(region_id=uuid4(), check_dataset_ids=list(stored), **options)
    return run_atlas(request, Context(stored.__getitem__, load_region=lambda _: region))


def assessed(region, site_id, height_m, turbine, **options):
    request = AssessmentRequest(
        dataset_id=uuid4(), heights_m=[height_m], turbines=[turbine], **options
    )
    result = run_assessment(request, Context(lambda _: region.load(site_id)))
    [wind], [made] = result.heights, result.turbines
    return {name: getattr(wind, name) for name in ("mean", "power_density", "shape", "scale")} | {
        "capacity_factor": made.capacity_factor,
        "p50_mwh": made.annual_energy_mwh,
        "p90_mwh": made.exceedance[-1].p90_mwh,
        "cost_per_kwh": made.cost_per_kwh,
    }


def assert_agrees(region, height_m=80, turbine=V47, **options):
    """At the best site and the worst that makes anything."""
    result = atlas(region, height_m=height_m, turbine=turbine, **options)
    rows = [row for row in result.rows(result.ranking) if row["capacity_factor"] > 0.001]
    for row in (rows[0], rows[-1]):
        expected = assessed(region, row["id"], height_m, turbine, **options)
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=0.01)
    return result


@pytest.mark.parametrize(
    ("name", "bbox", "options"),
    [
        ("era5_berlin_packed.nc", None, {}),
        ("era5_berlin_packed.nc", None, {"height_m": 150, "turbine": TALL, "months": [6, 7]}),
        ("era5_berlin_packed.nc", None, {"roughness_m": 0.3, "uncertainty_pct": {"losses": 5}}),
        ("era5_bengal_new_store.nc", "88,20,91,24", {}),
        ("gfs_mediterranean.grb", None, {"shear_exponent": 0.12}),
        ("era5_lion_monthly_expver.nc", None, {}),
        ("merra2_brazil_monthly_files.zip", None, {"months": [1, 2]}),
    ],
)
def test_a_real_cell_is_within_one_per_cent_of_its_assessment(name, bbox, options):
    assert_agrees(real(name, bbox), **options)


@pytest.mark.parametrize(
    ("steps", "step"), [(6 * 365 + 1, "D"), (150, "D"), (24 * 33, "h"), (100, "h"), (72, "M")]
)
def test_cells_with_their_own_air_and_shear_agree_at_any_step(steps, step):
    made = made_grid(steps, step=step, air=True)
    made.values["sp"] *= np.linspace(0.7, 1.05, 12, dtype="f4").reshape(3, 4)
    made.values["t2m"] += 15 * np.cos(np.linspace(0, 12, steps, dtype="f4"))[:, None, None]
    result = assert_agrees(region_of(made.netcdf()))
    assert result.measured_shear_count


def test_cells_with_gaps_or_faulty_air_or_shear_are_assessed_as_their_datasets_are():
    made = made_grid(24 * 70, latitudes=(15.0,), longitudes=np.arange(6.0), air=True)
    for component in "uv":
        made.values[f"{component}100"][24 * 20 :, 0, 1] = np.nan
        made.values[f"{component}10"][:, 0, 2] = 0.1 * made.values[f"{component}100"][:, 0, 2]
        made.values[f"{component}100"][:, 0, 5] = np.nan
    made.values["sp"][:, 0, 3] = 52_000
    made.values["t2m"][:, 0, 4] = np.nan
    result = atlas(region := region_of(made.netcdf()), height_m=80, turbine=V47)
    rows = list(result.rows(range(result.site_count)))
    assert len(rows) == 5
    for row in rows:
        expected = assessed(region, row["id"], 80, V47)
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=0.01)
    assert "shear_unused" in rows[2]["warnings"]
    assert "air_density_assumed" in rows[3]["warnings"]
    assert rows[0]["warnings"] == "uneven_seasons modelled_wind"
    assert np.isnan(result.raster("mean")).tolist() == [[False] * 5 + [True]]


@pytest.mark.parametrize("origin", ["modelled", "measured"])
def test_a_season_that_was_read_twice_counts_once_in_the_shear_too(origin):
    made = made_grid(24 * 455, latitudes=(15.0,), longitudes=(0.0, 0.25))
    winter = made.times.astype("M8[M]").astype(int) % 12 < 3
    for component in "uv":
        made.values[f"{component}10"][winter] *= 0.6
    assert_agrees(region_of(made.netcdf(), height_m=10), 150, TALL, wind_origin=origin)


def test_a_short_grid_of_measurements_follows_each_cells_own_fit():
    made = made_grid(60, latitudes=(15.0,), longitudes=(0.0, 0.25))
    assert_agrees(region_of(made.netcdf(), wind_origin="measured"))


def test_stations_are_assessed_one_by_one():
    result = assert_agrees(real("bangladesh_stations_monthly.csv"), height_m=30)
    assert (result.site_count, result.grid, result.wind_origin) == (35, None, "measured")
    assert "height_assumed" in [warning.code for warning in result.warnings]


def test_the_best_sites_are_those_of_the_chosen_layer():
    made = made_grid(24 * 31)
    result = atlas(region_of(made.netcdf()), rank_by="mean")
    means = made.speeds().mean(axis=0)
    np.testing.assert_allclose(result.raster("mean"), means, rtol=1e-3)
    expected = np.sort(means, axis=None)[::-1][:10]
    assert [site.mean for site in result.best] == pytest.approx(expected, rel=1e-3)
    assert [site.rank for site in result.best] == list(range(1, 11))
    assert [layer.name for layer in result.layers] == ["mean", "power_density", "shape", "scale"]


def test_means_of_u_and_v_are_flagged():
    result = atlas(real("era5_lion_monthly_expver.nc"))
    assert "vector_means" in [warning.code for warning in result.warnings]
    assert "vector_means" in result.best[0].warnings


def test_a_station_is_held_against_its_cell_at_its_own_height_on_the_days_that_they_share():
    made = made_grid(24 * 90)
    made.values["u10"][24 * 31 :] *= 0.5
    region, january = region_of(made.netcdf()), made.speeds(10)[: 24 * 31, 1, 2]
    cell = region.load("14.75,0")
    record = replace(cell.wind.select(slice(24 * 31)), speeds=1.25 * january)
    station = replace(cell, given=record, load_mast=None, site=Site(10, 14.7, 0.05))
    result = atlas(region, [station, replace(station, site=Site(10, 50, 0))])
    inside, outside = result.checks
    assert (inside.site_id, inside.shared_days) == ("14.75,0", 31)
    assert inside.modelled == pytest.approx(january.mean(), rel=1e-3)
    assert inside.difference_pct == pytest.approx(-20, abs=0.1)
    assert (outside.measured, outside.modelled) == (pytest.approx(inside.measured), None)
    assert "stations_unmatched" in [warning.code for warning in result.warnings]


def test_months_that_the_grid_lacks_are_refused():
    with pytest.raises(InputError, match="No reading lies in the months 7"):
        atlas(region_of(made_grid().netcdf()), months=[7])


def test_where_no_station_can_be_assessed_a_person_is_told_why():
    region = region_of(b"station,time,speed\nA,2021-03-01,4\nB,2021-03-01,6\n")
    with pytest.raises(InputError, match=r"^A could not be assessed") as raised:
        atlas(region, months=[7])
    with speaking("fr"):
        said = failure_for_person(raised.value.as_failure()).replace("\u00a0", " ")
    assert said.startswith("À la station « A » : Aucun relevé ne tombe dans les mois demandés (7).")
