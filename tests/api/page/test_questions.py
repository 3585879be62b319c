"""Turbines, references, rankings and the queue."""

import json

import numpy as np
import pytest
from playwright.sync_api import expect

from benchmarks.simulated import hourly_wind
from tests.api.live import upload, wind_csv
from tests.api.page.acts import (
    choose_files,
    download,
    files,
    make_report,
    press,
    shown_analysis,
    stored,
)

READ_CURVE = """async text => {
    const { readCurve } = await import("./page/curve.js");
    try { return readCurve(text).curve } catch (error) { return error.message }
}"""


def test_a_pasted_curve_is_read_under_its_units_or_refused_by_its_own_line(page):
    page.goto("/")
    for text in (
        "v\tP\n3\t0\n11,5\t1500\n25, 1500",
        "NREL 5 MW\nWind speed;Power\n[m/s];[kW]\n\n3;−4,2\n11,5;1500\n25;1500\n",
        "(km/h) (MW)\n10.8 0\n41.4 1.5\n90 1.5",
        "v/(m/s),P/W\n3,-800\n11.5,1500000\n25,1500000",
    ):
        curve = page.evaluate(READ_CURVE, text)
        assert curve["speeds"] == pytest.approx([3, 11.5, 25]), text
        assert curve["power_kw"] == pytest.approx([0, 1500, 1500]), text
    for text, fault in {
        "v P\nm/s kW\n3 0\n12 1,500": "Line 4 of the power curve cannot be read",
        "v P\n\n5 10\n4 20": "Line 4 of the power curve has a lower speed",
        "3 0\n5 -400\n12 850": "Line 2 of the power curve has more negative power",
        "3 0\n12 850000": "Line 2 of the power curve has more power",
        "0 3\n850 12": "Line 1 of the power curve has power with no wind",
        "3 0\n850 12": "Line 2 of the power curve has no likely speed",
        "12 850": "from 2 to 1,000 points",
    }.items():
        assert fault in page.evaluate(READ_CURVE, text)


def test_a_reference_file_and_a_curve_with_costs_become_a_yield_by_the_hour(page, client):
    wind = hourly_wind(2, 6, 17_520, np.random.default_rng(1))
    times = np.datetime64("2021-01-01T00:00") + 60 * np.arange(len(wind))
    rows = [f"{t}Z,{v:.2f},{1.1 * v:.2f}\n" for t, v in zip(times, wind, strict=True)]
    head = "time,speed 40m (m/s),speed 60m (m/s)\n"
    page.goto("/")
    choose_files(page, head + "".join(rows[:4000]))
    page.get_by_role("combobox", name="Turbine").select_option(label="My own power curve")
    page.get_by_label("Hub height").fill("70")
    curve = page.get_by_label("one point a line")
    curve.fill("v\tP\n3\t0\n11,5\t1,500")
    page.get_by_text("Cost per kWh").click()
    for label, value in {"Investment": 9e5, "each year": 2e4, "Lifetime": 20, "Disc": 8}.items():
        page.get_by_label(label).fill(f"{value:.0f}")
    page.get_by_text("Correct a short record").click()
    page.get_by_role("combobox", name="Reference").select_option("file")
    reference = files(head + "".join(rows), name="long.csv")
    page.get_by_label("Many years from nearby").set_input_files(reference)
    press(page, "Make the report")
    expect(page.locator("#question-task")).to_contain_text("Line 3 of the power curve")
    curve.fill("v\tP\nm/s\tkW\n3\t-5\n11,5\t1500\n25, 1500")
    expect(page.locator("#question-task .error")).to_be_empty()
    expect(page.locator("#curve-note")).to_contain_text("1,500 kW. Negative power is taken as 0")

    analysis = make_report(page, client)
    [asked], result = analysis["request"]["turbines"], analysis["result"]
    assert asked["power_curve"] == {"speeds": [3, 11.5, 25], "power_kw": [0, 1500, 1500]}
    assert result["long_term"]["corrected"]["mean"] == pytest.approx(1.1 * wind.mean(), rel=0.02)
    assert result["turbines"][0]["cost_per_kwh"] > 0
    assert len(download(page, "A year, hour by hour as HOMER").path().read_text().split()) == 8760
    page.go_back()
    expect(page.locator("#stored [label=References]")).to_contain_text("long.csv")


def test_queued_work_is_cancelled_and_a_ranking_uses_a_fetched_reference(page, service, worker):
    client, status = service.client, page.locator("#result-task")
    for seed, name in enumerate(("Lomé", "Kara")):
        place = {"latitude": 6.2, "longitude": 1.2} if name == "Lomé" else {}
        upload(client, wind_csv(2000, seed), name=name, height_m=10, **place)
    page.goto("/")
    press(page, "Compare sites")
    for name in ("Lomé", "Kara"):
        page.get_by_role("checkbox", name=name).check()
    press(page, "Make the report")
    expect(status).to_contain_text("Waiting in the queue…")
    service.sql("UPDATE analyses SET status = 'running', progress = 0.25")
    expect(status.get_by_role("progressbar")).to_have_attribute("value", "0.25")
    press(page, "Cancel")
    expect(status).to_contain_text("This work was cancelled.")
    assert shown_analysis(page, client)["status"] == "dismissed"

    page.go_back()
    page.get_by_text("Correct a short record").click()
    page.get_by_role("combobox", name="Reference", exact=True).select_option("nasa_power")
    press(page, "Make the report")
    expect(page.locator("#question-task")).to_contain_text("latitude and longitude of Kara")
    page.get_by_label("Reference for Kara").select_option("")
    press(page, "Make the report")
    expect(page.locator("#question-task")).to_contain_text("Waiting in the queue…")
    press(page, "Cancel")
    expect(page.locator("#question-task progress")).to_be_hidden()
    assert stored(client, "analyses")[0]["status"] == "dismissed"

    def one_year(route):
        """It is quicker to fetch than the twenty that the page asks for."""
        years = {"start_year": 2021, "end_year": 2021}
        route.continue_(post_data=json.dumps(route.request.post_data_json | years))

    page.route("**/v1/references", one_year)
    with worker():
        ranking = make_report(page, client)
    reference, _kara, lome = stored(client)
    [(site, used)] = ranking["request"]["long_term"].items()
    assert (site, used["reference_id"]) == (lome["id"], reference["id"])
    assert len(ranking["result"]["sites"]) == 2
    page.go_back()
    expect(page.locator("#stored [label=References] option")).to_have_count(1)
    expect(page.get_by_role("checkbox")).to_have_count(2)
    expect(page.locator("#earlier li")).to_have_count(4)
    page.get_by_role("link", name="Long-term reference").first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(reference["name"])


def test_extremes_can_be_told_what_the_readings_are(page, client):
    upload(client, wind_csv(3 * 8760))
    page.goto("/")
    press(page, "Use it")
    page.get_by_role("radio", name="How hard can it blow?").check()
    page.get_by_label("What the readings are").select_option("means")
    press(page, "Make the report")
    assert shown_analysis(page, client)["request"]["readings"] == "means"
