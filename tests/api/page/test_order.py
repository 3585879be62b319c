"""Deleting, and changing the language."""

from playwright.sync_api import expect

from tests.api.live import body, fit, upload
from tests.api.page.acts import (
    MARKUP,
    TWO_STATIONS,
    answer,
    choose_files,
    fact,
    files,
    press,
    stored,
)


def test_a_deletion_says_what_depends_on_it_and_takes_no_more_than_is_asked(page, client):
    for name in ("Kept", "Gone", MARKUP):
        dataset = upload(client, name=name)
        fit(client, dataset_id=dataset["id"], methods=["justus"])
    body(client.post(f"/v1/datasets/{dataset['id']}/reread?unit=kt"), 201)
    dialog = page.get_by_role("dialog")

    def names():
        return [dataset["name"] for dataset in stored(client)], len(stored(client, "analyses"))

    page.goto("/")
    expect(page.locator("#earlier li").first).to_contain_text("has been read again since")
    press(page, "Use it")
    expect(page.locator("#check")).to_be_visible()
    press(page, "Delete it")
    expect(dialog).to_contain_text("earlier versions go with it. Results that were made from it: 1")
    expect(dialog.get_by_role("listitem")).to_contain_text(["Wind speed distribution"])
    press(page, "Keep it")
    assert names() == ([MARKUP, MARKUP, "Gone", "Kept"], 3)
    press(page, "Delete it")
    page.get_by_label("Delete these results too").check()
    press(dialog, "Delete")
    expect(page.locator("#earlier li")).to_have_count(2)
    expect(page.locator("#check")).to_be_hidden()
    assert names() == (["Gone", "Kept"], 2)

    press(page, "Delete it")
    press(dialog, "Delete")
    expect(page.locator("#earlier b")).to_have_text(["Deleted record", "Kept"])
    page.get_by_role("button", name="Delete “Deleted record").click()
    press(dialog, "Delete")
    expect(page.locator("#earlier b")).to_have_text(["Kept"])
    page.get_by_role("link", name="Kept").click()
    press(page, "Delete")
    press(dialog, "Delete")
    expect(page.get_by_text("There are none yet.")).to_be_visible()
    assert names() == (["Kept"], 0)


def test_changing_the_language_loses_neither_a_file_nor_what_was_entered(page):
    page.goto("/")
    choose_files(page, TWO_STATIONS + "South,12/12/2022,fast\n")
    answer(page, "South")
    expect(page.get_by_role("group", name="How are the dates written?")).to_be_visible()
    page.get_by_role("link", name="Français").click()
    answer(page, "Jour")
    page.get_by_label("Unité des vitesses").select_option("km/h")
    expect(fact(page, "Vitesse maximale")).to_have_text("2,5 m/s")
    expect(page.locator("#warnings")).to_contain_text("ligne")
    turbine = page.locator("[name=turbine]")
    expect(turbine).to_contain_text("référence")
    turbine.select_option("vestas_v47")
    page.locator("[name=hub_height_m]").fill("61")
    page.locator("#reference-fields summary").click()
    page.locator("[name=reference]").select_option("file")
    page.locator("[name=reference_file]").set_input_files(files("1\n", name="long.csv"))

    page.get_by_role("link", name="English").click()
    expect(page.get_by_label("Hub height")).to_have_value("61")
    expect(turbine).to_have_value("vestas_v47")
    expect(page.get_by_label("Unit of the speeds")).to_have_value("km/h")
    expect(page.get_by_label("Station", exact=True)).to_have_value("South")
    reference = page.get_by_label("Many years from nearby")
    expect(reference).to_be_visible()
    assert reference.evaluate("input => input.files[0].text()") == "1\n"
