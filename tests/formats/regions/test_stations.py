"""Every station of a table or an archive."""

import io

import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.reading import read_region
from harmattan.limits import Limits
from tests.formats import files
from tests.formats.helpers import load
from tests.helpers import codes
from tests.shared_data import data_file

TABLE = b"""station,name,lat,lon,time,speed (m/s)
61641,Dakar,14.7,-17.5,2021-03-01 00:00,4
65387,Lome,6.2,1.3,2021-03-01 00:00,2
9,Empty,9,9,2021-03-01 00:00,
61641,Dakar,14.7,-17.5,2021-03-01 01:00,6
65387,Lome,6.2,1.3,2021-03-01 01:00,3
"""


def region(data, **options):
    return read_region([("", io.BytesIO(data))], RegionOptions(**options), Limits())


def means(found):
    return {site.id: (site.count, site.mean) for site in found.sites}


def record(year, *speeds):
    rows = (f"{year}-03-01 0{hour}:00,{speed}\n" for hour, speed in enumerate(speeds))
    return f"time,speed (m/s)\n{''.join(rows)}".encode()


def test_a_table_gives_each_station_with_its_name_and_place():
    found = region(TABLE, name="Coast", height_m=10)
    assert means(found) == {"61641": (2, 5), "65387": (2, 2.5)}
    assert (found.name, found.bbox) == ("Coast", [-17.5, 6.2, 1.3, 14.7])
    lome = found.load("lome")
    assert (lome.name, lome.site.height_m, lome.wind.speeds.tolist()) == ("Lome", 10, [2, 3])
    assert list(means(region(TABLE, bbox="0,0,10,10"))) == ["65387"]


def test_files_that_name_no_station_are_known_by_their_own_names():
    archive = {
        "Saint-Louis_2020.csv": record(2020, 1, 2),
        "Saint-Louis_2021.csv": record(2021, 3, 4),
        "kolda/2020-03.csv": record(2020, 5, 6),
        "61641.csv": record(2020, 7, 8),
        "notes.txt": b"Nothing of the wind.\n",
    }
    found = region(files.zipped(archive))
    assert means(found) == {"Saint-Louis": (4, 2.5), "kolda": (2, 5.5), "61641": (2, 7.5)}
    assert {"files_passed_over", "stations_unplaced"} <= set(codes(found))


def test_a_column_is_a_station_only_if_the_user_says_so():
    table = b"date,Dakar,Kolda\n2021-03-01,4.5,2\n2021-03-02,5.5,\n2021-03-03,5,3\n"
    with pytest.raises(InputError, match="stations_in_columns"):
        region(table)
    assert means(region(table, stations_in_columns=True)) == {"Dakar": (3, 5), "Kolda": (2, 2.5)}


def test_two_records_of_one_station_must_agree():
    archive = {"a_2020.csv": record(2020, 1, 2, 3), "a_2021.csv": record(2020, 7, 8, 9)}
    with pytest.raises(InputError, match=r'station "a".*other speeds for the same times'):
        region(files.zipped(archive))


def test_further_files_are_read_under_the_first_options_but_for_one_stations_own():
    first = RegionOptions(unit="kt", exclude=["2021-03-01/2021-03-02"], station="A", height_m=2)
    later = RegionOptions(timezone="Africa/Dakar").after(first.stored())
    assert later == RegionOptions(unit="kt", exclude=first.exclude, timezone="Africa/Dakar")


def test_one_position_cannot_be_that_of_every_station():
    with pytest.raises(InputError, match="PATCH"):
        region(TABLE, latitude=5, longitude=5)


def test_the_stations_of_a_netcdf_file():
    speeds = (("time", "station"), [[1.0, 4], [2, 5], [3, 6]], {"standard_name": "wind_speed"})
    axes = {"lat": (("station",), [14.5, 6.0], {}), "lon": (("station",), [343.0, 1.0], {})}
    clock = (("time",), np.arange(3.0), {"units": "hours since 2020-01-01"})
    found = region(files.classic_netcdf({"time": clock, "wind": speeds, **axes}))
    assert means(found) == {"14.5,-17": (3, 2), "6,1": (3, 5)}


def test_a_real_table_gives_what_each_station_gives_alone():
    data = data_file("ghana_gmet_daily.csv").read_bytes()
    found = region(data, unit="m/s")
    assert len(found.sites) == 21
    alone = load(data, station="37", unit="m/s")
    assert found.load("37").wind.speeds.tolist() == alone.wind.speeds.tolist()
