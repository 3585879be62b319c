import csv
import io
import json
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.api.live import body, fit, problem, upload, wind_csv

NAME = '=1+1 <script>alert("é")</script> {{7*7}}'


@pytest.fixture(scope="module")
def analysis(client):
    dataset = upload(client, wind_csv(900), name=NAME)
    return fit(client, dataset_id=dataset["id"], methods=["justus", "wasp"], group_by=["month"])


def rows(response):
    assert response.headers["content-type"] == "text/csv; charset=utf-8"
    return list(csv.DictReader(io.StringIO(response.text)))


def test_every_listed_plot_can_be_had(client, analysis):
    plots = body(client.get(f"/v1/analyses/{analysis['id']}/plots"))["items"]
    assert [plot["name"] for plot in plots if plot["in_report"]] == [
        *("coverage", "histogram", "cdf", "power-error", "months")
    ]
    for plot in plots[:6]:
        response = client.get(plot["svg"])
        assert response.headers["content-type"] == "image/svg+xml"
        texts = [one.text for one in ElementTree.fromstring(response.content).findall(".//{*}text")]
        assert {plot["title"], NAME} <= set(texts)
    image = Image.open(io.BytesIO(client.get(plots[1]["png"]).content))
    assert (image.format, image.width) == ("PNG", 1360)


def test_a_plot_comes_as_a_journal_asks_for_it(client, analysis):
    plots = body(client.get(f"/v1/analyses/{analysis['id']}/plots"))["items"]
    qq = next(plot for plot in plots if plot["name"] == "qq")
    pdf = client.get(qq["pdf"])
    assert (pdf.headers["content-type"], pdf.content[:4]) == ("application/pdf", b"%PDF")
    widths = [
        Image.open(io.BytesIO(client.get(qq["png"], params={"dpi": dpi}).content)).width
        for dpi in (100, 300)
    ]
    assert widths == [680, 2040]
    heading = f">{qq['title']}</text>"
    assert heading in client.get(qq["svg"]).text
    assert heading not in client.get(qq["svg"], params={"bare": True}).text
    assert "dpi" in problem(client.get(qq["png"], params={"dpi": 5000}), 422)["detail"]


def test_the_tables_hold_the_figures_of_the_result(client, analysis):
    listed = body(client.get(f"/v1/analyses/{analysis['id']}/tables"))["items"]
    tables = {table["name"]: rows(client.get(table["csv"])) for table in listed}
    for table in listed:
        found = tables[table["name"]]
        assert (list(found[0]), len(found)) == (table["columns"], table["rows"])
    for row, expected in zip(tables["fits"], analysis["result"]["fits"], strict=True):
        assert (row["method"], float(row["shape"])) == (expected["method"], expected["shape"])
        assert float(row["bic"]) == expected["goodness"]["bic"]
    assert [row["count"] for row in tables["months"][:3]] == ["744", "156", "0"]
    assert tables["months"][2]["mean"] == ""
    assert tables["summary"][0]["start"] == "2021-01-01T00:00:00Z"


def test_a_name_stays_text_in_the_report_and_its_headers(client, analysis):
    response = client.get(f"/v1/analyses/{analysis['id']}/report")
    assert response.headers["content-type"] == "text/html; charset=utf-8"
    assert "<script" not in response.text
    assert "=1+1 &lt;script&gt;alert(&#34;é&#34;)&lt;/script&gt; {{7*7}}</h1>" in response.text
    assert response.headers["content-security-policy"].startswith("default-src 'none'")
    assert response.headers["content-disposition"].startswith(
        'inline; filename="1_1_script_alert_e_script_7_7_fit-report.html"'
    )


def test_a_turbine_name_is_no_formula(client):
    curve = {"speeds": [3, 12, 25], "power_kw": [0, 5, 5]}
    turbines = [{"name": NAME, "power_curve": curve, "hub_height_m": 20}]
    request = {"weibull": {"shape": 2, "scale": 6}, "turbines": turbines}
    made = body(client.post("/v1/assessments", json=request), 201)
    (row,) = rows(client.get(f"/v1/analyses/{made['id']}/tables/turbines.csv"))
    assert row["name"] == f"'{NAME}"
    # The lulls are an object, and have a table of their own.
    assert {*row, "lulls"} == {
        name for name, value in made["result"]["turbines"][0].items() if not isinstance(value, list)
    }


def test_an_unknown_name_gets_the_choices(client, analysis):
    path = f"/v1/analyses/{analysis['id']}"
    assert "histogram, cdf" in problem(client.get(f"{path}/plots/rose.png"), 404)["detail"]
    assert "fits, scoreboard" in problem(client.get(f"{path}/tables/x.csv"), 404)["detail"]


def test_a_report_outlives_its_dataset_and_keeps_the_height_that_was_used(client):
    dataset = upload(client, name="Old mast", height_m=12)
    request = {"dataset_id": dataset["id"], "method": "wasp"}
    path = f"/v1/analyses/{body(client.post('/v1/assessments', json=request), 201)['id']}/report"
    client.patch(f"/v1/datasets/{dataset['id']}", json={"height_m": 40}).raise_for_status()
    assert "12\u00a0m above ground" in client.get(path).text
    client.delete(f"/v1/datasets/{dataset['id']}?analyses=keep").raise_for_status()
    assert "Old mast</h1>" in client.get(path).text


