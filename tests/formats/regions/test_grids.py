"""A whole grid, read into memory."""

import gzip
import io
from dataclasses import replace

import netCDF4
import numpy as np
import pytest

import harmattan
from harmattan.errors import InputError, LimitError
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.reading import read_region
from harmattan.limits import Limits
from harmattan.wind.cell_tables import CellTables
from tests.formats import files
from tests.formats.grids.made import made_grid
from tests.helpers import codes
from tests.shared_data import folder_cases, shared_path

GRID = made_grid(60, 15 - np.arange(9) / 4, np.arange(-4, 6) / 4, start="2020-12-31", air=True)
"""More than one tile, across Greenwich and across the new year."""


def region(*contents, limits=None, **options):
    named = [(f"{number}.nc", io.BytesIO(data)) for number, data in enumerate(contents)]
    return read_region(named, RegionOptions(**options), limits or Limits())


def tables(found):
    return CellTables.side_by_side(list(found.grid.tables()))


def turned(grid):
    """From south to north, and from 0° to 360°."""
    order = np.argsort(grid.longitudes % 360)
    values = {name: cube[:, ::-1, order] for name, cube in grid.values.items()}
    axes = {"latitudes": grid.latitudes[::-1], "longitudes": grid.longitudes[order] % 360}
    return replace(grid, values=values, **axes)


@pytest.mark.parametrize(
    "make",
    [
        lambda: [GRID.netcdf("NETCDF3_CLASSIC", dimensions=(2, 1, 0))],
        lambda: [gzip.compress(turned(GRID).netcdf(zlib=True, chunksizes=(7, 4, 3)))],
        lambda: [GRID.grib()],
        lambda: [files.zipped({name: GRID.only(name).netcdf() for name in GRID.values})],
        lambda: [GRID.during(rows).netcdf() for rows in (slice(20, None), slice(30))],
    ],
    ids=["transposed", "turned", "GRIB", "by variable", "overlapping"],
)
def test_every_form_gives_the_same_grid(make):
    found = region(*make())
    grid = found.grid
    assert grid.latitudes.tolist() == GRID.latitudes.tolist()
    assert grid.longitudes.tolist() == GRID.longitudes.tolist()
    assert (grid.height_m, grid.layer_m, grid.wind_origin) == (100, (10, 100), "modelled")
    assert grid.times.tolist() == GRID.times.tolist()
    assert grid.means == pytest.approx(GRID.speeds().mean(axis=0).ravel(), abs=1e-3)
    cell = found.load("13,1.25")
    assert cell.wind.speeds == pytest.approx(GRID.speeds()[:, -1, -1], abs=2e-3)
    assert cell.wind.pressures_pa == pytest.approx(GRID.values["sp"][:, -1, -1], abs=1.1)
    assert [level.height_m for level in cell.mast.profile] == [10, 100]


def test_the_tables_hold_the_sums_of_each_month():
    found, cell = tables(region(GRID.netcdf())), 77
    low, high, t, p = (
        cube.reshape(60, -1)[24:, cell]
        for cube in (GRID.speeds(10), GRID.speeds(), GRID.values["t2m"], GRID.values["sp"])
    )
    windy, density = (low > 3) & (high > 3), p / (287.05 * t)
    expected = {
        "levels": [[36, v.sum(), (v**3).sum()] for v in (low, high)],
        "layer": [windy.sum(), low[windy].sum(), high[windy].sum()],
        "air": [36, density.sum(), t.sum(), p.sum(), (high**3).sum(), high**3 @ density],
    }
    for name, sums in expected.items():
        assert getattr(found, name)[cell, 0] == pytest.approx(np.array(sums), rel=1e-3)
    assert found.counts[cell].sum(axis=1).tolist() == [36, *[0] * 10, 24]
    assert found.counts[cell, 0] @ found.speeds == pytest.approx(high.sum(), rel=2e-3)
    assert found.year_numbers.tolist() == [2020, 2021]
    assert found.years[cell, :, :, 0].sum(axis=1).tolist() == [24, 36]


def test_more_than_a_year_is_kept_in_spans_and_added_up():
    long = made_grid(9000, [5], [1, 2]).only("u10", "v10")
    found = region(long.netcdf())
    assert found.load("5,2").wind.speeds == pytest.approx(long.speeds(10)[:, 0, 1], abs=2e-3)
    assert tables(found).counts[1].sum(axis=1)[:2].tolist() == [744 + 240, 672]


def test_uneven_steps_are_weighted_by_their_time():
    uneven = GRID.during(np.flatnonzero(np.isin(np.arange(60) % 3, [0, 1])))
    found = tables(region(uneven.netcdf()))
    assert found.plain[0, 0] == 40
    assert found.counts[0].sum() == pytest.approx(found.levels[0, :, 1, 0].sum(), rel=1e-5)


