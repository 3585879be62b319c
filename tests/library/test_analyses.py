import json
from datetime import date

import numpy as np
import pytest
from scipy import stats
from typer.testing import CliRunner

import harmattan
from harmattan.cli import app

KNOTS = np.round(12 * np.random.default_rng(3).weibull(2, 480), 2)
TIMES = np.datetime64("2020-01-01T00", "ns") + np.arange(480) * np.timedelta64(1, "h")
SHAPE, _, SCALE = stats.weibull_min.fit(KNOTS * 1852 / 3600, floc=0)


@pytest.fixture
def file(tmp_path):
    rows = [f"{time},{speed}" for time, speed in zip(TIMES.astype("M8[m]"), KNOTS, strict=True)]
    (path := tmp_path / "wind.csv").write_text("\n".join(["time,speed", *rows]))
    return path


def test_a_file_is_read_and_fitted_without_a_server(file):
    wind = harmattan.read(file, unit="kt")
    (fit,) = harmattan.fit(wind, methods=("max_likelihood",)).fits
    assert (fit.shape, fit.scale) == pytest.approx((SHAPE, SCALE), rel=1e-4)
    assert harmattan.fit(wind, end=date(2020, 1, 2), methods=["justus"]).summary.count == 48
    assert harmattan.mixtures(wind).best_components == 1
    assert harmattan.sampling_experiment(wind, fractions=[0.5]).levels[0].sample_days == 10


@pytest.mark.parametrize(
    "speeds", [np.r_[np.nan, KNOTS[1:]], np.ma.masked_array(KNOTS, np.arange(480) == 0)]
)
def test_arrays_are_taken_with_their_gaps(speeds):
    result = harmattan.fit(speeds, times=TIMES, unit="kt", methods=["justus"])
    assert result.dropped == {"missing": 1}
    assert result.summary.start.isoformat() == "2020-01-01T01:00:00+00:00"


def test_a_published_law_is_assessed():
    (height,) = harmattan.assess(weibull={"shape": 3, "scale": 10}, heights_m=[10]).heights
    assert height.power_density == pytest.approx(612.5)


def test_mistakes_name_their_fix(file):
    with pytest.raises(harmattan.InputError, match='Did you mean "methods"'):
        harmattan.fit(KNOTS, method="justus")
    with pytest.raises(TypeError, match=r"harmattan\.read"):
        harmattan.fit(file)


def test_the_command_runs_any_analysis_with_options_of_both_kinds(file):
    options = ["unit=kt", "method=max_likelihood", "fractions=[0.25]"]
    printed = CliRunner().invoke(app, ["analyse", "sampling-experiments", str(file), *options])
    result = json.loads(printed.stdout)
    assert result["reference"]["scale"] == pytest.approx(SCALE, rel=1e-4)
    assert [level["sample_size"] for level in result["levels"]] == [120]
