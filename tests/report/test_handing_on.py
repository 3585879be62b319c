"""A report says what was used, once, and only of what was asked."""

import re
from dataclasses import replace

import numpy as np
import pytest
from playwright.sync_api import sync_playwright

from harmattan.analyses.references.run import PROVIDERS
from harmattan.i18n import speaking
from harmattan.report import CONTENTS
from harmattan.report.data_quality import warning_text
from harmattan.report.html import write_html
from harmattan.report.wording import credit_text, turbine_name
from harmattan.warnings import warn
from tests.analyses.extremes.test_checks import wind
from tests.analyses.extremes.test_extremes import csv, stamps
from tests.report.helpers import hourly_file, reported, visible
from tests.tools import tool

COSTS = {"capital": 350e6, "yearly": 9e6, "lifetime_years": 20, "discount_rate_pct": 8}
OWN = {
    "name": "Mine",
    "hub_height_m": 30,
    "power_curve": {"speeds": [*range(3, 26)], "power_kw": [min(225, 25 * n) for n in range(23)]},
    "losses": [{"name": "wakes", "pct": 3}, {"name": "<b>repairs", "pct": 5.5}],
    "costs": COSTS | {"currency": "XOF"},
}


def words(subject, content):
    """With the plots' descriptions, and without drawing them."""
    sections = [replace(section, plots=()) for section in content.sections]
    text = visible(write_html(subject, replace(content, sections=sections)))
    plots = content.shown_plots.values()
    return " ".join([text, *(f"{plot.caption} {plot.description}" for plot in plots)])


def warnings_in(content):
    return [warning_text(warning) for warning in content.warnings]


@pytest.fixture(scope="module")
def assessed():
    speeds = wind(8760)
    speeds[6000] = 60
    rows = hourly_file(speeds).replace(b"time,", b"station,time,").replace(b"\n2", b"\nJFK,2")
    return reported("assessment", rows, options={"name": "Mine"}, height_m=10, turbines=[OWN])


def test_it_states_its_station_costs_losses_and_curve(assessed):
    text = words(*assessed)
    for said in (
        "Station JFK",
        "350,000,000 XOF to build and 9,000,000 XOF a year to run, over 20 years",
        "wakes (3 %) and <b>repairs (5.5 %)",
        "0 kW at 3 m/s; 25 kW at 4 m/s",
        "225 kW at 25 m/s.",
        f"Mine at 30 m {assessed[0].result.turbines[0].cost_per_kwh:#.3g} ",
        "P99",
        "Effective BIC",
        "lognormal",
    ):
        assert said in text
    assert "…" not in text


def test_on_a_phone_plots_fit_and_p90_is_in_view(assessed):
    subject = assessed[0]
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--no-proxy-server"]
        browser = playwright.chromium.launch(executable_path=tool("chromium"), args=flags)
        page = browser.new_page(viewport={"width": 375, "height": 700})
        for language in ("en", "fr"):
            with speaking(language):
                content = CONTENTS[subject.kind](subject)
                turbines = [s for s in content.sections if content.tables["costs"] in s.tables]
                page.set_content(write_html(subject, replace(content, sections=turbines)))
            for part in (
                page.locator("img").first,
                page.get_by_role("columnheader", name="P90 MWh"),
            ):
                box = part.bounding_box()
                assert 0 <= box["x"] < box["x"] + box["width"] <= 375
            assert page.evaluate("document.documentElement.scrollWidth") == 375


def test_readings_in_the_request_are_counted_and_not_cut_off():
    assert "speeds: 500 values" in words(*reported("fit", speeds=wind(500), methods=["justus"]))


def test_the_heights_end_near_the_hub_but_the_csv_has_them_all(assessed):
    table = assessed[1].tables["heights"]
    assert [row["height_m"] for row in table.shown_rows] == [10, 20, 30, 40]
    assert table.csv().splitlines()[-1].startswith(b"130")
    assert not re.search(r"130\sm", words(*assessed))


def test_one_spike_is_one_warning(assessed):
    [text] = [one for one in warnings_in(assessed[1]) if re.search("spike|lone|far above", one)]
    assert re.search(r"up to 60\.0\sm/s .* pass over what is above", text)


def test_a_result_with_two_yields_shows_one(assessed):
    subject = assessed[0]
    [made] = subject.result.turbines
    twice = {name: 2 * getattr(made, name) for name in ("annual_energy_mwh", "capacity_factor")}
    result = subject.result.model_copy(update={"turbines": [made.model_copy(update=twice)]})
    old = replace(subject, result=result)
    assert words(old, CONTENTS["assessment"](old)) == words(*assessed)


