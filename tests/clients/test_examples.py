"""The scripts in examples/, and the commands that the README and the guide tell users to type."""

import json
import re
import subprocess
import sys

import pytest

from tests.api.live import body, wind_csv
from tests.tools import ROOT, run, tool

DOCUMENTED_URL = "http://127.0.0.1:8000"
PAPERS = (sys.executable, ROOT / "examples" / "papers.py")
# Any reply of 400 or more then stops the shell, however quiet the documented command is.
STRICTLY = 'set -euo pipefail; curl() { command curl --fail-with-body --show-error "$@"; }\n'


def type_commands(page, served, folder):
    """Run the page's `sh` blocks that call the service, in one shell."""
    blocks = re.findall(r"^```sh\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)
    script = "".join(block for block in blocks if DOCUMENTED_URL in block)
    assert "curl" in script
    (folder / "service").symlink_to(ROOT / "service")
    return run("bash", "-c", STRICTLY + script.replace(DOCUMENTED_URL, served.url), cwd=folder)


def test_the_readme_assesses_the_example(served, tmp_path):
    tool("curl")
    reply, _ = json.JSONDecoder().raw_decode(type_commands("README.md", served, tmp_path).stdout)
    shown = json.loads(re.search(r"```json\n(.*?)```", (ROOT / "README.md").read_text(), re.S)[1])
    summary = shown["result"]["summary"]
    assert {name: reply["result"]["summary"][name] for name in summary} == pytest.approx(
        summary, rel=0.002
    )
    [shown_range], [found, *_] = (r["result"]["turbines"][0]["exceedance"] for r in (shown, reply))
    assert {name: found[name] for name in shown_range} == pytest.approx(shown_range, rel=0.002)


@pytest.mark.parametrize(
    "page", ["api", "assessments", "extremes", "formats", "hourly", "methods", "reports"]
)
def test_the_example_that_opens_a_page_runs(page, served, tmp_path):
    for name in ("curl", "jq"):
        tool(name)
    printed = type_commands(f"docs/{page}.md", served, tmp_path).stdout
    saved = "".join(file.read_text("utf-8") for file in tmp_path.iterdir() if file.is_file())
    assert re.search(r"\d\.\d", printed + saved)


def test_the_guide_saves_its_files(served, tmp_path):
    for name in ("curl", "jq", "ogr2ogr"):
        tool(name)
    type_commands("docs/gis-and-clients.md", served, tmp_path)
    assert "JFK" in (tmp_path / "jfk.tab").read_text()
    assert len(json.loads((tmp_path / "jfk.json").read_text())["a"]) == 12
    assert all(b"JFK" in (tmp_path / name).read_bytes() for name in ("sites.csv", "sites.gpkg"))


def test_the_walkthrough(served, tmp_path):
    for name in ("curl", "jq"):
        tool(name)
    output = run(
        ROOT / "examples" / "walkthrough.sh", cwd=tmp_path, HARMATTAN_URL=served.url
    ).stdout
    assert '"status": "successful"' in output
    assert re.search(r'"capacity_factor": 0\.\d', output)
    assert 'Did you mean \\"methods\\"' in output
    for name in ("report.html", "site.tab", "sites.geojson"):
        assert "JFK" in (tmp_path / name).read_text("utf-8")


def test_all_five_studies_run_on_the_example(served, tmp_path):
    output = run(*PAPERS, "--out", tmp_path, HARMATTAN_URL=served.url).stdout
    assert len(re.findall(r"^== ", output, re.M)) == 5
    for figure in ("Smallest fraction", "odd_bins", "hybrid_mixture_em", "The rose", "wind_class"):
        assert figure in output
    report = re.search(r"Report: (\S+)/report", output)[1]
    assert body(served.client.get(report))["kind"] == "sampling_experiment"
    assert "Not for this record" not in output
    written = re.findall(r"^Wrote (.*)", output, re.M)
    assert sorted(written) == sorted(map(str, tmp_path.glob("*/*")))
    assert (tmp_path / "ayua2023" / "monthly-curves.svg").read_text().count(">\u200aJanuary<") == 1


def test_a_study_runs_on_a_file_of_ones_own_without_times(served, tmp_path):
    file = tmp_path / "mast.csv"
    file.write_bytes(b"\n".join(line.split(b",")[1] for line in wind_csv(5000).splitlines()))
    done = run(
        *PAPERS,
        file,
        "unit=kt",
        "--study",
        "salami2018",
        "--out",
        tmp_path,
        HARMATTAN_URL=served.url,
    )
    assert "Not for this record: power-by-month.svg" in done.stdout
    shape, scale = re.search(r"max_likelihood +(\S+) +(\S+)", done.stdout).groups()
    assert (float(shape), float(scale)) == pytest.approx((2, 7 * 1852 / 3600), rel=0.03)


def test_a_file_that_is_refused_ends_the_script_with_the_reason(served, tmp_path):
    (file := tmp_path / "calm.csv").write_text("speed (m/s)\n0\n0\n")
    variables = {"HARMATTAN_URL": served.url}
    done = subprocess.run([*PAPERS, file], env=variables, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.count("Every reading is a calm") == 5
