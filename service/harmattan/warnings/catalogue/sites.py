"""On the air at a site, and on carrying its wind to other heights."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "height_assumed",
        "The anemometer's height is not known.",
        [
            "The anemometer's height was assumed at {ranks:plural|rank|ranks} {ranks:first|10}.",
            Say(
                "The anemometer's height is not known, so the usual {height_m:g} m is assumed. The "
                "figures at every height rest on that. Pass height_m, or set it on the dataset.",
                "The anemometer's height is not known, so the usual {height_m:g} m is assumed. The "
                "figures at every height rest on that. Give the anemometer's height, or set it on "
                "the dataset.",
            ),
        ],
        provisional="the anemometer's height is assumed",
    ),
    Entry(
        "air_density_assumed",
        "The air's temperature or its pressure is not known.",
        [
            Say(
                "The air is taken to have the pressure of sea level, at the record's temperatures. "
                "Power falls by about 1 % for each 100 m higher.",
                case="pressure",
            ),
            "The air density is taken as {elevation_density:.3f} kg/m³, that of the standard "
            "atmosphere at this elevation and {temperature_c:.0f} °C. Power falls by about 1 % for "
            "each 3 °C warmer, so it is some 5 % less in the tropics.",
            "The air density is taken as {air_density} kg/m³, that of sea level at 15 °C. Power "
            "falls by about 1 % for each 100 m higher or 3 °C warmer.",
        ],
        [
            Say("Pass air_density.", "Give the air density.", case="temperature"),
            Say("Pass elevation_m or air_density.", "Give the elevation or the air density."),
        ],
    ),
    Entry(
        "modelled_wind",
        "The wind is a model's, and no measurement.",
        "This wind comes from a model, such as a reanalysis, which misses ridges and coasts. It "
        "serves for screening, and the ranges allow {error_pct:.0f} % in speed for its error. "
        "Measure at the site before investing.",
    ),
    Entry(
        "model_misses_readings",
        "The model is too far from its readings to give a verdict.",
        "The model has {model_power:,.0f} W/m² where the readings have {measured_power:,.0f}, so "
        "no wind class is given, and its heights and yields are not to be trusted.",
        Say("Leave method out.", "Leave the choice of method to the service."),
        provisional="the model misses its readings",
    ),
    Entry(
        "outages_filled",
        "Other levels fill the gaps of the assessed one.",
        "At {count:,} time steps the level at {height_m:g} m has no sound reading, and is filled "
        "from the nearest level that has. The summary and the fit are of its own readings.",
    ),
    Entry(
        "few_air_readings",
        "Too few readings have a temperature and a pressure.",
        "Under a tenth of the readings have a temperature and a pressure to go by.",
    ),
    Entry(
        "unusual_temperature",
        "The standard atmosphere is far from the site's temperature.",
        "The air density is that of the standard atmosphere. At the record's mean temperature of "
        "{temperature_c:.0f} °C it would be {change_pct:abs|.0f} % {change_pct:sign|higher|lower}.",
        Say(
            "To allow for that, pass air_density={air_density:.3f}.",
            "To allow for that, give the air density as {air_density:.3f}.",
        ),
    ),
    Entry(
        "option_unused",
        "An option has no effect on the profile.",
        [
            Say(
                "{option} has no effect on the {profile} profile beside {beside}.",
                "With {profile:term}, {option:term} has no effect beside {beside:term}.",
            ),
            Say(
                "{option} has no effect on the {profile} profile.",
                "With {profile:term}, {option:term} has no effect.",
            ),
        ],
    ),
    Entry(
        "roughness_assumed",
        "The roughness of the ground was not given.",
        "The roughness is taken as {roughness_m:g} m, for open country with low crops.",
        Say(
            "Pass roughness_m: about 0.0002 for water, 0.03 for an airfield, 0.5 for bush.",
            "Give the roughness length in metres: about 0.0002 for water, 0.03 for an airfield, "
            "0.5 for bush.",
        ),
    ),
    Entry(
        "shear_unused",
        "The shear between the levels does not carry the wind.",
        "The wind is not carried by the shear between the record's own levels.",
        [
            Say(
                "That has an exponent of {exponent:.2f}. To use it, leave out profile, roughness_m "
                "and shear_exponent.",
                "That has an exponent of {exponent:.2f}. To use it, give no profile, roughness or "
                "exponent.",
                case="named",
            ),
            Say(
                "Its levels are at {heights_m:list|g| m}, and the assessed speeds are said to be "
                "at {height_m:g} m, which is none of them. Check the height.",
                case="height",
            ),
            Say(
                "The assessed speeds are those of its level at {level_m:g} m, but are said to be "
                "at {height_m:g} m. Check the height.",
                case="other_level",
            ),
            Say(
                "That needs two levels well apart, with {steps} steps when both are over "
                "{speed:g} m/s.",
                case="thin",
            ),
            Say(
                "Its levels at {heights_m:list|g| m} give an exponent of {exponent:.2f}, which no "
                "open site has. Check their heights, units and calibration.",
                case="implausible",
            ),
        ],
    ),
    Entry(
        "negative_shear",
        "The measured wind falls with height.",
        "The levels at {heights_m:list|g| m} give a shear exponent of {exponent:.2f}, so the wind "
        "falls with height. That can happen on a ridge, but more often a sensor reads wrong or "
        "two heights are swapped.",
    ),
    Entry(
        "beyond_the_mast",
        "The wind is carried beyond twice or half the record's levels.",
        "The levels run from {lowest_m:g} to {highest_m:g} m, and their profile is carried as far "
        "as {farthest_m:g} m. The shear there may be quite another, and the range allows for that.",
    ),
    Entry(
        "borrowed_shear",
        "A shear borrowed from the reference is shown beside the profile.",
        "The reference's levels at {heights_m:list|g| m} have a shear exponent of {exponent:.2f}. "
        "What that would give here is shown for comparison only. It is unproven, since no model's "
        "shear has been tested against measurements.",
    ),
    Entry(
        "no_turbulence_category",
        "The turbulence cannot be held against the limits of IEC 61400-1.",
        "No turbulence category is given.",
        [
            Say(
                "The limits are for an anemometer, and a lidar or a sodar sees other turbulence.",
                case="remote",
            ),
            Say(
                "The limits are for steps of ten minutes, and these last {step_s:duration}.",
                case="step",
            ),
            Say(
                "It is judged from {speed:g} m/s up, and there is too little such wind.",
                case="light",
            ),
        ],
    ),
    Entry(
        "all_calm",
        "Every reading is a calm.",
        "Every reading is a calm, so there is no distribution to fit and no energy at any height. "
        "No site is that still for long: check the anemometer, the column and the calm threshold.",
        provisional="the anemometer may not have been working",
    ),
    Entry(
        "long_extrapolation",
        "The wind is carried beyond twice or half the measured height.",
        "At {sites:,} of the {ranked:,} ranked sites the wind is carried far from the height at "
        "which it was measured, where any profile is a rough guide.",
        "The wind was measured at {measured_m:g} m and is carried as far as {farthest_m:g} m.",
        [
            Say(
                "Beyond twice or half the measured height, any profile is a rough guide: at "
                "{farthest_m:g} m this one gives {power_density:,.0f} W/m², and power_law over a "
                "roughness of {other_roughness_m:g} m gives {other_power_density:,.0f}. Measure "
                "near hub height before investing. This profile is for land; over water, pass "
                "roughness_m=0.0002 in its place.",
                "Beyond twice or half the measured height, any profile is a rough guide: at "
                "{farthest_m:g} m this one gives {power_density:,.0f} W/m², and the power law over "
                "a roughness of {other_roughness_m:g} m gives {other_power_density:,.0f}. Measure "
                "near hub height before investing. This profile is for land; over water, give a "
                "roughness length of 0.0002 m in its place.",
            ),
            Say(
                "Beyond twice or half the measured height, any profile is a rough guide: at "
                "{farthest_m:g} m this one gives {power_density:,.0f} W/m², and justus_mikhail "
                "gives {other_power_density:,.0f}. Measure near hub height before investing.",
                "Beyond twice or half the measured height, any profile is a rough guide: at "
                "{farthest_m:g} m this one gives {power_density:,.0f} W/m², and the Justus–Mikhail "
                "profile gives {other_power_density:,.0f}. Measure near hub height before "
                "investing.",
            ),
        ],
    ),
]
