"""From a grid or a table of stations to a map, and from the map to a site's report."""

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.api.page.acts import choose_files, download, fact, press, shown_analysis, stored
from tests.formats.grids.made import made_grid

# Where the browser itself draws the map's area in the image.
AREA = """async image => {
    const svg = new DOMParser().parseFromString(atob(image.src.split(",")[1]), "image/svg+xml");
    const drawn = document.body.appendChild(svg.documentElement);
    const whole = drawn.getBoundingClientRect();
    const area = drawn.querySelector("#map-area").getBoundingClientRect();
    drawn.remove();
    const scale = image.width / whole.width;
    return [area.x - whole.x, area.y - whole.y, area.width, area.height].map(px => px * scale);
}"""


def click_map(page, box, latitude, longitude):
    image, (west, south, east, north) = page.locator("img.map"), box
    # A page of its own, whose policy lets the drawing's styles through.
    bare = page.context.new_page()
    bare.set_content(
        image.evaluate("image => Object.assign(image.cloneNode(), {width: image.width}).outerHTML")
    )
    left, top, width, height = bare.locator("img").evaluate(AREA)
    bare.close()
    x, y = (longitude - west) / (east - west), (north - latitude) / (north - south)
    image.click(position={"x": left + x * width, "y": top + y * height})


def test_a_grid_becomes_a_map_and_a_click_the_report_of_that_cell(page, client):
    grid = made_grid()
    page.goto("/")
    choose_files(page, grid.netcdf(), name="era5.nc")
    expect(fact(page, "Cells of the grid")).to_have_text("12")
    page.get_by_role("combobox", name="Turbine").select_option("vestas_v47")
    press(page, "Make the map")
    expect(page.locator("img.map")).to_be_visible()
    atlas = shown_analysis(page, client)["result"]
    assert download(page, "The map, for a GIS as GeoTIFF").path().read_bytes()[:2] == b"II"
    click_map(page, atlas["map_bbox"], 14.55, -0.2)

    expect(page.get_by_role("heading", level=1)).to_have_text("era5, 14.5°N 0.25°W")
    result = shown_analysis(page, client)["result"]
    assert (result["site"]["latitude"], result["site"]["longitude"]) == (14.5, -0.25)
    speeds = np.hypot(grid.values["u100"], grid.values["v100"])[:, 2, 1]
    assert result["summary"]["mean"] == pytest.approx(speeds.mean(), rel=0.005)
    of_cell = atlas["sites"]["values"]["p50_mwh"][9]
    assert result["turbines"][0]["annual_energy_mwh"] == pytest.approx(of_cell, rel=0.01)

    page.get_by_role("link", name="Records and results").click()
    page.locator("#stored select").select_option(stored(client, "regions")[0]["id"])
    press(page, "Delete it")
    expect(page.get_by_role("dialog")).to_contain_text("Map of a region")
    press(page.get_by_role("dialog"), "Delete")
    expect(page.locator("#stored [label=Regions]")).to_have_count(0)
    assert (stored(client, "regions"), len(stored(client))) == ([], 1)


def test_a_table_of_stations_is_mapped_whole_and_a_station_chosen_from_a_list(page, client):
    rows = (
        f"{name},{latitude},-16,2021-01-{day:02},{factor * (1 + day % 7)}\n"
        for name, latitude, factor in (("Podor", 16.6, 1), ("Kolda", 12.9, 2))
        for day in range(1, 32)
    )
    page.goto("/")
    choose_files(page, "station,latitude,longitude,date,speed\n" + "".join(rows))
    press(page, "Map them all")
    expect(fact(page, "Stations")).to_have_text("2")
    page.get_by_label("Unit of the speeds").select_option("kt")
    press(page, "Make the map")
    page.get_by_label("A site of this region").select_option(label="2. Podor")
    press(page, "Make its report")
    expect(page.get_by_role("heading", level=1)).to_have_text("Podor")
    assert shown_analysis(page, client)["result"]["summary"]["max"] == pytest.approx(
        7 * 1852 / 3600
    )
    assert len(stored(client, "regions")) == 1
