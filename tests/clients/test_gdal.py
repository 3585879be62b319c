"""Through GDAL's OAPIF driver."""

import re
import sqlite3
from contextlib import closing

import pytest

from tests.api.live import running_service, upload
from tests.tools import run, tool

LOCATED = 25


@pytest.fixture(scope="module")
def atlas(new_database):
    """The newest sites, which fill the first page, have no height, times or directions."""
    with running_service(new_database()) as service:
        service.client.headers.update(service.new_key("default"))
        for number in range(LOCATED):
            site = {"name": f"Kédougou {number}", "longitude": -number, "latitude": number / 2}
            if number < 10:
                upload(service.client, height_m=10, **site)
            else:
                upload(service.client, b"speed (m/s)\n2\n4\n6\n", **site)
        yield service


def gdal(atlas, program, *arguments):
    key = atlas.client.headers["authorization"].split()[1]
    done = run(tool(program), *arguments, GDAL_HTTP_USERPWD=f"gis:{key}", CPL_DEBUG="HTTP")
    assert not re.search("ERROR|Warning", done.stderr), done.stderr
    return done


def test_ogrinfo_finds_typed_columns_even_where_the_first_page_is_null(atlas):
    layer = (f"OAPIF:{atlas.address}/ogc", "sites", "-oo", "PAGE_SIZE=10")
    report = gdal(atlas, "ogrinfo", "-ro", "-so", *layer).stdout
    assert "Geometry: Point" in report
    assert f"Feature Count: {LOCATED}" in report
    assert "Extent: (-24.000000, 0.000000) - (0.000000, 12.000000)" in report
    columns = dict(re.findall(r"^(\w+): (String|Real|Integer|DateTime)\b", report, re.MULTILINE))
    reals = ("height_m", "coverage", "mean", "shape", "scale", "prevailing_direction_deg")
    others = {"name": "String", "wind_class": "Integer", "start": "DateTime", "report": "String"}
    assert columns.items() >= (dict.fromkeys(reals, "Real") | others).items()


def test_ogr2ogr_copies_several_pages_into_a_geopackage(atlas, tmp_path):
    package = tmp_path / "sites.gpkg"
    done = gdal(atlas, "ogr2ogr", package, f"OAPIF:{atlas.address}/ogc", "-oo", "PAGE_SIZE=10")
    assert len(set(re.findall(r"cursor=([\w-]+)", done.stderr))) == 2
    with closing(sqlite3.connect(package)) as database:
        rows = database.execute("SELECT name, mean, height_m, start FROM sites").fetchall()
    assert [row[0] for row in rows] == [f"Kédougou {n}" for n in reversed(range(LOCATED))]
    assert rows[0][1:] == (4, None, None)
    assert rows[-1][2:] == (10, "2021-01-01T00:00:00.000Z")


def test_a_spatial_filter_reaches_the_service(atlas):
    layer = (f"OAPIF:{atlas.address}/ogc", "sites", "-spat", -4.5, 0, -2.5, 5)
    done = gdal(atlas, "ogrinfo", "-ro", "-q", *layer)
    assert re.findall(r"POINT \((.*)\)", done.stdout) == ["-4 2", "-3 1.5"]
    assert "bbox=-4.5,0,-2.5,5" in done.stderr


@pytest.mark.parametrize("format", ["geojson", "csv"])
def test_the_download_opens_as_points(atlas, tmp_path, format):
    file = tmp_path / f"sites.{format}"
    file.write_bytes(atlas.client.get("/v1/sites", params={"format": format}).content)
    axes = ("-oo", "X_POSSIBLE_NAMES=longitude", "-oo", "Y_POSSIBLE_NAMES=latitude")
    report = gdal(atlas, "ogrinfo", "-al", "-q", file, *(axes if format == "csv" else ())).stdout
    points = re.findall(r"POINT \((.*)\)", report)
    assert (len(points), points[0]) == (LOCATED, "-24 12")
