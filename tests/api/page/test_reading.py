"""What is on the screen is what is used."""

import re

import pytest
from playwright.sync_api import expect

from tests.api.live import upload, wind_csv
from tests.api.page.acts import (
    MARKUP,
    TWO_STATIONS,
    add_correction,
    answer,
    choose_files,
    download,
    fact,
    make_report,
    press,
    stored,
)

KNOT = 1852 / 3600


def test_an_ambiguous_file_with_markup_in_its_name_becomes_a_report(page, client):
    page.goto("/")
    choose_files(page, TWO_STATIONS)
    answer(page, "South")
    answer(page, "Day first")
    name, unit = page.get_by_label("Name for the report"), page.get_by_label("Unit of the speeds")
    expect(name).to_have_value("South")
    station = page.get_by_label("Station", exact=True)
    station.select_option("<i>North</i>")
    expect(name).to_have_value("<i>North</i>")
    press(page, "Make the report")
    expect(unit).to_be_focused()
    expect(unit).to_have_accessible_name("Unit of the speeds guessed")
    unit.select_option("kt")
    expect(fact(page, "Highest speed")).to_have_text("9.3 m/s")
    expect(unit).to_have_accessible_name("Unit of the speeds")
    name.fill(MARKUP)
    name.press("Enter")
    station.select_option("South")
    expect(fact(page, "Highest speed")).to_have_text("4.6 m/s")
    page.get_by_role("combobox", name="Turbine").select_option("vestas_v29")
    page.get_by_label("Hub height").fill("40")
    # These two are typed, and nothing but the button follows.
    add_correction(page, "exclude").fill("2021-01-01/2021-01-31")
    page.get_by_label("Anemometer height").fill("12")

    result = make_report(page, client)["result"]
    expect(page.get_by_role("heading", level=1)).to_have_text(MARKUP)
    expect(page).to_have_title(f"Site assessment: {MARKUP}")
    assert (result["summary"]["count"], result["summary"]["max"]) == (132, pytest.approx(9 * KNOT))
    assert (result["site"]["height_m"], result["turbines"][0]["hub_height_m"]) == (12, 40)
    assert len(stored(client)) == 1
    assert page.evaluate("Promise.all([...document.images].map(image => image.decode()))")
    assert download(page, "Figures by height as CSV").path().read_text().startswith("height_m,")
    saved = download(page, "Save the report").suggested_filename
    assert saved.endswith("Lomé_b_x_assessment-report.html")

    page.go_back()
    expect(page.locator("#earlier li")).to_contain_text([MARKUP])
    expect(page.locator("#earlier p")).to_contain_text("too light")
    expect(page.locator("#earlier p")).to_contain_text("V29")
    assert page.locator("img[src=x], i").count() == 0


