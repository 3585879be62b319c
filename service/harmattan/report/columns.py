"""Columns that several tables share, and the rows of fitted models."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from harmattan.analyses.fitting.schemas import Fit, Frequencies, Goodness, Intervals
from harmattan.i18n import N_, _
from harmattan.report.content import Column, Table, data_table
from harmattan.report.plots.periods import period_name, season_name
from harmattan.report.wording import bearing, method_name, plain

Row = dict[str, Any]

METHOD = Column("method", N_("Method"), words=method_name)
COUNT = Column("count", N_("Readings"), decimals=0)
SHAPE = Column("shape", N_("Shape k"), decimals=2)
SCALE = Column("scale", N_("Scale c"), "m/s", 2)
MEAN = Column("mean", N_("Mean"), "m/s", 2)
POWER = Column("power_density", N_("Power density"), "W/m²", 1)
FREQUENCY = Column("frequency", N_("Time"), "%", 1)
ENERGY_SHARE = Column("energy_share", N_("Energy"), "%", 1)
SECTOR = Column("centre_deg", N_("From"), words=bearing)

SITE = Column("name", N_("Site"))
HEIGHT = Column("height_m", N_("Height"), "m", words=plain)
CLASS = Column("wind_class", N_("Class"), decimals=0)
CAPACITY_FACTOR = Column("capacity_factor", N_("Capacity factor"), "%", 1)
RANGE = Column("range", N_("90 % range"), "W/m²", words=lambda ranged: ranged.span, in_csv=False)
BOUNDS = [Column(f"{name}_{end}") for name in ("mean", "power_density") for end in ("low", "high")]
_PERIODS = {"month": N_("Month"), "hour": N_("Hour"), "year": N_("Year")}

_SHOWN_GOODNESS = {
    "power_density_error_pct": Column("power_density_error_pct", N_("Power error"), "%", 1),
    "rmse": Column("rmse", N_("RMSE"), decimals=4),
    "r_squared": Column("r_squared", N_("R²"), decimals=3),
}
FIT_COLUMNS = (
    SHAPE,
    SCALE,
    Column("calm_fraction", N_("Calm term"), "%", 1, blank=0),
    MEAN,
    Column("std"),
    POWER,
    *_SHOWN_GOODNESS.values(),
    Column("effective_bic", N_("Effective BIC"), decimals=0, in_csv=False),
    Column("plain_bic", N_("BIC"), decimals=0, in_csv=False),
    *(Column(name) for name in Goodness.model_fields if name not in _SHOWN_GOODNESS),
    *(Column(f"{name}_{end}") for name in Intervals.model_fields for end in ("low", "high")),
    Column("readings_used"),
    Column("warnings"),
    Column("readings_used_pct"),
    Column("seconds"),
)


def hidden(columns: Iterable[Column]) -> list[Column]:
    """For the CSV alone."""
    return [replace(column, label=None) for column in columns]


def shown_beside(shown: Iterable[Column], csv_names: Iterable[str]) -> list[Column]:
    """For a table whose report has other columns than its CSV, or another order."""
    return [*(replace(column, in_csv=False) for column in shown), *map(Column, csv_names)]


def yes_or_no(answer: bool) -> str:
    return _("yes") if answer else _("no")


def period_column(by: str) -> Column:
    if by == "season":
        return Column("label", N_("Season"), words=season_name)
    return Column(by, _PERIODS[by], words=lambda key: period_name(by, key))


def bounds(intervals: Iterable[tuple[str, Sequence[float] | None]] | None) -> Row:
    """As `mean_low` and `mean_high`."""
    return {
        f"{name}_{end}": bound
        for name, interval in intervals or ()
        for end, bound in zip(("low", "high"), interval or (), strict=False)
    }


def fit_row(fit: Fit) -> Row:
    """`components` becomes their number, and `warnings` their codes."""
    codes = " ".join(warning.code for warning in fit.warnings)
    flat: Row = {"components": len(fit.components), "warnings": codes}
    flat["plain_bic"] = fit.goodness.bic if fit.goodness.effective_bic is None else None
    return dict(fit) | dict(fit.goodness) | bounds(fit.intervals) | flat


def components_table(fits: Iterable[Fit], name: str = "components", title: str = "") -> Table:
    """The report shows it only if it has a title."""
    rows = [
        {"method": fit.method, "components": len(fit.components), "component": place, **dict(law)}
        for fit in fits
        if len(fit.components) > 1
        for place, law in enumerate(fit.components, start=1)
    ]
    columns = [
        *(Column("method"), Column("components"), Column("component", N_("Component"))),
        *(Column("weight", N_("Weight"), "%", 1), SHAPE, SCALE, MEAN, ENERGY_SHARE),
    ]
    note = _("A component describes part of the histogram. It need not be a separate kind of wind.")
    return Table(
        name, title or _("All components"), columns if title else hidden(columns), rows, note
    )


def histogram_table(histogram: Frequencies | None, fits: Mapping[str, Fit]) -> Table:
    """The measured share of each bin, and each model's under its key in `fits`."""
    shares: dict[str, list[float]] = {}
    if histogram is not None:
        edges = histogram.edges
        shares = {"speed_from": edges[:-1], "speed_to": edges[1:]}
        shares["frequency"] = histogram.frequencies
        for name, fit in fits.items():
            shares[name] = fit.to_model().shares_between(np.array(edges))[0].tolist()
    rows = [dict(zip(shares, row, strict=True)) for row in zip(*shares.values(), strict=True)]
    return data_table("histogram", _("Histogram"), rows)
