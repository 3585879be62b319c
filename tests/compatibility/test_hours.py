"""An assessment that a release stored gives hours that add up to the P50 that it gave then."""

import csv

import pytest

from tests.compatibility.released import each_release


@each_release()
def test_a_stored_assessment_has_hours(client, release):
    old = next(
        one["reply"]
        for one in release.analyses.values()
        if one["reply"]["kind"] == "assessment"
        and one["reply"]["request"]["dataset_id"]
        and one["reply"]["request"]["turbines"]
    )
    address, made = f"/v1/analyses/{old['id']}/hourly", old["result"]["turbines"][0]
    # The first release's record is shorter than a year.
    period = "record" if release.version == "0.1.0" else "year"
    reply = client.get(address, params={"period": period}).raise_for_status()
    powers_kw = [float(row["power_kw"] or 0) for row in csv.DictReader(reply.text.splitlines())]
    assert max(powers_kw) > 0
    if period == "year":
        assert sum(powers_kw) / 1000 == pytest.approx(made["exceedance"][0]["p50_mwh"], rel=1e-4)