def test_a_report_on_spring_has_no_spike_of_september():
    speeds = wind(8760)
    speeds[6000] = 60
    subject, content = reported("fit", hourly_file(speeds), months=[3, 4, 5], methods=["justus"])
    assert "spikes" in {warning.code for warning in subject.dataset.description.warnings}
    assert [warning.code for warning in content.warnings] == ["months_selected"]


def test_a_stuck_day_leaves_the_50_year_wind_firm():
    speeds = wind()
    speeds[900:930], speeds[6000] = 1, 60
    subject, content = reported("extremes", hourly_file(speeds), readings="means")
    assert "stuck_sensor" in {warning.code for warning in subject.dataset.description.warnings}
    assert "could change" not in content.explanation
    assert ["spike" in text for text in warnings_in(content)].count(True) == 1


def test_a_typical_year_has_no_dates():
    speeds = wind(8760)
    speeds[6000], speeds[900:930], speeds[3000:3100] = 60, 1, np.nan
    rows = b"typical_year: true\n" + csv("time,speed (m/s)", stamps(8760, 1, "2001-01-01"), speeds)
    text = words(*reported("assessment", rows))
    assert "60.0 m/s in September" in text
    assert not re.search(r"\s2001\b", text)


def test_a_reanalysis_has_no_mast():
    upper = wind(2000)
    rows = csv("time,speed 50m (m/s),speed 10m (m/s)", stamps(2000, 1), upper, 0.8 * upper)
    modelled = {"wind_origin": "modelled"}
    subject, content = reported("assessment", rows, options=modelled, heights_m=[50, 150])
    assert "beyond_the_mast" in {warning.code for warning in content.warnings}
    assert not re.search(r"\bmast|Anemometer", words(subject, content))


def test_means_of_u_and_v_get_no_verdict_even_from_a_result_that_has_one():
    u, v = np.random.default_rng(1).normal(3, 3, (2, 400)).round(2)
    subject, _ = reported("assessment", csv("date,u10 (m/s),v10 (m/s)", stamps(400), u, v))
    classed = [one.model_copy(update={"wind_class": 3}) for one in subject.result.heights]
    result = subject.result.model_copy(update={"heights": classed, "warnings": []})
    content = CONTENTS["assessment"](replace(subject, result=result))
    assert "class" not in content.answer
    assert "No verdict" in content.explanation


def test_corrected_months_are_called_long_term():
    reference = wind(6 * 8766)
    site = hourly_file(0.9 * reference[-4000:], start=stamps(len(reference), 1)[-4000])
    _, content = reported(
        "assessment", site, reference=hourly_file(reference, "2000-07-01"), turbines=[OWN]
    )
    for part in (content.plots["months"].caption, content.plots["yield-months"].caption):
        assert "long-term" in part
    assert "long-term" in content.tables["months"].note


@pytest.mark.parametrize("rank_by", ["power_density", "annual_energy_mwh", "p90_mwh"])
def test_a_ranking_shows_what_orders_it_and_each_kind_of_warning_once(rank_by):
    speeds = wind(600)
    speeds[100:130] = 3
    files = [hourly_file(factor * speeds) for factor in (0.8, 1, 0.9)]
    subject, content = reported("regional_assessment", *files, turbines=[OWN], rank_by=rank_by)
    shown = [column.name for column in content.tables["sites"].shown_columns]
    assert shown[2] == rank_by
    assert len({"annual_energy_mwh", "p50_mwh"} & set(shown)) == 1
    assert words(subject, content).count("One speed repeats for hours. This concerns every") == 1
    assert not any("could change" in note for one in content.sections for note in one.notes)


def test_credits_descriptions_and_lists_of_heights_are_french():
    credit = PROVIDERS["nasa_power"].credit.format(version=" v2.5", accessed="2024-03-05")
    assert credit_text(credit).replace("\xa0", " ") == credit
    with speaking("fr"):
        assert credit_text(credit).endswith("API horaire v2.5, consultée le 5 mars 2024.")
        assert credit_text("A {credit} of its own") == "A {credit} of its own"
        assert "en mer" in turbine_name("nrel_5mw")
        text = warning_text(warn("level_chosen", heights_m=[24, 37], height_m=37, columns=["a"]))
    assert "24\xa0; 37\xa0m" in text
