"""A client generated from a released description drives every operation of today's service.

The client raises on a status, a missing field or an enum value that it was not generated for.
"""

import io
import subprocess
import sys
from importlib import import_module

import pytest

from tests.api.live import wind_csv
from tests.compatibility.released import each_release
from tests.processes import harmattan, wait_for


class OldCaller:
    """Calls operations by their ids, and remembers those that have succeeded."""

    def __init__(self, package, client, operations):
        self.package, self.client, self.operations = package, client, operations
        self.models = import_module(f"{package}.models")
        self.driven = set()

    def __call__(self, name, *ids, status=200, **arguments):
        operation = self.operations[name]
        module = import_module(f"{self.package}.api.{operation['tags'][0]}.{name}")
        reply = module.sync_detailed(*ids, client=self.client, **arguments)
        assert reply.status_code == status, (name, reply.content)
        if status < 300:
            self.driven.add(name)
        if status != 204:
            # A union that fits none of its members is left as a dict.
            for value in (reply.parsed, getattr(reply.parsed, "result", None)):
                assert not isinstance(value, dict), name
            assert reply.parsed is not None, name
        return reply.parsed


@pytest.fixture
def call(restored, release, tmp_path, monkeypatch):
    """In an empty workspace of its own."""
    package, service = f"client_{release.version.replace('.', '_')}", restored(release)
    (tmp_path / "config.yaml").write_text("post_hooks: []")
    generate = (sys.executable, "-m", "openapi_python_client", "generate", "--fail-on-warning")
    options = ("--path", release.openapi_file, "--config", "config.yaml", "--meta", "none")
    subprocess.run([*generate, *options, "--output-path", package], cwd=tmp_path, check=True)
    monkeypatch.syspath_prepend(tmp_path)
    key = harmattan("keys", "create", "--workspace", package, data_dir=service.data_dir).stdout
    options = {"raise_on_unexpected_status": True, "httpx_args": {"trust_env": False}}
    with import_module(package).AuthenticatedClient(service.url, key.strip(), **options) as client:
        yield OldCaller(package, client, release.operations)


def wind_file(call, hours=1000):
    return import_module(f"{call.package}.types").File(io.BytesIO(wind_csv(hours)))


def store_datasets(call):
    assert call("preview_dataset", body=wind_file(call)).summary.count == 1000
    site = {"latitude": 14.7, "longitude": -17.5, "height_m": 10}
    own = call("upload_dataset", body=wind_file(call), status=201, **site).id
    example = call("store_example_dataset", status=201).id
    call("edit_dataset", own, body=call.models.DatasetChanges(name="Dakar"))
    assert call("get_dataset", own).name == "Dakar"
    assert [one.id for one in call("list_datasets").items] == [example, own]
    return own, example


def export_dataset(call, dataset):
    assert len(call("get_readings", dataset).speeds) == 1000
    assert call("get_original", dataset).payload.read() == wind_csv(1000)
    assert "Dakar" in call("export_tab", dataset)
    assert len(call("export_sectors", dataset).p_wd) == 12
    assert "Dakar" in call("get_dataset_report", dataset)


def browse_map(call, dataset):
    assert call("get_landing_page").links
    assert call("get_conformance").conforms_to
    assert call("get_sites_collection").id in [c.id for c in call("list_collections").collections]
    assert [site.id for site in call("list_sites", bbox=[-18, 14, -17, 15]).features] == [dataset]
    assert call("get_site", dataset).properties.count == 1000
    assert len(call("export_sites").features) == 2


def run_analyses(call, own, example):
    """Each kind through the worker, with the options that fill its optional parts."""
    source = {"dataset_id": str(own)}
    turbines = {"turbines": [{"name": "vestas_v47", "hub_height_m": 55}]}
    requests = {
        "fit": ("Fit", {"dataset_id": str(example)}),
        "mixture": ("Mixture", source | {"max_components": 2}),
        "sampling_experiment": ("Sampling", source | {"repeats": 20, "monthly_fraction": 0.2}),
        "assessment": ("Assessment", {"dataset_id": str(example)} | turbines),
        "regional_assessment": ("Regional", {"dataset_ids": [str(own), str(example)]} | turbines),
    }
    for kind, (model, fields) in requests.items():
        run_analysis(call, kind, model, fields)
    assert {one.kind for one in call("list_analyses").items} == set(requests)


