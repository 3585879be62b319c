"""On a fitted model and its intervals."""

from harmattan.warnings.entry import Entry, Say

_ERROR = "{error_pct:abs|.1f} % {error_pct:sign|above|below} the measured one"

ENTRIES = [
    Entry(
        "calms_ignored",
        "The method leaves out the calms, and overstates the power.",
        "This method leaves out the calms, {calm_pct:.1f} % of the readings, and its power "
        f"density is {_ERROR}. censored_likelihood and hybrid_weibull allow for calms.",
        provisional="the method leaves out the calms",
    ),
    Entry(
        "biased_method",
        "The method is off even on perfect data.",
        "Every other bin is no fair sample of the wind, which puts the power some per cent off "
        f"even on perfect data. Here its power density is {_ERROR}.",
    ),
    Entry(
        "power_density_error",
        "The model misses the measured power by 5 % or more.",
        f"This model's power density is {_ERROR}.",
        provisional="the model misses the measured power",
    ),
    Entry(
        "not_converged",
        "An iterative fit did not settle.",
        "The fit still moved after {iterations} iterations. Try fewer components.",
    ),
    Entry(
        "few_readings",
        "A fit rests on under 30 readings.",
        "The fit rests on {count} readings, too few to be relied on.",
        provisional="there are few readings",
    ),
    Entry(
        "components_undetermined",
        "A mixture has more parameters than the readings can settle.",
        "{parameters} parameters rest on readings in {intervals} intervals, so other components "
        "would fit as well. Use the model as a whole, or fewer components.",
    ),
    Entry(
        "fewer_components",
        "Not every number of components could be fitted.",
        "The record has too few readings, or too few different speeds, for more than {fitted} of "
        "the {asked} components asked for.",
    ),
    Entry(
        "calm_component",
        "A component stands for the calms.",
        "The best model's first component, {weight_pct:.0f} % of the time, lies below "
        "{calm_below:.2f} m/s. It stands for the calms: its weight is known, but its shape and "
        "scale mean little.",
    ),
    Entry(
        "components_uncertain",
        "More components fit better, but may be this period's weather.",
        "About {readings_per_draw:.0f} readings in a row tell no more than one, and the record "
        "supports {supported} {supported:plural|component|components}. Taken as independent, they "
        "would give {components}; the rest may be this period's weather.",
    ),
    Entry(
        "monthly_means_only",
        "Only monthly means are known.",
        [
            "This power density is {of_rayleigh_pct:.0f} % of Rayleigh's, because monthly means "
            "hide how the wind varies from hour to hour.",
            "Each month is taken as a Rayleigh law, of shape 2. Together they have the mean and "
            "the power density of this Weibull law, of shape {year_shape:.2f}.",
            Say(
                "Monthly means do not show how the wind varies from hour to hour, so a shape of 2 "
                "is assumed. With a shape of 1.5 the power density would be 42 % higher, and with "
                "3, 26 % lower.",
                case="rayleigh_assumed",
            ),
            "A shape fitted to monthly means describes the spread between months, not between "
            "hours, so its power density is far too low. Use rayleigh, which is given beside it, "
            "or hourly readings.",
        ],
        provisional="only monthly means are known",
    ),
    Entry(
        "no_intervals",
        "Confidence intervals could not be made.",
        [
            Say("Too many resamples could not be fitted to give every interval.", case="failed"),
            "There are no confidence intervals, because this source does not tell how many "
            "readings it holds. Send the readings, or a histogram of whole counts, which are taken "
            "as independent.",
        ],
    ),
    Entry(
        "independence_assumed",
        "The intervals of a histogram are too narrow for hourly wind.",
        "A histogram has no order, so the intervals assume independence. Hourly wind is far from "
        "independent, and its true intervals are several times wider.",
    ),
    Entry(
        "rough_intervals",
        "The record is short for its intervals.",
        "The record does not hold {blocks} stretches that are independent of each other, because "
        "it is short or seasonal. Take the intervals as rough.",
    ),
]
