"""On the readings of a record, and how they lie in time."""

from harmattan.warnings.entry import Entry, Say

_RUN: tuple[str | Say | list[str | Say], ...] = (
    [
        "The speed is exactly {speed:.3g} m/s for {count:,} readings in a row "
        "({duration_s:duration}), from {start}.",
        "The speed is exactly {speed:.3g} m/s for {count:,} readings in a row "
        "({duration_s:duration}), in {month:month}.",
        "The speed is exactly {speed:.3g} m/s for {count:,} readings in a row, from reading "
        "{reading:,}.",
    ],
    "It is the longest of {runs:,} such runs.",
    "The anemometer may have been stuck, iced or disconnected. The readings are kept.",
)

ENTRIES = [
    Entry("long_calm", "The speed is 0 for a day or more.", *_RUN),
    Entry(
        "stuck_sensor",
        "One speed repeats for hours.",
        *_RUN,
        provisional="the anemometer may have been stuck",
    ),
    Entry(
        "spikes",
        "Lone readings stand far above their neighbours.",
        [
            "{count:,} {count:plural|reading stands|readings stand} far above the neighbouring "
            "ones, up to {speed:.1f} m/s at {time}, and {count:plural|holds|hold} "
            "{power_share:.1%} of the power.",
            "{count:,} {count:plural|reading stands|readings stand} far above the neighbouring "
            "ones, up to {speed:.1f} m/s in {month:month}, and {count:plural|holds|hold} "
            "{power_share:.1%} of the power.",
            "{count:,} {count:plural|reading stands|readings stand} far above the neighbouring "
            "ones, up to {speed:.1f} m/s at reading {reading:,}, and {count:plural|holds|hold} "
            "{power_share:.1%} of the power.",
        ],
        "The recommended model and any yields pass over what is above {trusted_speed:.1f} m/s.",
        Say(
            "To leave spikes out of an analysis, pass max_speed.",
            "To leave spikes out of an analysis, give a highest speed.",
        ),
    ),
    Entry(
        "low_coverage",
        "Over a tenth of the time steps hold no reading.",
        "Only {coverage:.1%} of the time steps hold a reading.",
        "The longest gap lasts {longest_gap_s:duration}.",
    ),
    Entry(
        "stray_dates",
        "A few readings are dated far from all the others.",
        [
            Say(
                "The reference runs from {first} to {last}, but for {count:,} of its readings, "
                "such as one dated {date}. If that is a slip, correct or remove the rows.",
                case="reference",
            ),
            "The record runs from {first} to {last}, but for {count:,} of its readings, such as "
            "one dated {date}. If that is a slip or a clock that was reset, correct or remove the "
            "rows.",
        ],
    ),
    Entry(
        "changing_time_step",
        "The time step changes within the record.",
        "The time step changes within the record ({steps_s:list|duration}).",
        Say(
            "Each reading counts for the time that it stands for, unless weighting is readings.",
            "Each reading counts for the time that it stands for, unless all were counted alike.",
        ),
    ),
    Entry(
        "uneven_seasons",
        "Some months are missing, or measured more often than others.",
        [
            "The seasons are unevenly measured at {ranks:plural|rank|ranks} {ranks:first|10}.",
            "The record has no readings in {absent_months:list|month}, so its figures may not "
            "hold for a whole year.",
            "The record has no readings in {absent_count} of the 12 months, so its figures may "
            "not hold for a whole year.",
            "The seasons are unevenly measured: {fullest_month:month} has {ratio:.1f} times as "
            "many readings per day as {thinnest_month:month}. Compare the mean and power density "
            "with the month-weighted ones in the summary.",
        ],
        Say(
            "Such a record typically misses the long-term mean by {mean_error_pct:.0f} % and the "
            "power density by {power_error_pct:.0f} %. A reference in long_term makes that less.",
            "Such a record typically misses the long-term mean by {mean_error_pct:.0f} % and the "
            "power density by {power_error_pct:.0f} %. A long-term reference makes that less.",
        ),
        provisional="the seasons are not evenly measured",
    ),
    Entry(
        "undated",
        "The readings have no dates.",
        "The readings have no dates, so nothing shows that they cover all seasons evenly. Yearly "
        "figures hold only if they do.",
        provisional="the readings may not cover a year",
    ),
    Entry(
        "daily_readings",
        "The readings are a day or more apart.",
        [
            "The readings are a day or more apart, and may understate the power, at "
            "{ranks:plural|rank|ranks} {ranks:first|10}.",
            "The readings are a day or more apart. If they are means, they hide the windy hours, "
            "and power densities and yields are too low. Use hourly readings if there are any.",
        ],
        provisional="the readings are a day or more apart",
    ),
    Entry(
        "averaged_readings",
        "The readings are means of a day or more, which hide most of the power's peaks.",
        [
            "The readings are means of a day or more at {ranks:plural|rank|ranks} "
            "{ranks:first|10}.",
            Say(
                "The readings are monthly means, which hide how the wind varies from hour to hour. "
                "Taken as readings they give about half of the power, so fits and assessments "
                "assume a shape of 2. Use hourly readings if there are any.",
                case="monthly",
            ),
            "The readings are {step_s:duration} apart, and are taken for means. Those hide the "
            "windy hours, so summaries and fits typically understate the power by 27 %. Heights "
            "and yields spread each mean into the speeds that it stands for. Use hourly readings "
            "if there are any.",
        ],
        provisional="the readings are a day or more apart",
    ),
    Entry(
        "uneven_hours",
        "Some hours of the day are never or seldom observed.",
        [
            "Some hours of the day are not observed at {ranks:plural|rank|ranks} {ranks:first|10}.",
            Say(
                "There are few or no readings from {from_hour:02}:00 to {to_hour:02}:00, so the "
                "storms of those hours are missed.",
                case="storms",
            ),
            "There are few or no readings from {from_hour:02}:00 to {to_hour:02}:00, and the other "
            "hours do not tell the wind then. At four sites in Senegal, daytime alone overstates "
            "the power by 14 to 30 %.",
        ],
        provisional="some hours of the day are not observed",
    ),
    Entry(
        "level_change",
        "The speeds step up or down at one date, so the record is not one climate.",
        "The level of the wind changes within the record at {ranks:plural|rank|ranks} "
        "{ranks:first|10}.",
        "From about {date}, speeds are {ratio:.2f} times what they were in the same seasons: the "
        "mean goes from {mean_before:.1f} to {mean_after:.1f} m/s.",
        [
            "That is about the factor between {unit} and m/s, {unit_ratio:.2f}, so the unit may "
            "have changed.",
            "A ratio of {ratio:.2f} is no change of unit; the anemometer or its surroundings may "
            "have changed.",
        ],
        Say(
            "Find out which period is right, and choose it with start or end.",
            "Find out which period is right, and assess that alone.",
        ),
        provisional="the level of the wind changes within the record",
    ),
    Entry(
        "time_weighted",
        "The readings are unevenly spaced, and their weights move the power by 1 % or more.",
        "The readings are unevenly spaced, so each counts for the time that it stands for. That "
        "puts the power density {change_pct:abs|.1f} % {change_pct:sign|above|below} that of the "
        "readings counted alike.",
    ),
    Entry(
        "readings_counted_alike",
        "The readings are unevenly spaced, and each counts once.",
        "The readings are unevenly spaced, and each counts once. Weighted by time, the power "
        "density is {change_pct:abs|.1f} % {change_pct:sign|higher|lower}.",
    ),
    Entry(
        "spikes_set_aside",
        "Lone spikes do not move the recommended model.",
        "{count:,} lone {count:plural|reading|readings} above {speed:.1f} m/s "
        "{count:plural|stays|stay} in the record and its summary, but the interval likelihoods "
        "and the recommendation pass over {count:plural|it|them}.",
    ),
    Entry(
        "months_selected",
        "Only some calendar months are used.",
        "Only the readings of {months:list|month} are used. Figures for a year are those of a "
        "year with that wind throughout.",
    ),
    Entry(
        "readings_dropped",
        "The request left readings out.",
        "Readings left out: {dropped:counts}.",
    ),
    Entry(
        "typical_year",
        "The year of a typical year is nominal.",
        "A typical year is stitched from several years, and its year number is nominal.",
    ),
    Entry(
        "count_assumed",
        "A histogram does not tell how many readings it holds.",
        [
            "The histogram holds shares, so the number of readings is unknown. The likelihood, "
            "AIC, BIC and chi-square assume {count:,}. Send whole counts to set it.",
            "The counts sum to 100 and are taken as 100 readings. If they are per cents, the "
            "likelihood, AIC, BIC and chi-square are of too few readings. Send them as shares of "
            "1.",
        ],
    ),
    Entry(
        "even_steps_preferred",
        "The station prefers even multiples of its step.",
        "Even multiples of the reporting step, {resolution:.2g} m/s, are {ratio:.1f} times as "
        "common as odd ones. The steps are taken in pairs, so that this is not mistaken for a "
        "feature of the wind.",
    ),
    Entry(
        "fives_preferred",
        "The observer prefers every fifth step.",
        "Every fifth reporting step is {ratio:.1f} times as common as its neighbours, as where an "
        "observer rounds to 5, 10 and 15. A mixture may follow those peaks, so its components need "
        "not be kinds of wind.",
    ),
    Entry(
        "changing_resolution",
        "The reporting step changes within the record.",
        [
            "The first readings are in steps of {first:.2g} m/s and the last in steps of "
            "{last:.2g} m/s.",
            "The first readings are in steps of {first:.2g} m/s and the last unrounded.",
            "The first readings are unrounded and the last in steps of {last:.2g} m/s.",
        ],
        "The fits take one step for the whole record, which can shift their power by a few per "
        "cent and add components to a mixture. The instrument may have changed too, so compare the "
        "periods.",
    ),
]
