"""A client that openapi-python-client makes from the committed openapi.yaml."""

import io
import os
import sys
from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path

import pytest

from tests.api.live import wind_csv
from tests.processes import wait_for
from tests.tools import ROOT, run

PACKAGE = "harmattan_client"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("client")
    done = run(
        *(sys.executable, "-m", "openapi_python_client", "generate", "--fail-on-warning"),
        *("--path", ROOT / "openapi.yaml", "--meta", "none", "--output-path", folder / PACKAGE),
        # The generator warns if it cannot find ruff.
        PATH=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    )
    assert "warning" not in (done.stdout + done.stderr).lower()
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda name: import_module(f"{PACKAGE}.{name}")


@pytest.fixture(scope="module")
def models(generated):
    return generated("models")


@pytest.fixture(scope="module")
def call(generated, served):
    options = {"raise_on_unexpected_status": True, "httpx_args": {"trust_env": False}}
    with generated("client").Client(served.url, **options) as client:
        yield lambda operation, *ids, **arguments: generated(f"api.{operation}").sync_detailed(
            *ids, client=client, **arguments
        )


@pytest.fixture(scope="module")
def dataset(generated, call):
    file = generated("types").File(io.BytesIO(wind_csv(5000)))
    return call("datasets.upload_dataset", body=file, latitude=-54.8, longitude=-68.3).parsed


def test_an_upload_gives_a_dataset(models, dataset):
    assert isinstance(dataset, models.Dataset)
    assert (dataset.summary.count, dataset.latitude) == (5000, -54.8)
    assert dataset.summary.start == datetime(2021, 1, 1, tzinfo=UTC)


def test_a_fit_finds_the_law_that_made_the_readings(models, call, dataset):
    request = models.FitRequest(dataset_id=dataset.id, methods=["max_likelihood"])
    analysis = call("analyses.create_fit", body=request).parsed
    assert isinstance(analysis.result, models.FitResult)
    [fit] = analysis.result.fits
    assert (fit.shape, fit.scale) == pytest.approx((2, 7), rel=0.03)
    assert isinstance(call("analyses.get_analysis", analysis.id).parsed, models.FitAnalysis)
    plot = call("reports.get_plot_png", analysis.id, "histogram").parsed
    assert plot.payload.read(4) == b"\x89PNG"


def test_a_queued_experiment_is_polled_to_its_result(models, call, dataset):
    request = models.SamplingRequest(dataset_id=dataset.id, fractions=[0.5, 0.1])
    queued = call("analyses.create_sampling_experiment", body=request, prefer="respond-async")
    assert (queued.status_code, queued.parsed.result) == (202, None)

    def finished():
        analysis = call("analyses.get_sampling_experiment", queued.parsed.id).parsed
        return analysis.finished_at and analysis

    analysis = wait_for(finished)
    assert analysis.status is models.Status.SUCCESSFUL
    assert isinstance(analysis.result, models.SamplingResult)
    assert [level.sample_size for level in analysis.result.levels] == [2500, 500]
    assert isinstance(analysis.result.levels[0].shape, models.Spread)
    assert type(call("analyses.get_analysis", analysis.id).parsed) is type(analysis)


@pytest.mark.parametrize(
    ("operation", "request_name", "result_name"),
    [
        ("create_mixture", "MixtureRequest", "MixtureResult"),
        ("create_assessment", "AssessmentRequest", "AssessmentResult"),
    ],
)
def test_other_analyses_are_typed(models, call, dataset, operation, request_name, result_name):
    request = getattr(models, request_name)(dataset_id=dataset.id)
    analysis_id = call(f"analyses.{operation}", body=request).parsed.id
    result = wait_for(lambda: call("analyses.get_analysis", analysis_id).parsed.result)
    assert isinstance(result, getattr(models, result_name))


def test_an_error_is_a_problem(models, call):
    response = call("analyses.create_fit", body=models.FitRequest(speeds=[0, 0, 0]))
    assert isinstance(response.parsed, models.Problem)
    assert (response.status_code, response.parsed.code) == (422, "invalid_input")
    assert "calm" in response.parsed.detail


def test_the_map_and_the_exports_are_typed(call, dataset):
    [site] = call("ogc.list_sites", bbox=[-69, -55, -68, -54]).parsed.features
    assert (site.id, site.properties.count) == (dataset.id, 5000)
    assert len(call("exports.export_sectors", dataset.id).parsed.p_wd) == 12
    assert call("exports.export_tab", dataset.id).parsed.startswith("Wind at")