def test_a_correction_that_fails_holds_back_the_report_until_it_is_mended(page, client):
    page.goto("/")
    transfer = page.evaluate_handle(
        """text => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], "odd.csv"));
            return transfer;
        }""",
        "time,a,b\n2021-01-01 00:00,10,40\n2021-01-01 01:00,20,60\n",
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": transfer})
    answer(page, "a 10 · 20")
    page.get_by_label("Speed column").select_option("b")
    page.get_by_label("Unit of the speeds").select_option(label="tenths of a metre per second")
    expect(fact(page, "Mean speed")).to_have_text("5.0 m/s")
    zone, alert = page.get_by_label("Time zone"), page.locator("#record-task .error")
    zone.fill("Atlantis")
    press(page, "Make the report")
    expect(alert).to_contain_text("Atlantis")
    expect(page.locator("#question-task")).to_have_text("", use_inner_text=True)
    assert stored(client, "analyses") == []
    zone.fill("Asia/Tokyo")
    expect(alert).to_be_empty()
    zone.press("Enter")
    expect(page.locator("#record-task progress")).to_be_hidden()
    expect(fact(page, "Period")).to_have_text("1 Jan 2021 to 1 Jan 2021")
    [dataset] = stored(client)
    assert (dataset["name"], dataset["summary"]["start"]) == ("odd", "2020-12-31T15:00:00Z")


def test_a_file_that_cannot_be_read_says_why_in_french_and_can_be_mended(page):
    page.goto("/?lang=fr")
    choose_files(page, "speed (m/s)\n300\n440\n")
    error = page.locator("#record-task .error")
    expect(error).to_contain_text("vitesse")
    expect(error).not_to_contain_text(re.compile("Pass |/v1/|curl"))
    page.locator("#more-choices").select_option("unit")
    press(page, "Ajouter")
    page.keyboard.type("dixi")
    expect(fact(page, "Vitesse moyenne")).to_have_text("37,0 m/s")
    expect(error).to_be_empty()


def test_a_stored_record_stays_corrected_and_its_old_version_is_set_apart(page, client):
    old = upload(client, b"wind speed,gust (km/h)\n18,30\n36,50\n", name="Kara")
    page.goto("/")
    press(page, "Use it")
    unit = page.get_by_label("Unit of the speeds")
    expect(unit.locator(":checked")).to_have_text("I do not know: assume km/h")
    for label, value in {"Name": "Kara mast", "Anemometer": "30", "Latitude": "9.5"}.items():
        page.locator("#choices").get_by_label(label).fill(value)
        page.keyboard.press("Enter")
    unit.select_option("kt")
    expect(fact(page, "Mean speed")).to_have_text("13.9 m/s")

    page.reload()
    expect(page.locator("#stored [label=Sites]")).to_contain_text("Kara mast · 13.9 m/s at 30 m")
    expect(page.locator("#stored [label='Earlier versions']")).to_contain_text("7.5 m/s")
    press(page, "Compare sites")
    expect(page.get_by_role("checkbox")).to_have_count(1)
    new = stored(client)[0]
    assert (new["record_id"], new["height_m"], new["latitude"]) == (old["id"], 30, 9.5)


def test_a_masts_files_are_named_together_and_offer_the_levels_that_have_readings(page):
    head = "time,speed 20m (m/s),speed 40m (m/s),speed 60m (m/s)\n"
    months = [
        head + "".join(f"2021-0{month}-0{day},,{day},{day + 1}\n" for day in range(1, 10))
        for month in range(1, 10)
    ]
    page.goto("/")
    choose_files(page, *months, name="podor{}.csv")
    expect(page.get_by_label("Name for the report")).to_have_value("podor")
    expect(fact(page, "Heights measured")).to_have_text("40 · 60 m")
    expect(page.locator("#warnings")).to_contain_text(re.compile(r"has wind at 40(,| and) 60"))
    level = page.get_by_label("Anemometer height")
    expect(level.get_by_role("option")).to_have_text(["40", "60"])
    level.select_option("40")
    expect(fact(page, "Mean speed")).to_have_text("5.0 m/s")
    page.get_by_label("Speed column").select_option("speed 60m (m/s)")
    expect(level).to_have_value("60")
    expect(fact(page, "Mean speed")).to_have_text("6.0 m/s")


def test_a_file_and_a_result_are_stored_once_though_replies_are_lost(page, client):
    def lose_reply(route):
        route.fetch()
        route.abort("connectionreset")

    page.goto("/")
    page.route("**/v1/datasets/*/reread?*", lose_reply, times=1)
    page.route("**/v1/fits", lose_reply, times=1)
    page.route("**/v1/datasets?reuse=true", lose_reply, times=1)
    choose_files(page, wind_csv())
    press(page, "Try again")
    page.get_by_role("radio", name="Which distribution fits?").check()
    page.get_by_label("Unit of the speeds").select_option("kt")
    expect(page.locator("#record-task")).to_contain_text("There was no answer")
    press(page, "Make the report")
    expect(page.locator("#question-task")).to_contain_text("There was no answer")
    press(page, "Make the report")
    expect(page.locator("#result")).to_be_visible()

    page.goto("/")
    choose_files(page, wind_csv())
    expect(page.get_by_label("Unit of the speeds")).to_have_value("kt")
    assert (len(stored(client)), len(stored(client, "analyses"))) == (1, 1)


def test_an_upload_and_a_correction_can_be_cancelled(page, client):
    held = []
    page.goto("/")
    page.route("**/v1/datasets?reuse=true", lambda route: held.append(route), times=1)
    page.route("**/reread?*", lambda route: held.append(route))
    with page.expect_request("**/v1/datasets?reuse=true"):
        choose_files(page, wind_csv())
    press(page, "Cancel")
    expect(page.locator("#record-task progress")).to_be_hidden()
    assert stored(client) == []

    choose_files(page, wind_csv())
    page.get_by_role("combobox", name="Turbine").select_option("vestas_v29")
    unit = page.get_by_label("Unit of the speeds")
    with page.expect_request("**/reread?*"):
        unit.select_option("kt")
    press(page, "Cancel")
    expect(unit).to_have_value("m/s")
    expect(page.get_by_role("combobox", name="Turbine")).to_have_value("vestas_v29")
    for route in held:
        route.abort("connectionreset")
