from pathlib import Path

import nbformat
import pandas as pd
import pytest
from nbclient import NotebookClient
from scipy.stats import weibull_min

import harmattan
from harmattan.example import example_bytes

NOTEBOOK = Path(__file__).parents[2] / "examples" / "paper.ipynb"


def test_the_notebook_is_stored_without_outputs_and_writes_a_papers_files(tmp_path, monkeypatch):
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)

    # The user's own kernels and settings must stay out of it.
    for folder in ("JUPYTER_DATA_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(folder, str(tmp_path / "settings"))
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.get("name") == "stderr"] == []
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 3

    paper = tmp_path / "paper"
    assert sorted(path.suffix for path in paper.iterdir()) == [
        *[".csv"] * 3, ".html", ".pdf", ".pdf", ".png"
    ]  # fmt: skip
    speeds = harmattan.read(example_bytes()).wind.speeds
    shape, _, scale = weibull_min.fit(speeds[speeds > 0], floc=0)
    row = pd.read_csv(paper / "table_1.csv", index_col="method").loc["max_likelihood"]
    assert (row["shape"], row["scale"]) == pytest.approx((shape, scale), rel=1e-3)