def run_analysis(call, kind, model, fields):
    request = getattr(call.models, f"{model}Request").from_dict(fields)
    queued = call(f"create_{kind}", body=request, prefer="respond-async", status=202)
    analysis = finished(call, kind, queued.id)
    assert isinstance(analysis.result, getattr(call.models, f"{model}Result")), analysis.error
    assert call("get_analysis", queued.id) == analysis
    return analysis


def finished(call, kind, analysis_id):
    wait_for(lambda: call(f"get_{kind}", analysis_id).finished_at)
    return call(f"get_{kind}", analysis_id)


def show_a_fit(call, dataset):
    fields = {"methods": ["max_likelihood"], "group_by": ["month", "sector"], "confidence": 0.9}
    request = call.models.FitRequest.from_dict(fields | {"dataset_id": str(dataset)})
    analysis = call("create_fit", body=request, status=201)
    assert analysis.result.fits[0].scale == pytest.approx(7, rel=0.05)
    assert "Dakar" in call("get_report", analysis.id)
    plot = call("list_plots", analysis.id).items[0]
    assert b"<svg" in call("get_plot_svg", analysis.id, plot.name).payload.read()
    assert call("get_plot_png", analysis.id, plot.name).payload.read(4) == b"\x89PNG"
    table = call("list_tables", analysis.id).items[0]
    assert table.columns[0] in call("get_table_csv", analysis.id, table.name)


def meet_errors(call):
    calms = call.models.FitRequest(speeds=[0, 0, 0])
    assert call("create_fit", body=calms, status=422).code == "invalid_input"
    queued = call("create_fit", body=calms, prefer="respond-async", status=202)
    assert finished(call, "fit", queued.id).error.code == "invalid_input"
    assert call("get_report", queued.id, status=409).code == "conflict"


def cancel_and_delete(call, dataset):
    long_work = call.models.SamplingRequest(dataset_id=dataset, method="censored_mixture")
    queued = call("create_sampling_experiment", body=long_work, prefer="respond-async", status=202)
    assert call("cancel_analysis", queued.id).status == "dismissed"
    call("delete_analysis", queued.id, status=204)
    assert call("get_analysis", queued.id, status=404).code == "not_found"
    call("delete_dataset", dataset, analyses=call.models.AnalysesFate.DELETE, status=204)
    assert call("get_dataset", dataset, status=404).code == "not_found"


def ask_about_the_service(call):
    for name in ("list_methods", "list_formats", "list_turbines"):
        assert call(name)
    for name in ("get_health", "get_liveness", "get_readiness"):
        assert isinstance(call(name), call.models.Health)
    assert "harmattan_" in call("get_metrics")


def use_what_the_second_release_added(call):
    assert call("list_warnings")
    dataset = call("upload_dataset", body=wind_file(call, 3 * 8760), status=201).id
    place = {"latitude": 14.7, "longitude": -17.5, "start_year": 2020, "end_year": 2020}
    for kind, fields in {"extremes": {"dataset_id": str(dataset)}, "reference": place}.items():
        analysis = run_analysis(call, kind, kind.title(), fields)
        assert call("get_analysis_status", analysis.id).status == "successful"


@each_release()
def test_the_released_client_drives_every_operation(call, release):
    own, example = store_datasets(call)
    export_dataset(call, own)
    browse_map(call, own)
    run_analyses(call, own, example)
    show_a_fit(call, own)
    meet_errors(call)
    cancel_and_delete(call, example)
    ask_about_the_service(call)
    if release.version != "0.1.0":
        use_what_the_second_release_added(call)
    assert call.driven == set(release.operations)
