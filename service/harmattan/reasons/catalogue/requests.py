"""On what was filled in: fields, turbines and costs."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

LABELS = {
    "other": "One of the fields",
    "name": "Name",
    "height_m": "Height of the speeds (m)",
    "heights_m": "Heights (m)",
    "elevation_m": "Ground above sea level (m)",
    "latitude": "Latitude (° north)",
    "longitude": "Longitude (° east)",
    "common_height_m": "Height of the comparison (m)",
    "hub_height_m": "Hub height (m)",
    "losses_pct": "Losses (%)",
    "power_curve": "Power curve",
    "rated_power_kw": "Rating (kW)",
    "cut_in_speed": "Cut-in speed (m/s)",
    "rated_speed": "Rated speed (m/s)",
    "cut_out_speed": "Cut-out speed (m/s)",
    "capital": "Investment",
    "yearly": "Cost each year",
    "lifetime_years": "Lifetime (years)",
    "discount_rate_pct": "Discount rate (%)",
    "currency": "Currency",
    "max_speed": "Leave out speeds above (m/s)",
    "air_density": "Air density (kg/m³)",
    "months": "Use only these months",
    "seasons": "Seasons",
    "roughness_m": "Roughness length (m)",
    "dataset_ids": "Sites",
    "unit": "Unit of the speeds",
    "timezone": "Time zone",
    "time_step_s": "Time step (s)",
    "averaging_time_s": "Averaging time (s)",
    "station": "Station",
    "sheet": "Sheet, or file in a zip",
    "speed_column": "Speed column",
    "direction_column": "Direction column",
    "time_column": "Time column",
    "channels": "Channels of a mast",
    "exclude": "Periods to leave out",
    "bbox": "Area",
}
"""Fields, as the page names them."""

ENTRIES = [
    Why(
        "invalid_field",
        [Say("", "{label:term}, point {point}:"), Say("", "{label:term}:")],
        [
            Say("", "this is needed.", case="missing"),
            Say("", "the value must be above {bound:,g}.", case="greater_than"),
            Say("", "the value must be at least {bound:,g}.", case="greater_than_equal"),
            Say("", "the value must be below {bound:,g}.", case="less_than"),
            Say("", "the value must be at most {bound:,g}.", case="less_than_equal"),
            Say("", "give at least {bound:,} entries.", case="too_short"),
            Say("", "give at most {bound:,} entries.", case="too_long"),
            Say("", "write at most {bound:,} characters.", case="string_too_long"),
            Say("", "write a number.", case="float_parsing"),
            Say("", "write a whole number.", case="int_parsing"),
            Say("", "this value cannot be used."),
        ],
        Say("{field}", ""),
        terms=LABELS,
    ),
    Why(
        "curve_not_rising",
        Say(
            "speeds[{index}] is {speed:g} after {previous:g}.",
            "Power curve, point {point}: {speed:g} m/s comes after {previous:g} m/s.",
        ),
        "Put the points in rising order.",
    ),
    Why(
        "curve_power",
        [
            Say(
                "power_kw[{index}] is {power_kw:g}. Write 0 for what the turbine draws at rest, "
                "and count that in losses_pct.",
                "Power curve, point {point}: the power is {power_kw:g} kW. Write 0 for what the "
                "turbine draws at rest, and count that in the losses.",
                case="negative",
            ),
            Say(
                "power_kw[{index}] is {power_kw:g}, more than any turbine makes. If the curve is "
                "in watts, divide it by 1,000.",
                "Power curve, point {point}: {power_kw:,.0f} kW is more than any turbine makes. "
                "If the curve is in watts, divide it by 1,000.",
                case="too_large",
            ),
            Say(
                "power_kw[{index}] is {power_kw:g} at 0 m/s, where no turbine makes power. Check "
                "that the two lists line up.",
                "Power curve, point {point}: no turbine makes {power_kw:g} kW at 0 m/s. Check "
                "that speeds and powers line up.",
                case="in_calm",
            ),
        ],
    ),
    Why(
        "curve_without_power",
        "The curve gives no power over any range of speeds. Check its points.",
    ),
    Why(
        "unknown_turbine",
        [
            Say('"{name}" is not built in.', "{name:quoted} is not a built-in turbine."),
            "No turbine is named.",
        ],
        Say(
            "Give a power_curve, or {sheet:list}, or a name from {known:list}.",
            "Choose one from the list, or give your own power curve.",
        ),
    ),
    Why(
        "hub_height_needed",
        "A turbine of your own has no default height.",
        Say("Give hub_height_m.", "Give the hub height."),
    ),
    Why(
        "turbine_incomplete",
        Say(
            "A turbine given by its speeds also needs {missing}.",
            "A turbine without a power curve needs its rating and its cut-in, rated and cut-out "
            "speeds.",
        ),
    ),
    Why(
        "turbine_speeds_not_rising",
        Say(
            "cut_in_speed, rated_speed and cut_out_speed are {cut_in:g}, {rated:g} and "
            "{cut_out:g}. They must rise in that order.",
            "The cut-in, rated and cut-out speeds are {cut_in:g} m/s, {rated:g} m/s and "
            "{cut_out:g} m/s. They must rise in that order.",
        ),
    ),
    Why(
        "curve_against_rating",
        Say(
            "The curve peaks at {peak_kw:,g} kW, which a turbine with a rated_power_kw of "
            "{rating_kw:,g} cannot do. Both must be in kW: divide watts by 1,000, and multiply MW "
            "by 1,000.",
            "The curve peaks at {peak_kw:,g} kW, which a turbine rated {rating_kw:,g} kW cannot "
            "do. Both must be in kW: divide watts by 1,000, and multiply MW by 1,000.",
        ),
    ),
    Why(
        "height_within_roughness",
        Say(
            "{law} does not hold at {height_m:g} m over a roughness of {roughness_m:g} m. Every "
            "height must be at least twice roughness_m.",
            "The wind cannot be carried to {height_m:g} m over a roughness length of "
            "{roughness_m:g} m. Every height must be at least twice that length.",
        ),
    ),
    Why(
        "height_too_low",
        Say(
            "The dataset's height, {height_m:g} m, is too low for any profile. Pass the "
            "anemometer's height above ground as height_m.",
            "The record's height, {height_m:g} m, is too low to carry its wind to another. Give "
            "the anemometer's height above ground.",
        ),
    ),
    Why("month_in_seasons", "Month {month} is in {count} seasons. Put it in one."),
    Why(
        "ranking_without_turbine",
        Say(
            "Ranking by {rank_by} needs a turbine. Give one in turbines.",
            "Ranking by yield needs a turbine. Choose one.",
        ),
    ),
    Why(
        "too_many_sites",
        Say(
            "dataset_ids has {count:,} sites, over {most:,}. Split the region.",
            "A ranking takes at most {most:,} sites, and this has {count:,}. Choose fewer.",
        ),
    ),
    Why(
        "no_sites",
        "There is no site to assess.",
        Say("Give dataset_ids, a region_id, or both.", "Choose some records."),
    ),
    Why(
        "turbine_name_taken",
        Say(
            "{name} is built in and has its own curve. Leave {field} out, or give yours another "
            "name.",
            "{name:quoted} is the name of a built-in turbine. Give yours another.",
        ),
    ),
]
