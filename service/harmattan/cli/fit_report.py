"""The work behind `harmattan fit`, and its two ways to print."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from harmattan.analyses.fits.other_laws import ComparedDistribution
from harmattan.analyses.fits.run import FITS
from harmattan.analyses.fitting.schemas import Fit, Skipped
from harmattan.analyses.kind import Context
from harmattan.analyses.source.summary import Summary
from harmattan.analyses.validation import clipped
from harmattan.cli.local_files import name_and_value, read_files, read_reference
from harmattan.cli.progress import progress_bar
from harmattan.datasets.description import describe
from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats import FileContents, ReadOptions
from harmattan.library.results import FitResult
from harmattan.library.running import prepare
from harmattan.limits import Limits
from harmattan.settings import load_settings


def fit_files(paths: Sequence[Path], flags: Mapping[str, Any]) -> tuple[FileContents, FitResult]:
    """`flags` are the fields of `ReadOptions` and of `FitRequest`, and those of a reference."""
    reading = {name: value for name, value in flags.items() if name in ReadOptions.model_fields}
    limits = load_settings()
    fitting = _request(
        {name: value for name, value in flags.items() if name not in reading}, limits
    )
    try:
        contents = read_files(paths, reading, limits)
    except AmbiguousInputError as error:
        flag = (
            "--day-first or --month-first" if error.option == "day_first" else f"--{error.option}"
        )
        raise InputError(f"{error} As a flag, that is {flag.replace('_', '-')}.") from None
    with progress_bar("Fitting") as progress:
        context = Context(progress=progress, limits=limits)
        return contents, FitResult.of(prepare(FITS, contents, fitting, context))


def _request(flags: dict[str, Any], limits: Limits) -> dict[str, Any]:
    if "months" in flags:
        flags["months"] = _months(flags["months"])
    if seasons := dict(map(name_and_value, flags.pop("season", ()))):
        flags["seasons"] = {label: _months(text.split(",")) for label, text in seasons.items()}
    options = dict(map(name_and_value, flags.pop("reference_option", ())))
    long_term = {name: flags.pop(f"long_term_{name}", None) for name in ("method", "start", "end")}
    if "reference" in flags:
        reference = read_reference(Path(flags["reference"]), options, limits)
        return flags | {"reference": reference, "long_term": long_term}
    if options or any(long_term.values()):
        raise InputError("There are options for a reference, but no --reference. Name its file.")
    return flags


def _months(texts: Iterable[str]) -> list[int | str]:
    """What is no number is left for the request to refuse."""
    return [int(text) if text.strip().isdecimal() else text for text in texts]


def print_json(contents: FileContents, result: FitResult) -> None:
    """The `result` of POST /v1/fits, and under `dataset` how the file was read."""
    dataset = {"name": contents.name, **vars(contents.site)}
    dataset |= describe(contents).model_dump(mode="json")
    print(json.dumps(json.loads(result.model_dump_json()) | {"dataset": dataset}, indent=2))


def print_tables(contents: FileContents, result: FitResult) -> None:
    left_out = [*contents.dropped.items(), *result.dropped.items()]
    lines = [
        f"{contents.name or 'Record'} ({contents.format}, {contents.unit}): {contents.rows:,} rows"
        + "".join(f", {count:,} {reason}" for reason, count in left_out if count),
        *_section(result.summary, result.fits, result.skipped),
    ]
    if result.distributions:
        lines += ["", *_aligned([_law_cells(law) for law in result.distributions])]
    for group in result.groups:
        lines += ["", f"{group.by.capitalize()} {group.label or format(group.key, 'g')}"]
        lines += _section(group.summary, group.fits, group.skipped)
    if (made := result.long_term) is not None and made.applied:
        low, high = made.intervals.power_density
        lines += [
            "",
            f"Long term, by {made.method} on {made.reference_years:.1f} years: mean "
            f"{made.corrected.mean:.2f} m/s for {made.measured.mean:.2f} as measured, and "
            f"{made.corrected.power_density:.0f} W/m² (90 %: {low:.0f} to {high:.0f}) for "
            f"{made.measured.power_density:.0f}.",
        ]
    best, plain = result.recommended, result.recommended.two_parameter
    lines += ["", f"Recommended: {best.method}. {best.reason}"]
    if plain and plain.method != best.method:
        lines.append(f"As k and c: {plain.method}, k = {plain.shape:.3f}, c = {plain.scale:.3f}.")
    warnings = dict.fromkeys(w.message for w in (*contents.warnings, *result.warnings))
    lines += [f"Warning: {message}" for message in warnings]
    lines += [f"Warning on {fit.method}: {w.message}" for fit in result.fits for w in fit.warnings]
    # Names come from the file, and must not steer the terminal; nor may a code page fail on σ.
    text = "\n".join(clipped(line, 2000) for line in lines)
    print(text.encode(sys.stdout.encoding, "replace").decode(sys.stdout.encoding))


def _section(summary: Summary, fits: Sequence[Fit], skipped: Sequence[Skipped]) -> list[str]:
    figures = {
        "{:,} readings": summary.count,
        "{:,} calms": summary.calm_count,
        "mean {:.2f} m/s": summary.mean,
        "power density {:.1f} W/m²": summary.power_density,
    }
    lines = [", ".join(form.format(value) for form, value in figures.items() if value is not None)]
    if fits:
        lines += ["", *_aligned([_cells(fit) for fit in fits])]
    return lines + [f"Skipped {entry.method}: {entry.reason}" for entry in skipped]


def _shown(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)


def _scores(fit: Fit | ComparedDistribution) -> dict[str, str]:
    return {
        "mean": _shown(fit.mean, ".2f"),
        "W/m²": _shown(fit.power_density, ".1f"),
        "error %": _shown(fit.goodness.power_density_error_pct, "+z.1f"),
        "RMSE": _shown(fit.goodness.rmse, ".4f"),
        "R²": _shown(fit.goodness.r_squared, ".3f"),
    }


def _law_cells(law: ComparedDistribution) -> dict[str, str]:
    parameters = {n: _shown(law.parameters.get(n), ".3f") for n in ("shape", "scale", "location")}
    return {"distribution": law.name} | parameters | _scores(law)


def _cells(fit: Fit) -> dict[str, str]:
    parameters = {"shape": _shown(fit.shape, ".3f"), "scale": _shown(fit.scale, ".3f")}
    cells = {"method": fit.method} | parameters | _scores(fit)
    if fit.intervals is not None:
        for name in ("shape", "scale", "power_density"):
            bounds = getattr(fit.intervals, name) or ()
            cells[f"{name} interval"] = " to ".join(f"{bound:.4g}" for bound in bounds) or "-"
    return cells


def _aligned(rows: Sequence[Mapping[str, str]]) -> list[str]:
    """Never cut to the terminal's width, which would hide digits and spoil a pipe."""
    names = list(dict.fromkeys(name for row in rows for name in row))
    table = [names, *([row.get(name, "-") for name in names] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [
        "  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])])
        for first, *rest in table
    ]
