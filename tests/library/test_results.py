"""A result gives its tables, plots and report, in Python and on the command line."""

import copy
import doctest
import inspect
import io
import pickle

import numpy as np
import pandas as pd
import pytest
from matplotlib.image import imread
from scipy.stats import weibull_min
from typer.testing import CliRunner

import harmattan
from harmattan.analyses.fits.result import FitResult
from harmattan.analyses.registry import KINDS
from harmattan.cli import app
from harmattan.library.hourly import WithHours
from harmattan.library.presentable import Presentable
from tests.report.helpers import hourly_file, visible

SPEEDS = weibull_min(2, scale=6).ppf((np.random.default_rng(1).permutation(2000) + 0.5) / 2000)
FILE = hourly_file(SPEEDS)


@pytest.fixture(scope="module")
def result():
    wind = harmattan.read(FILE, name="Kano <b>")
    options = {"methods": ["max_likelihood", "epf_std"], "compare_distributions": ["lognormal"]}
    return harmattan.fit(wind, **options)


def test_a_result_is_still_the_plain_model(result):
    plain = FitResult.model_validate_json(result.model_dump_json())
    assert isinstance(result, FitResult)
    assert list(type(result).model_fields) == list(FitResult.model_fields)
    assert (plain == result, result == plain) == (True, True)
    assert result != plain.model_copy(update={"fits": []})
    for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result), result.model_copy()):
        assert again == plain
        assert again.to_frame("coverage").equals(result.to_frame("coverage"))
    assert len(pickle.dumps(result)) < SPEEDS.nbytes


def test_tables_hold_the_figures_of_the_result(result):
    fits = result.to_frame().set_index("method")
    assert fits.loc["epf_std", "shape"] == result.fits[1].shape
    assert fits["shape_low"].dtype == float
    laws = result.to_frame("distributions").set_index("name")
    assert laws.loc["lognormal", "aic"] == result.distributions[0].goodness.aic
    assert all(len(result.to_frame(name)) for name in result.table_names)
    with pytest.raises(harmattan.HarmattanError, match=r"no table \"fit\". Choose from .*fits"):
        result.to_frame("fit")


def test_the_quantiles_of_the_true_law_lie_on_the_diagonal(result):
    lines = {line.get_label(): line for line in result.plot("qq").axes[0].lines}
    measured, modelled = next(v for k, v in lines.items() if "Maximum like" in k).get_data()
    assert modelled[:-2] == pytest.approx(measured[:-2], rel=0.02)
    measured, modelled = lines["Lognormal"].get_data()
    assert modelled[-1] > 1.3 * measured[-1]
    assert result.cdf(6) == pytest.approx(1 - np.exp(-1), abs=0.01)


def test_a_figure_is_saved_as_a_journal_asks(result, tmp_path):
    figure = result.plot("histogram", tmp_path / "1.png", dpi=300, bare=True)
    assert (imread(tmp_path / "1.png").shape[1], figure.texts) == (2040, [])
    assert "Kano <b>" in [text.get_text() for text in result.plot("cdf").texts]
    figure.axes[0].set_xlim(0, 40)
    figure.savefig(pdf := io.BytesIO(), format="pdf")
    assert "40" in [label.get_text() for label in figure.axes[0].get_xticklabels()]
    assert (pdf.getvalue()[:4], b"Type3" in pdf.getvalue()) == (b"%PDF", False)
    assert figure._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(harmattan.InputError, match=r"End it in \.pdf"):
        result.plot("cdf", tmp_path / "1.doc")


def test_a_result_shows_itself_with_names_as_text(result, tmp_path):
    shown = result._repr_html_()
    assert "Pattern factor with Justus" in visible(shown)
    assert f"{result.fits[0].shape:.2f}" in visible(shown)
    result.report(tmp_path / "report.html", "fr")
    report = (tmp_path / "report.html").read_text("utf-8")
    assert ("Kano &lt;b&gt;" in report, "Log-normale" in report) == (True, True)
    with pytest.raises(harmattan.InputError, match="en or fr"):
        result.report(tmp_path / "report.html", "de")


def test_the_commands_write_the_same_files(result, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "wind.csv").write_bytes(FILE)
    fit = "fit wind.csv --methods max_likelihood,epf_std --compare-distributions lognormal"
    done = CliRunner().invoke(app, f"{fit} --plot qq=2.pdf --bare --table fits.csv")
    assert "lognormal" in done.stdout
    result.plot("qq", "own.pdf", bare=True)
    assert (tmp_path / "2.pdf").read_bytes() == (tmp_path / "own.pdf").read_bytes()
    assert pd.read_csv("fits.csv")["scale"].tolist() == pytest.approx(result.to_frame()["scale"])

    mixtures = "analyse mixtures wind.csv max_components=1 --report site.html --lang fr"
    refused = CliRunner().invoke(app, f"{mixtures} --plot rose.png")
    assert "Choose from" in str(refused.exception)
    assert not (tmp_path / "site.html").exists()
    assert CliRunner().invoke(app, mixtures).exit_code == 0
    assert 'lang="fr"' in (tmp_path / "site.html").read_text("utf-8")


FUNCTIONS = [
    one for name in harmattan.__all__ if inspect.isfunction(one := getattr(harmattan, name))
]


@pytest.mark.parametrize(
    "documented",
    [*FUNCTIONS, Presentable.to_frame, Presentable.plot, Presentable.report, WithHours.hourly],
    ids=lambda one: one.__name__,
)
def test_the_example_of_a_docstring_runs(documented, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"harmattan": harmattan}
    example = doctest.DocTestParser().get_doctest(documented.__doc__, names, "example", None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert (failed, attempted > 0) == (0, True)


def test_a_docstring_lists_every_option_with_its_unit_and_its_choices():
    lines = [line.strip() for line in harmattan.assess.__doc__.splitlines()]
    listed = {line.partition(" : ")[0] for line in lines}
    assert KINDS["assessment"].request.model_fields.keys() - listed == {"dataset_id"}
    assert {"hub_height_m : in m", "cut_in_speed : in m/s, default 3.0"} <= set(lines)
    assert "'energy_matched_mixture'" in harmattan.fit.__doc__


def test_a_pickled_assessment_says_why_it_has_no_hours():
    site = harmattan.assess(harmattan.read(FILE), method="justus", turbines=[{"name": "sd6"}])
    with pytest.raises(harmattan.HarmattanError, match="pickled result does not hold its readings"):
        pickle.loads(pickle.dumps(site)).hourly(period="record")