def test_masked_cells_are_no_sites():
    values = {name: cube.copy() for name, cube in GRID.values.items()}
    values["u100"][:, 0, :3] = values["v100"][:10, 1, 0] = np.nan
    found = region(replace(GRID, values=values).netcdf())
    assert (len(found.sites), found.sites[0].id, found.sites[7].count) == (87, "15,-0.25", 50)
    assert found.grid.site(found.grid.nearest(15, -0.9)).id == "14.75,-1"
    assert not tables(found).counts[:3].any()


@pytest.mark.parametrize(
    ("bbox", "longitudes", "edges"),
    [("-40,0,30,1", [-30, 0, 30], [-30, 30]), ("150,0,-150,1", [150, 180, 210], [150, -150])],
)
def test_a_box_may_cross_either_end_of_the_longitudes(bbox, longitudes, edges):
    world = made_grid(4, [-1, 0, 1], np.arange(0, 360, 30))
    found = region(world.netcdf(), bbox=bbox)
    assert (found.grid.longitudes.tolist(), found.bbox[::2]) == (longitudes, edges)
    means = world.speeds().mean(axis=0)[[2, 1]][:, np.array(longitudes) // 30]
    assert found.grid.means == pytest.approx(means.ravel(), abs=2e-3)


def test_options_choose_the_level_and_the_unit():
    found = region(GRID.netcdf(), height_m=10, unit="kt")
    assert found.sites[0].mean == pytest.approx(GRID.speeds(10)[:, 0, 0].mean() * 0.5144, rel=1e-3)
    assert found.load(found.sites[0].id).wind.speeds.mean() == pytest.approx(found.sites[0].mean)


@pytest.mark.parametrize(
    ("contents", "options", "cause"),
    [
        ([GRID], {"bbox": "10,10,20,20"}, "No cell lies within bbox"),
        ([GRID], {"height_m": 80}, 'height_m as one of: "10", "100"'),
        ([GRID], {"latitude": 14}, "no use for latitude"),
        ([GRID.only("u10", "t2m")], {}, "one component"),
        ([GRID.only("u10"), GRID.only("v10").during(slice(9))], {}, "lack northward_wind at 10 m"),
        ([GRID, replace(GRID, latitudes=GRID.latitudes + 0.1)], {}, '"1.nc" is on another grid'),
        ([made_grid(), made_grid(start="2019-01", step="M")], {}, "Means of days or of months"),
    ],
)
def test_what_cannot_be_one_grid_is_refused_by_its_cause(contents, options, cause):
    with pytest.raises(InputError, match=cause):
        region(*(grid.netcdf() for grid in contents), **options)


def test_the_limit_counts_the_cells_within_the_box():
    data, limits = GRID.netcdf(), Limits(max_cell_hours=90 * 60 - 1)
    with pytest.raises(LimitError, match="5,400 cell-hours"):
        region(data, limits=limits)
    assert len(region(data, limits=limits, bbox="0,0,9,20").sites) == 54


def test_a_header_is_refused_before_anything_is_unpacked(tmp_path):
    """Its chunks were never written, and would unpack to 160 GB."""
    with netCDF4.Dataset(path := tmp_path / "header.nc", "w") as file:
        for name, size in {"time": 200_000, "lat": 250, "lon": 400}.items():
            file.createDimension(name, size)
            file.createVariable(name, "f8", name)[:] = np.arange(size) / 4
        file["time"].units = "days since 1900-01-01"
        for name in ("u10", "v10"):
            file.createVariable(name, "f4", ("time", "lat", "lon"), zlib=True)
    with pytest.raises(LimitError, match="20,000,000,000 cell-hours"):
        region(path.read_bytes())


@pytest.mark.parametrize(("path", "entry"), folder_cases("grids"))
def test_real_regions(path, entry):
    found, sizes = region(path.read_bytes()), entry["dimensions"]
    assert len(found.sites) == (sizes.get("stations") or sizes["latitude"] * sizes["longitude"])
    assert ("vector_means" in codes(found)) == ("mean vectors" in entry["notes"])
    by_place = {(site.latitude, site.longitude): site for site in found.sites}
    for cell in entry["cells"].values():
        site = by_place[cell["latitude"], cell["longitude"]]
        assert (site.count, site.height_m) == (cell["count"], cell.get("height_m"))
        assert site.mean == pytest.approx(cell["mean"], rel=2e-4)
        assert found.load(site.id).wind.speeds.mean() == pytest.approx(site.mean)


def test_a_real_cells_tables_give_the_shear_and_the_air_of_its_own_assessment():
    path = shared_path("grids/era5_berlin_packed.nc")
    own = harmattan.assess(harmattan.read(path, latitude=52.35, longitude=13.6))
    found = tables(region(path.read_bytes()))
    _, lower, upper = found.layer[-1].sum(axis=0)
    *_, cubes, powers = found.air[-1].sum(axis=0)
    assert np.log10(upper / lower) == pytest.approx(own.shear.exponent, rel=1e-3)
    assert powers / cubes == pytest.approx(own.air_density, rel=0.01)
