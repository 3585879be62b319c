import json

import pytest
from typer.testing import CliRunner

from harmattan.cli import app
from harmattan.errors import InputError
from harmattan.example import example_bytes


def run(*arguments):
    return CliRunner().invoke(app, arguments, input=example_bytes(), catch_exceptions=False)


def test_the_hours_add_up_to_the_assessment_of_the_same_options():
    turbines = 'turbines=[{"name": "sd6"}, {"name": "vestas_v47", "losses_pct": 10}]'
    made = json.loads(run("analyse", "assessments", "-", turbines).stdout)["turbines"][1]
    written = run("hourly", "-", turbines, "--turbine", "1", "--timezone", "UTC")
    rows = [line.split(",") for line in written.stdout.splitlines()[1:]]
    assert rows[0][0] == "2001-01-01T00:00:00+00:00"
    assert sum(float(row[4]) for row in rows) == pytest.approx(
        1e3 * made["annual_energy_mwh"], 1e-3
    )
    assert "usual hub height" in written.stderr


def test_the_outputs_name_chooses_the_format(tmp_path):
    path = tmp_path / "site.srw"
    run("hourly", "-", "--turbine", "vestas_v47", "--hub-height-m", "65", "-o", str(path))
    assert path.read_text().splitlines()[4] == "65,65,65,65"
    with pytest.raises(InputError, match="--turbine vestas_v47"):
        run("hourly", "-")