def test_without_a_result_the_answer_is_409_and_says_why(service, client):
    response = client.post("/v1/fits", json={"speeds": [1, 5]}, headers={"prefer": "respond-async"})
    analysis_id = body(response, 202)["id"]

    def reasons():
        parts = ("report", "plots", "plots/cdf.svg", "plots/cdf.png", "tables", "tables/fits.csv")
        responses = (client.get(f"/v1/analyses/{analysis_id}/{part}") for part in parts)
        (detail,) = {problem(response, 409)["detail"] for response in responses}
        return detail

    assert "is not finished" in reasons()
    client.post(f"/v1/analyses/{analysis_id}/cancel").raise_for_status()
    assert "was cancelled" in reasons()
    service.sql(
        "UPDATE analyses SET status = 'failed', error = %s WHERE id = %s",
        ['{"code": "invalid_input", "message": "Too calm."}', analysis_id],
    )
    assert reasons().endswith("failed, so it has no result. Too calm.")


def test_the_page_has_a_strict_policy_and_serves_its_own_files_only(client):
    policy = client.get("/").headers["content-security-policy"]
    assert "default-src 'none'; script-src 'self'" in policy
    assert "unsafe" not in policy
    assert client.get("/page/main.js").headers["content-type"].startswith("text/javascript")
    problem(client.get("/page/app.py"), 404)


def test_french_is_asked_for_by_option_or_header_and_leaves_json_and_csv_alone(client, analysis):
    path, french = f"/v1/analyses/{analysis['id']}", {"accept-language": "fr-SN, en;q=0.5"}
    report = client.get(f"{path}/report", headers=french)
    assert '<html lang="fr">' in report.text
    assert "Facteur de forme" in report.text
    assert report.headers["content-language"] == "fr"
    assert "Accept-Language" in report.headers["vary"]
    for query in ("lang=fr", "lang=FR", "lang=fr-SN", "lang=fr_FR&fbclid=IwAR0&utm_source=a"):
        assert client.get(f"{path}/report?{query}").text == report.text
    assert "Shape k" in client.get(f"{path}/report?lang=en", headers=french).text
    plot = body(client.get(f"{path}/plots?lang=fr"))["items"][1]
    assert plot["title"] == "Fréquence de chaque vitesse"
    assert "Vitesse du vent" in client.get(plot["svg"]).text
    for part in ("", "/plots", "/tables", "/tables/months.csv"):
        assert client.get(path + part, headers=french).content == client.get(path + part).content
    csv_file = f"{path}/tables/months.csv"
    assert client.get(f"{csv_file}?lang=fr").content == client.get(csv_file).content
    assert "fr" in problem(client.get(f"{path}/report?lang=de"), 422)["detail"]


def test_a_second_view_follows_edits_and_deletions(client):
    dataset = upload(client, name="Before")
    made = fit(client, dataset_id=dataset["id"], methods=["justus"])
    plot, own = f"/v1/analyses/{made['id']}/plots/cdf.svg", f"/v1/datasets/{dataset['id']}"
    assert ">Before<" in client.get(plot).text
    client.patch(own, json={"name": "After"}).raise_for_status()
    assert ">After<" in client.get(plot).text
    client.delete(f"{own}?analyses=keep").raise_for_status()
    assert "since been deleted" in client.get(plot).text
    client.delete(f"/v1/analyses/{made['id']}").raise_for_status()
    problem(client.get(plot), 404)


def test_a_drawn_plot_is_not_served_once_its_analysis_is_another_workspaces(service, client):
    made = fit(client, speeds=[1, 3, 4, 8], methods=["justus"])
    plot = f"/v1/analyses/{made['id']}/plots/cdf.svg"
    client.get(plot).raise_for_status()
    service.sql("UPDATE analyses SET workspace = 'other' WHERE id = %s", [made["id"]])
    problem(client.get(plot), 404)


def test_the_fetch_of_a_reference_points_to_its_datasets_report(service, client):
    made = fit(client, speeds=[1, 3, 4, 8], methods=["justus"])
    service.sql("UPDATE analyses SET kind = 'reference' WHERE id = %s", [made["id"]])
    reply = client.get(f"/v1/analyses/{made['id']}/report")
    assert "GET /v1/datasets/{id}/report" in problem(reply, 409)["detail"]


def test_the_page_can_have_a_warning_in_french(client):
    (warning,) = (
        one
        for one in fit(client, speeds=[1, 3, 4, 8], methods=["moments"])["result"]["fits"][0][
            "warnings"
        ]
        if one["code"] == "few_readings"
    )

    def worded(warning):
        return client.get(
            "/page/words/warning", params={"lang": "fr", "warning": json.dumps(warning)}
        )

    assert worded(warning).text == "L’ajustement repose sur 4 relevés, trop peu pour s’y fier."
    problem(worded(warning | {"values": {"count": {}}}), 422)
    assert body(client.get("/page/words/messages.json")) == {}
    assert body(client.get("/page/words/messages.json?lang=fr"))["Coverage"] == "Couverture"
