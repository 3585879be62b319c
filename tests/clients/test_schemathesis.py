"""Generated requests, valid and not, get no 500 and no reply that breaks openapi.yaml."""

import os
import re
import sys
from pathlib import Path

import yaml

from harmattan.analyses.registry import KINDS
from tests.api.live import body, fit, upload
from tests.processes import Service
from tests.tools import ROOT, run

# For a long hunt: SCHEMATHESIS_OPTIONS="--max-examples 200 --seed 2" ./run test -k schemathesis
OPTIONS = os.getenv("SCHEMATHESIS_OPTIONS", "--phases examples,fuzzing --max-examples 6 --seed 1")
CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)
# With made-up ids every read would be a 404, and no result would meet its schema.
CONFIG = """
[[operations]]
include-method = "GET"
parameters = {{ "path.dataset_id" = "{dataset_id}", "path.analysis_id" = "{analysis_id}" }}
"""


def test_every_operation_keeps_to_the_description(new_database, providers, tmp_path):
    description = ROOT / "openapi.yaml"
    # With no worker, whatever long work the requests happen to ask for just stays in the queue.
    settings = {"database_url": new_database(), "workers": 0, "inline_seconds": 0.5} | providers
    with Service(**settings) as service:
        dataset_id = upload(service.client, latitude=6.17, longitude=1.25)["id"]
        analysis_id = fit(service.client, dataset_id=dataset_id, methods=["wasp"])["id"]
        config = CONFIG.format(dataset_id=dataset_id, analysis_id=analysis_id)
        (tmp_path / "schemathesis.toml").write_text(config)
        done = run(
            *(sys.executable, "-m", "schemathesis.cli", "run", description, "--url", service.url),
            *("--checks", ",".join(CHECKS), "--generation-database", "none", "--no-color"),
            *("--suppress-health-check", "all", "--generation-unique-inputs", *OPTIONS.split()),
            cwd=tmp_path,
            SCHEMATHESIS_HOOKS=str(Path(__file__).with_name("fuzzing_hooks.py")),
            FUZZED_DATASET_ID=dataset_id,
        )
        analyses = body(service.client.get("/v1/analyses", params={"limit": 1000}))["items"]
    reached = {analysis["kind"] for analysis in analyses if analysis["dataset_ids"]}
    # The dataset is too short for extremes, and an atlas needs a region.
    assert reached | {"extremes", "atlas"} == set(KINDS)
    paths = yaml.load(description.read_bytes(), yaml.CSafeLoader)["paths"]
    assert int(re.search(r"Tested: (\d+)", done.stdout)[1]) == sum(map(len, paths.values()))
