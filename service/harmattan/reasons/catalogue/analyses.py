"""On a record that does not hold what an analysis needs."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "all_calm",
        "Every reading is a calm (at or below {calm_threshold:g} m/s), so there is no "
        "distribution to fit.",
        Say("Give speeds that vary.", "Check the speed column and the anemometer."),
    ),
    Why(
        "no_spread",
        [
            Say(
                "All of the histogram lies in one bin, so there is no distribution to fit.",
                case="one_bin",
            ),
            Say(
                "There is only one reading, so there is no distribution to fit.", case="one_reading"
            ),
            "All {count:,.0f} readings are the same, {speed:.4g} m/s, so there is no distribution "
            "to fit.",
        ],
        Say("Give speeds that vary.", "Check the speed column and the anemometer."),
    ),
    Why("calm_site", "Every reading is a calm, so there is no wind to rank. Check the anemometer."),
    Why(
        "site_fault", "A fault in the service stopped this site. The service's log has the details."
    ),
    Why(
        "no_reading_left",
        "No valid reading is left ({dropped:counts}).",
        Say(
            "Check the unit and max_speed.",
            "Check the unit, and the speed above which readings are left out.",
        ),
    ),
    Why(
        "no_reading_in_months",
        "No reading lies in the months {months:list}. The record has {present:list}; choose among "
        "those.",
    ),
    Why(
        "months_without_times",
        Say(
            "This source has no times, so {option} cannot apply. Leave it out.",
            "This record has no times, so months cannot be chosen in it.",
        ),
    ),
    Why(
        "period_without_times",
        Say(
            "This dataset has no times, so start and end cannot apply. Omit them.",
            "This record has no times, so a period cannot be chosen in it.",
        ),
    ),
    Why(
        "no_reading_in_period",
        Say(
            "No reading lies between start and end. The dataset runs from {first} to {last}; "
            "choose a period within that.",
            "No reading lies in that period. Choose one within the record, from {first} to {last}.",
        ),
    ),
    Why(
        "seasons_without_times",
        Say(
            "This source has no times, so seasons cannot apply. Leave it out.",
            "This record has no times, so it has no seasons. Clear their months.",
        ),
    ),
    Why(
        "histogram_with_reference",
        Say(
            "This dataset is a histogram and has no times, so it cannot be matched with a "
            "reference. Upload the readings with their times, or leave long_term out.",
            "This record is a table of frequencies and has no times, so it cannot be matched with "
            "a reference. Use the readings with their times, or no reference.",
        ),
    ),
    Why(
        "histogram_without_times",
        Say(
            "This dataset is a histogram, so {option} has no use. Leave it out.",
            "This record is a table of frequencies and has no times, so months or a period cannot "
            "be chosen in it.",
        ),
    ),
    Why(
        "histogram_too_fast",
        Say(
            "The histogram has counts above max_speed, {max_speed:g} m/s. Check its unit, or "
            "raise max_speed.",
            "The table has frequencies above {max_speed:g} m/s, where speeds are left out. Check "
            "its unit, or raise that speed.",
        ),
    ),
    Why(
        "cannot_group",
        [
            Say(
                "Grouping by {by} needs times, and this source has none. Give readings with "
                "times, or leave out the option that asks for {by}s.",
                "This record has no times, so it cannot be split into seasons or other periods.",
                case="times",
            ),
            Say(
                "Grouping by {by} needs directions, and this source has none. Give readings with "
                "directions, or leave out the option that asks for {by}s.",
                "This record has no directions, so it cannot be split into sectors.",
            ),
        ],
    ),
    Why(
        "no_method_fits",
        Say(
            "No method that was asked for can fit this input. {reasons}",
            "No method can fit these speeds. They are too few, or vary too little.",
        ),
    ),
    Why(
        "too_few_for_mixture",
        Say(
            "Even one component needs readings in three intervals of the resolution, or three "
            "bins. Give more speeds that differ, or use /v1/fits, where simpler methods answer.",
            "The speeds take too few values to tell wind regimes apart. Ask which distribution "
            "fits, or use a longer record.",
        ),
    ),
    Why(
        "sampling_of_shares",
        "Sampling needs whole counts that sum to under a billion, not shares. Multiply shares by "
        "the number of readings and round them, or give the readings.",
    ),
    Why(
        "storms_capped",
        "The strongest storms all peak at {speed:.4g} m/s, so there is no tail to fit. Check "
        "whether the sensor or the file caps its speeds.",
    ),
    Why(
        "maxima_without_seasons",
        "One maximum a year is too few for peaks or seasons. Leave them out.",
    ),
    Why(
        "too_few_maxima",
        "Annual maxima need {least} years that are nine tenths complete, and should have "
        "{advised}. This record has {count}.",
        Say(
            "Use a longer one, or daily or hourly readings with the method peaks_over_threshold.",
            "Use a longer one, or daily or hourly readings.",
        ),
    ),
    Why(
        "too_short_for_extremes",
        "The readings cover {years:.2f} years, and extremes need two, each nine tenths complete. "
        "With fewer, the 50-year speed is little more than a guess. Use a longer record, such as "
        "that of the nearest station.",
    ),
    Why(
        "too_few_storms",
        "There are only {count} separate storms where {needed} are needed. Use a longer record, "
        "or longer seasons.",
    ),
    Why(
        "extremes_without_times",
        "Extremes need readings with their times, to tell storms and years apart.",
        Say(
            "Give times, or upload the file with its time_column.",
            "Use a file that has them, or name its time column.",
        ),
    ),
    Why(
        "extremes_of_typical_year",
        "A typical year is made of ordinary months, so its storms say nothing of rare ones. Use "
        "the station's own record of two years or more.",
    ),
    Why(
        "extremes_of_daily_means",
        "The readings are a day or more apart, and a daily mean hides the storm within it. Use "
        "hourly readings, or a file with each day's highest gust.",
        Say(
            'If these are maxima already, pass readings="maxima" with their averaging_time_s.',
            "If these are maxima already, say so, and give the time over which each was averaged.",
        ),
    ),
    Why(
        "extremes_without_quantity",
        Say(
            "The source has no {quantity} speeds that show its storms. Leave out quantity, or "
            "upload the file with that column listed in channels.",
            "The record has no speeds of that kind that show its storms.",
        ),
    ),
    Why(
        "too_little_spread",
        Say(
            "The speeds of this dataset vary too little to fit a distribution. Upload a longer "
            "record.",
            "The speeds of this record vary too little to fit a distribution. Use a longer one.",
        ),
    ),
    Why(
        "sectors_without_directions",
        Say(
            "This dataset has no wind directions, so it cannot be split into {sectors} sectors. "
            "Leave sectors out, or upload the file again with direction_column.",
            "This record has no directions, so it cannot be split into sectors.",
        ),
    ),
    Why(
        "histogram_without_readings",
        Say(
            "This dataset is a histogram and has no readings. Get its /original.",
            "This record is a table of frequencies, and has no readings.",
        ),
    ),
]
