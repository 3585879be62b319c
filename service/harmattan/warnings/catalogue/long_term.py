"""On a long-term correction and its reference."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "long_term_not_applied",
        "Correcting would do harm, so the figures are of the measured period.",
        [
            Say(
                "The reference does not follow this wind: the correlation of daily means is "
                "{correlation:.2f}, and under 0.3 a correction adds error.",
                case="correlation",
            ),
            Say("The reference or the record does not vary from day to day.", case="correlation"),
            Say(
                "The reference covers {years:.1f} years, too little to add to the record.",
                case="length",
            ),
            Say(
                "The reference covers only {shared:.0%} of the measured hours, and the whole "
                "record tells more than that part would.",
                case="overlap",
            ),
        ],
        "No correction is applied, so the figures are of the measured period. Try another "
        "reference.",
        provisional="the record could not be corrected to the long term",
    ),
    Entry(
        "weak_correlation",
        "The reference follows the measured wind only loosely.",
        "The correlation of daily means with the reference is {correlation:.2f}. Under 0.7 the "
        "correction removes less of the error. A nearer reference may do better.",
        "The seasons are corrected, but a windy or calm year at the reference counts for only "
        "{trust:.0%}.",
    ),
    Entry(
        "directions_not_measured",
        "The reference often has wind from directions that it hardly had in the measured period.",
        "For {share:.0%} of the long term the reference's wind comes from {sectors:list|g|°}, as "
        "it seldom or never did in the measured period. Those winds are missing from the rose or "
        "guessed, and their speed at the site is unknown. Measure through the other seasons.",
    ),
    Entry(
        "few_effective_hours",
        "The correction rests on a small part of the measured hours.",
        "The measured period is so unlike the long term that the correction rests on about "
        "{share:.0%} of its hours. Measure through the other seasons.",
        provisional="the measured period is very unlike the long term",
    ),
    Entry(
        "clock_offset",
        "The clocks of the record and the reference may differ.",
        "The record's clock seems to be {hours:abs|d} hours {hours:sign|ahead of|behind} the "
        "reference's. One of the two may be in local time and read as UTC, or the wind may peak "
        "at another hour there.",
        "Check the time zone of both files. No time was shifted.",
    ),
    Entry(
        "reference_change",
        "The yearly means of the reference have a step or a trend.",
        [
            Say(
                "The reference's mean speed steps {change:sign|up|down} by {change:abs|.0%} "
                "in {year}.",
                case="step",
            ),
            Say(
                "The reference's mean speed has a trend: it {change:sign|rises|falls} by "
                "{change:abs|.0%} from its first year to its last.",
                case="trend",
            ),
        ],
        "If its instruments or surroundings changed, and not the wind, the correction is biased.",
        Say(
            "Compare with another reference, or pass long_term.start={year}-01-01 to use the "
            "later years alone.",
            "Compare with another reference, or use only the years from {year} on.",
        ),
    ),
    Entry(
        "short_reference",
        "The reference covers under ten years.",
        "The reference covers {years:.1f} years, and the corrected figures are of those years. "
        "Ten or more are needed to stand for the climate.",
    ),
    Entry(
        "partial_overlap",
        "Over a tenth of the measured hours have no reference.",
        "The reference covers {shared:.0%} of the measured hours, and the correction rests on "
        "those. A reference that covers them all would use the whole record.",
    ),
    Entry(
        "readings_predicted",
        "The figures are of speeds predicted from the reference.",
        Say(
            "These are long-term months: the measured speeds are dealt out to the reference's "
            "hours. The count is of those hours, and a fit's own intervals are too narrow.",
            case="months",
        ),
        "The figures are of {count:,} speeds predicted from the reference. Calms, rounding and "
        "the daily cycle are not the measured ones, and a fit's own intervals are too narrow.",
    ),
]
