"""A backup that a release wrote opens today, and gives what it gave then."""

import re
from calendar import monthrange
from datetime import datetime
from hashlib import sha256
from math import pi, sqrt

import numpy as np
import pytest
from jsonschema_rs import Draft202012Validator

from tests.api.live import body, problem
from tests.compatibility.released import each_release
from tests.compatibility.rendering import drawn_plots, report_text, written_tables
from tests.processes import wait_for

# 0.1.0 counted special reports like routine ones, which was a wrong result.

# A report may put an option's name, and the words that introduce it, in a reader's terms.
REWORDED = re.compile(r"(?:the )?\b\w+_\w+(?: profile)?=?|\b[Pp]ass (?:unit )?|the scheme window")


def each_analysis(wanted):
    return each_release(lambda release: [n for n, old in release.analyses.items() if wanted(old)])


def without_additions(new, old):
    """`new` less the fields that `old` does not have, at any depth."""
    if isinstance(new, dict) and isinstance(old, dict):
        return {key: without_additions(new[key], old[key]) for key in old if key in new}
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return [without_additions(*pair) for pair in zip(new, old, strict=True)]
    return new


def assert_described(reply, description, route):
    content = description["paths"][route]["get"]["responses"]["200"]["content"]
    schema = content[reply.headers["content-type"]]["schema"]
    # A reply repeats its request, whose schema refuses unknown fields. They may be added, though.
    schemas = {
        name: one | {"additionalProperties": one.get("additionalProperties") or True}
        for name, one in description["components"]["schemas"].items()
    }
    Draft202012Validator(schema | {"components": {"schemas": schemas}}).validate(body(reply))


def route_of(release, analysis):
    return release.operations[f"get_{analysis['reply']['kind']}"]["path"]


def assert_intact(reply, old):
    assert without_additions(body(reply), old) == old


@each_release()
def test_only_the_key_in_force_opens_it(client, release):
    assert len(body(client.get("/v1/datasets"))["items"]) == len(release.datasets)
    for header in ("", f"Bearer {release.replies['revoked_key']}"):
        problem(client.get("/v1/datasets", headers={"authorization": header}), 401)


@each_release(lambda release: release.datasets)
def test_a_dataset_gives_the_same_wind_and_file(client, release, name):
    old = release.datasets[name]
    path = f"/v1/datasets/{old['reply']['id']}"
    assert_intact(client.get(path), old["reply"])
    assert sha256(client.get(f"{path}/original").content).hexdigest() == old["original_sha256"]
    if old["readings"]:
        assert_intact(client.get(f"{path}/readings"), old["readings"])
    else:
        assert client.get(f"{path}/exports/tab").text == old["tab"]


@each_release()
def test_the_map_has_the_same_sites_with_each_month_counted_by_its_length(client, release):
    features = {site["id"]: site for site in body(client.get("/v1/sites"))["features"]}
    assert len(features) == len(release.replies["sites"])
    for old in release.replies["sites"]:
        then, now = old["properties"], features[old["id"]]["properties"]
        assert features[old["id"]]["geometry"] == old["geometry"]
        assert {name for name in then if then[name] is not None} <= {
            name for name in now if now[name] is not None
        }
        # The class is that of the site's report, which is for 50 m.
        same = [name for name in then if name != "report" and "wind_class" not in name]
        if now["mean"] != pytest.approx(then["mean"]):
            same = ["name", "height_m", "elevation_m", "start", "end", "count", "coverage"]
            readings = body(client.get(f"/v1/datasets/{old['id']}/readings"))
            # The mast's lower level fills an outage, which its readings do not show.
            within = 0.006 if then["name"] == "Mât de Kandi" else 0.002
            assert now["mean"] == pytest.approx(mean_of_a_year(readings), rel=within)
        assert {name: now[name] for name in same} == pytest.approx(
            {name: then[name] for name in same}
        )


