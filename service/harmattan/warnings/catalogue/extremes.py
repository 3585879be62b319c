"""On extreme winds."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "extremes_lower_bound",
        "Storms can pass between the readings, so the return levels are too low.",
        [
            Say(
                "These are scheduled reports, and a squall can pass between two of them.",
                case="reports",
            ),
            Say(
                "This is the output of a model, which does not resolve squalls and smooths the "
                "peak of a storm.",
                case="model",
            ),
            Say(
                "Nothing tells whether these are scheduled reports, between which a squall can "
                'pass. If each is the mean of its whole time step, pass readings="means".',
                "Nothing tells whether these are scheduled reports, between which a squall can "
                "pass.",
            ),
        ],
        "The speeds are therefore a lower bound, and no turbine class is given.",
    ),
    Entry(
        "averaging_time_unknown",
        "Nothing tells over how long the maxima were averaged.",
        "Nothing tells whether these maxima are gusts or means, so no turbine class is given.",
        Say("Pass averaging_time_s: 3 for gusts, 600 for ten minutes.", "Give the averaging time."),
    ),
    Entry(
        "extremes_short_record",
        "The return levels rest on fewer than ten years.",
        "The return levels rest on {years:.1f} years. Go by their intervals: one storm more or "
        "less can move them far.",
    ),
    Entry(
        "extremes_thin_months",
        "Some months were watched far less than the others.",
        "The record has few days in {months:list|month}, so the storms of that season count for "
        "too little.",
    ),
    Entry(
        "strongest_storm_left_out",
        "The strongest storm lies in a year that is not complete.",
        "The strongest storm, {speed:.1f} m/s on {day}, is not fitted, because its year is less "
        "than nine tenths complete.",
    ),
    Entry(
        "storm_stands_apart",
        "One maximum is far above the rest.",
        "The {speed:.1f} m/s of {day} is far above the next storm, {next_speed:.1f} m/s. It is "
        "kept, since it may be a cyclone or a downburst, which this law underrates.",
        "{others} more {others:plural|storm stands|storms stand} apart with it.",
        Say(
            "If it is a fault, pass a max_speed below it.",
            "If it is a fault, set the highest speed below it.",
        ),
    ),
    Entry(
        "spikes_left_out",
        "Lone spikes are not taken for storms.",
        "{count:,} lone {count:plural|spike is|spikes are} left out, up to {speed:.1f} m/s at "
        "{time}: no gust, other level or neighbouring reading bears {count:plural|it|them} out.",
        "With {count:plural|it|them}, the 50-year speed would be {level_if_kept:.1f} m/s in place "
        "of {level:.1f}.",
        Say(
            "If you know of a squall then, pass keep_spikes=true.",
            "If a squall did blow then, the return levels are too low.",
        ),
    ),
    Entry(
        "steps_averaged",
        "The time step changes, so the finer readings are averaged.",
        "The time step changes within the record ({steps_s:list|duration}). So that its years "
        "compare, all readings are taken as means over {step_s:duration}.",
    ),
    Entry(
        "class_below_hub",
        "The turbine class is for the height of the readings, not for a hub.",
        [
            "The class is for {height_m:g} m. Storms are stronger at a turbine's hub.",
            "The class is for the anemometer's height. Storms are stronger at a higher hub.",
        ],
    ),
]
