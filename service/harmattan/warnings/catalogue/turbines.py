"""On a turbine and its yield."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "hub_height_assumed",
        "The hub height was not given.",
        "{turbine} is taken at its usual hub height, {hub_height_m:g} m.",
        Say("Pass hub_height_m.", "Give the hub height."),
    ),
    Entry(
        "hub_too_low",
        "The rotor would strike the ground.",
        "{turbine} has a rotor of {rotor_diameter_m:g} m, which would strike the ground from a hub "
        "at {hub_height_m:g} m.",
        Say("Check hub_height_m.", "Check the hub height."),
    ),
    Entry(
        "curve_slip",
        "A power curve jumps as no turbine's does.",
        "The curve of {turbine} goes from {power_before_kw:,g} kW at {speed_before:g} m/s to "
        "{power_kw:,g} kW at {speed:g} m/s, which looks like a slip. The yield is that of the "
        "curve as given. Check those points, and that all are in kW.",
        provisional="a power curve seems to have a slip in it",
    ),
    Entry(
        "curve_ends_early",
        "A power curve stops before the usual cut-out.",
        "The curve of {turbine} ends at {end_speed:g} m/s, and nothing is counted beyond. If the "
        "turbine runs on to {cut_out_speed} m/s, it makes {energy_mwh:,.4g} MWh a year more, or "
        "{energy_pct:.1f} %.",
    ),
    Entry(
        "curve_extended",
        "A built-in curve was carried on to its stated cut-out.",
        "The published curve of {turbine} ends at {end_speed:g} m/s. Its last power is held up to "
        "the stated cut-out, {cut_out_speed:g} m/s, which gives {energy_mwh:,.4g} MWh a year, or "
        "{energy_pct:.1f} % of the yield.",
    ),
    Entry(
        "curve_assumed",
        "A power curve was made up from three speeds and a rating.",
        "The curve of {turbine} is assumed between its cut-in and rated speeds. On turbines whose "
        "curves are known, that misses the yield by about {error_pct:.0f} %.",
        Say("Pass its power_curve if you can.", "Give its power curve if you can."),
    ),
    Entry(
        "yield_differs_from_readings",
        "The model and the readings give different yields.",
        "For {turbine} at {hub_height_m:g} m the model gives {model_mwh:.4g} MWh a year and the "
        "readings themselves {readings_mwh:.4g}. Either the model follows them poorly where this "
        "turbine runs, or they are too few or too coarse to tell.",
    ),
]