def mean_of_a_year(readings):
    times = [datetime.fromisoformat(time) for time in readings["times"]]
    speeds, spans = np.array(readings["speeds"]), np.diff([time.timestamp() for time in times])
    month, spans = np.array([time.month for time in times]), np.r_[spans[0], spans, spans[-1]]
    weights = spans[:-1].clip(max=np.median(spans)) + spans[1:].clip(max=np.median(spans))
    means, lengths = [], []
    for number in np.unique(month):
        own = (month == number) & (speeds < 70)  # One record has a lone spike.
        means.append(np.average(speeds[own], weights=weights[own]))
        days = len({time.date() for time in times if time.month == number})
        lengths.append(monthrange(2001, number)[1] * min(1, days / 10))
    return np.average(means, weights=lengths)


@each_analysis(lambda old: old["reply"]["finished_at"])
def test_an_analysis_keeps_every_field_and_value(client, release, name):
    old = release.analyses[name]["reply"]
    assert_intact(client.get(f"/v1/analyses/{old['id']}"), old)


@each_release()
def test_what_was_stored_is_answered_as_described_today(client, release):
    """A client generated today needs every required field, also of an old row."""
    description = body(client.get("/openapi.json"))
    for old in release.datasets.values():
        reply = client.get(f"/v1/datasets/{old['reply']['id']}")
        assert_described(reply, description, "/v1/datasets/{dataset_id}")
    for old in release.analyses.values():
        reply = client.get(f"/v1/analyses/{old['reply']['id']}")
        assert_described(reply, description, route_of(release, old))


@each_analysis(lambda old: old["reply"]["result"])
def test_an_old_request_is_answered_as_it_was_described_then(client, release, name):
    """So its reply holds no value that an enum has gained since."""
    old = release.analyses[name]
    route = route_of(release, old)
    sent = {"json": old["reply"]["request"], "headers": {"prefer": "respond-async"}}
    path = route.format(analysis_id=body(client.post(route.rsplit("/", 1)[0], **sent), 202)["id"])
    wait_for(lambda: body(client.get(path))["finished_at"])
    reply = client.get(path)
    assert reply.json()["status"] == "successful", reply.text
    assert_described(reply, release.openapi, route)


@each_release()
def test_every_listing_is_answered_as_it_was_described_then(client, release):
    routes = [path for path, methods in release.openapi["paths"].items() if "get" in methods]
    for route in routes:
        if route.startswith(("/v1", "/ogc")) and "{" not in route:
            assert_described(client.get(route), release.openapi, route)


@each_analysis(lambda old: "plots" in old)
def test_a_report_shows_the_stored_warnings(client, release, name):
    old = release.analyses[name]
    text = report_text(client, old["reply"]["id"])
    for message in old["warnings_in_report"]:
        pattern = ".{0,80}".join(re.escape(part) for part in REWORDED.split(message))
        assert re.search(pattern, text), message


@each_analysis(lambda old: "plots" in old)
def test_an_analysis_keeps_its_plots_and_tables(client, release, name):
    old = release.analyses[name]
    assert drawn_plots(client, old["reply"]["id"]) >= set(old["plots"])
    tables = written_tables(client, old["reply"]["id"])
    for table_name, table in old["tables"].items():
        assert set(tables[table_name]["columns"]) >= set(table["columns"])
        assert tables[table_name]["rows"] == table["rows"]


@each_release()
def test_the_worker_finishes_what_was_queued(client, release):
    old = release.analyses["queued"]["reply"]
    path = f"/v1/analyses/{old['id']}"
    wait_for(lambda: body(client.get(path))["finished_at"])
    analysis = body(client.get(path))
    assert (old["status"], analysis["status"]) == ("accepted", "successful")
    # Rayleigh's scale is 2m/√π.
    mean = release.datasets["mast"]["reply"]["summary"]["mean"]
    assert analysis["result"]["fits"][0]["scale"] == pytest.approx(2 * mean / sqrt(pi), rel=0.01)
