"""The real files and the papers' tables, which lie in `../shared` and are not ours to ship."""

import json
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"
ABSENT = "needs ../shared, the folder of real wind files and published tables"


def shared_path(name):
    """The path of a shared file; skips the test where it is absent."""
    path = SHARED / name
    if not path.exists():
        pytest.skip(ABSENT)
    return path


def data_file(name):
    return shared_path(f"data/{name}")


def _load(name):
    path = SHARED / name
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def _or_skip(cases, arguments):
    skipped = pytest.param(*[None] * arguments, marks=pytest.mark.skip(reason=ABSENT))
    return cases or [skipped]


def manifest_cases():
    """Parameters `name, entry` for each real file."""
    entries = _load("data/manifest.json").items()
    return _or_skip([pytest.param(name, entry, id=name) for name, entry in entries], 2)


def published_cases(table):
    """The parameter `case` for each row of one published table."""
    cases = _load("published.json").get(table, {}).get("cases", [])
    return _or_skip([pytest.param(case, id=case["site"]) for case in cases], 1)


ABOUT_FITS = (
    "sparse_ten_minute.csv",
    "special_reports.csv",
    "mixed_step.csv",
    "monthly_means_series.csv",
    "twelve_monthly_means.csv",
)
"""The files of `cases` whose fault shows only in a fit."""


def folder_cases(folder, without=(), only=None):
    """Parameters `path, entry` for each file in the manifest of a folder."""
    entries = _load(f"{folder}/manifest.json").items()
    entries = [(name, entry) for name, entry in entries if only is None or name in only]
    cases = [pytest.param(SHARED / folder / n, e, id=n) for n, e in entries if n not in without]
    return _or_skip(cases, 2)
