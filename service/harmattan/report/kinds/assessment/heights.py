"""The wind of an assessment by height, with a mast's shear and turbulence."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from harmattan.analyses.assessment.mast_result import Turbulence
from harmattan.analyses.assessment.result import AppliedProfile, AssessmentResult, WindAtHeight
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Section, Table, data_table
from harmattan.report.kinds.assessment.turbines import OPERATING
from harmattan.report.plots.height import height_plot, shear_plots, turbulence_plots
from harmattan.report.wording import Ranged, sentences

_PROFILES = {
    "justus_mikhail": N_("the relations of Justus and Mikhail (justus_mikhail)"),
    "power_law": N_("the power law"),
    "log_law": N_("the logarithmic law"),
}
_INTENSITY = (
    Column("count", N_("Time steps"), decimals=0),
    Column("mean", N_("Mean intensity"), "%", 1),
    Column("representative", N_("Representative"), "%", 1),
)


def profile_name(profile: AppliedProfile) -> str:
    law = _(_PROFILES[profile.name])
    if profile.measured:
        return _("the record's own profile, and above its highest level by {law}", law=law)
    if profile.roughness_m is not None:
        return _(
            "{law}, over a roughness length of {length:g} m", law=law, length=profile.roughness_m
        )
    if profile.shear_exponent is not None:
        return _(
            "{law}, with an exponent of {exponent:g}", law=law, exponent=profile.shear_exponent
        )
    return law


def height_section(
    result: AssessmentResult, leading: WindAtHeight, request: Mapping[str, Any]
) -> Section:
    shown = result if request.get("heights_m") else _up_to_the_hubs(result, leading)
    plots = [height_plot(shown), *shear_plots(result.shear)] if leading.mean else []
    heights = replace(_heights(result, leading, request), most_shown=len(shown.heights))
    tables = [heights, *_shear_tables(result, len(shown.heights))]
    return Section(_("Heights"), plots, tables, _shear_notes(result))


def _up_to_the_hubs(result: AssessmentResult, leading: WindAtHeight) -> AssessmentResult:
    """Beside a turbine, the usual heights end half as high again as its hub."""
    hubs_m = [made.hub_height_m for made in result.turbines] or [math.inf]
    top_m = max(1.5 * max(hubs_m), leading.height_m, result.site.height_m)
    first = slice(sum(wind.height_m <= top_m for wind in result.heights))
    if borrowed := result.borrowed_shear:
        borrowed = borrowed.model_copy(update={"heights": borrowed.heights[first]})
    return result.model_copy(update={"heights": result.heights[first], "borrowed_shear": borrowed})


def _heights(result: AssessmentResult, leading: WindAtHeight, request: Mapping[str, Any]) -> Table:
    rows = [dict(wind) | columns.bounds(wind.intervals) | _range(wind) for wind in result.heights]
    table = [
        *(columns.HEIGHT, columns.MEAN, columns.POWER, columns.RANGE, columns.SHAPE, columns.SCALE),
        Column("recoverable_power_density", N_("Betz limit"), "W/m²", 1),
        columns.CLASS,
        Column("most_probable_speed"),
        Column("max_energy_speed", N_("Most energy"), "m/s", 1),
        OPERATING,
        Column("shear_exponent"),
        *columns.BOUNDS,
    ]
    fit = result.fit
    note = sentences(
        _(
            "Time running is that between {cut_in:g} and {cut_out:g} m/s.",
            cut_in=request["cut_in_speed"],
            cut_out=request["cut_out_speed"],
        ),
        _(
            "The model is a mixture: k and c are those of the one law with its mean and power "
            "density."
        )
        if len(fit.components) > 1
        else None,
        _("k and c describe the time that is not calm.")
        if fit.shape and fit.calm_fraction
        else None,
    )
    return Table(
        "heights", _("Figures by height"), table, rows, note, result.heights.index(leading)
    )


def _range(wind: WindAtHeight) -> columns.Row:
    span = wind.intervals and Ranged.of(wind.power_density, *wind.intervals.power_density)
    return {columns.RANGE.name: span}


def _shear_tables(result: AssessmentResult, most_shown: int) -> list[Table]:
    if (borrowed := result.borrowed_shear) is not None:
        table = [columns.HEIGHT, columns.MEAN, columns.POWER]
        note = _(
            "The reference has an exponent of {exponent:.2f} between {low:g} and {high:g} m. A "
            "model's shear has not been tested against measurements, so no other figure rests on "
            "this.",
            exponent=borrowed.exponent,
            low=borrowed.heights_m[0],
            high=borrowed.heights_m[-1],
        )
        title = _("With the reference's shear (unproven)")
        rows = [*map(dict, borrowed.heights)]
        return [Table("borrowed-shear", title, table, rows, note, most_shown=most_shown)]
    if (shear := result.shear) is None:
        return []
    table = [columns.HEIGHT, columns.COUNT, columns.MEAN, columns.POWER]
    hours = [{"hour": hour, "exponent": one} for hour, one in enumerate(shear.by_hour)]
    sectors = zip(shear.sector_centres_deg, shear.by_sector, strict=False)
    return [
        Table("levels", _("The measured levels"), table, [*map(dict, shear.levels)]),
        data_table("shear-hours", _("Shear by hour"), hours),
        data_table(
            "shear-sectors",
            _("Shear by sector"),
            [{"centre_deg": c, "exponent": one} for c, one in sectors],
        ),
    ]


def _shear_notes(result: AssessmentResult) -> list[str]:
    if (shear := result.shear) is None:
        return []
    measured = _(
        "The measured shear exponent is {exponent:.3f}, between {low:g} and {high:g} m.",
        exponent=shear.exponent,
        low=shear.heights_m[0],
        high=shear.heights_m[-1],
    )
    unused = None if result.profile.measured else _("It is not used for the figures above.")
    return [sentences(measured, unused)]


def turbulence_section(turbulence: Turbulence | None) -> Section:
    if turbulence is None:
        return Section(_("Turbulence"))
    note = _("No turbulence category can be given. A warning says why.")
    if turbulence.category is not None:
        note = _(
            "The indicative category is {category} of {standard}, judged from {low:g} to {high:g} "
            "m/s. Wakes would add to the turbulence.",
            category=turbulence.category,
            standard=turbulence.standard,
            low=turbulence.judged_speeds[0],
            high=turbulence.judged_speeds[1],
        )
    speed = Column("speed", N_("Speed"), "m/s", 0)
    bins, sectors = [*map(dict, turbulence.bins)], [*map(dict, turbulence.by_sector)]
    tables = [
        Table("turbulence", _("Turbulence by speed"), [speed, *_INTENSITY], bins),
        Table(
            "turbulence-sectors", _("Turbulence by sector"), [columns.SECTOR, *_INTENSITY], sectors
        ),
    ]
    return Section(_("Turbulence"), turbulence_plots(turbulence), tables, [note])
