"""Grids that the tests make, in the forms in which they are handed out."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import netCDF4
import numpy as np
import pytest

UNITS = {"t2m": "K", "d2m": "K", "sp": "Pa"}


@dataclass(frozen=True)
class MadeGrid:
    """`values` are by time, latitude and longitude, under ERA5's names."""

    times: np.ndarray
    latitudes: np.ndarray
    longitudes: np.ndarray
    values: dict

    def speeds(self, height_m=100):
        return np.hypot(*(self.values[f"{c}{height_m}"].astype(float) for c in "uv"))

    def during(self, rows):
        values = {name: cube[rows] for name, cube in self.values.items()}
        return replace(self, times=self.times[rows], values=values)

    def only(self, *names):
        return replace(self, values={name: self.values[name] for name in names})

    def netcdf(self, format="NETCDF4", dimensions=(0, 1, 2), **storage):
        axes = {
            "valid_time": self.times.astype("M8[s]").astype(float),
            "latitude": self.latitudes,
            "longitude": self.longitudes,
        }
        with tempfile.TemporaryDirectory() as folder:
            with netCDF4.Dataset(path := Path(folder, "made.nc"), "w", format=format) as file:
                for name, axis in axes.items():
                    file.createDimension(name, len(axis))
                    file.createVariable(name, "f8", name)[:] = axis
                file["valid_time"].units = "seconds since 1970-01-01"
                along = [list(axes)[number] for number in dimensions]
                for name, cube in self.values.items():
                    variable = file.createVariable(name, "f4", along, fill_value=np.nan, **storage)
                    variable.units = UNITS.get(name, "m s**-1")
                    variable[:] = cube.transpose(dimensions)
            return path.read_bytes()

    def grib(self, edition=1, **keys):
        eccodes = pytest.importorskip("eccodes")
        message = eccodes.codes_grib_new_from_samples(f"regular_ll_sfc_grib{edition}")
        grid = {"Ni": len(self.longitudes), "Nj": len(self.latitudes), "bitsPerValue": 24}
        for axis, values in (("latitude", self.latitudes), ("longitude", self.longitudes)):
            grid[f"{axis}OfFirstGridPointInDegrees"] = float(values[0])
            grid[f"{axis}OfLastGridPointInDegrees"] = float(values[-1])
        grid |= {"jScansPositively": int(self.latitudes[0] < self.latitudes[-1])}
        eccodes.codes_set_key_vals(
            message, grid | {"bitmapPresent": 1, "missingValue": 9999} | keys
        )
        messages = []
        for name, cube in self.values.items():
            short = {"t2m": "2t", "sp": "sp"}.get(name, name[1:] + name[0])
            eccodes.codes_set(message, "shortName", short)
            for values, time in zip(cube, self.times.tolist(), strict=True):
                eccodes.codes_set(message, "dataDate", int(f"{time:%Y%m%d}"))
                eccodes.codes_set(message, "dataTime", 100 * time.hour)
                eccodes.codes_set_values(message, np.nan_to_num(values.ravel(), nan=9999))
                messages.append(eccodes.codes_get_message(message))
        eccodes.codes_release(message)
        return b"".join(messages)


def made_grid(
    steps=48,
    latitudes=(15.0, 14.75, 14.5),
    longitudes=(-0.5, -0.25, 0.0, 0.25),
    start="2021-01-01",
    step="h",
    air=False,
    seed=1,
):
    """Wind at 10 and 100 m that differs from cell to cell."""
    rng = np.random.default_rng(seed)
    shape = (steps, len(latitudes), len(longitudes))
    strength = rng.uniform(3, 6, shape[1:])
    values = {f"{c}100": strength * rng.normal(0.4, 1, shape) for c in "uv"}
    values |= {f"{c}10": values[f"{c}100"] * rng.uniform(0.6, 0.8, shape) for c in "uv"}
    if air:
        values |= {"t2m": rng.normal(300, 3, shape), "sp": rng.normal(96_000, 300, shape)}
    times = np.datetime64(start, step) + np.arange(steps).astype(f"m8[{step}]")
    values = {name: cube.astype(np.float32) for name, cube in values.items()}
    return MadeGrid(times.astype("M8[s]"), np.array(latitudes), np.array(longitudes), values)
