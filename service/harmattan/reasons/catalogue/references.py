"""On long-term references and their providers."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "reference_too_long",
        "The reference ({reference_start} to {reference_end}) covers {years:.0f} years, and a "
        "correction takes at most {most}. Check its dates, or upload its last decades alone.",
    ),
    Why(
        "too_little_overlap",
        [
            "The record ({record_start} to {record_end}) and the reference ({reference_start} to "
            "{reference_end}) share only {shared} of their {unit:term}.",
            "The record ({record_start} to {record_end}) and the reference ({reference_start} to "
            "{reference_end}) do not overlap.",
        ],
        "A correction needs an overlap of at least {least} {unit:term}, and a year is best.",
        Say(
            "Name a reference that covers the measured period.",
            "Choose a reference that covers the measured period.",
        ),
        terms={"days": "days", "time steps": "time steps"},
    ),
    Why(
        "reference_period_empty",
        Say(
            "The reference ({reference_start} to {reference_end}) has no reading between "
            "long_term.start and long_term.end at the hours that were measured.",
            "The reference ({reference_start} to {reference_end}) has no reading in the chosen "
            "period at the hours that were measured.",
        ),
        "Choose a period within it.",
    ),
    Why(
        "position_needed",
        Say(
            "Dataset {id} has no position. Give latitude and longitude in place of dataset_id, or "
            "set them on the dataset with PATCH.",
            "The record has no position. Give the site's latitude and longitude.",
        ),
    ),
    Why(
        "provider_off",
        "{provider} is turned off on this server.",
        Say(
            "Choose another provider, upload a reference as a dataset, or ask the operator to set "
            "{setting}.",
            "Choose another provider, or a file of your own as the reference.",
        ),
    ),
    Why("reference_too_many_hours", "Those years have {hours:,} hours, over {most:,}."),
    Why(
        "provider_years",
        "{provider} has wind from {first_year} to {last_day}.",
        Say("Choose start_year and end_year within that.", "Choose years within that."),
    ),
    Why(
        "provider_without_wind",
        Say(
            "{provider} has no wind at {place} from {first} to {last}. Try other years, or the "
            "other provider.",
            "{provider} has no wind at this place from {first} to {last}. Check the position, or "
            "try the other provider.",
        ),
    ),
    Why(
        "provider_refused",
        Say(
            "{provider} {what}",
            "{provider} did not give the wind that was asked for. Check the position, choose "
            "another provider, or tell whoever runs the server.",
        ),
    ),
    Why(
        "provider_failed",
        Say("{provider} {what}", ""),
        [
            Say("", "{provider} has had too many requests.", case="limit"),
            Say("", "{provider} did not answer in time.", case="silence"),
            Say("", "{provider} could not be reached, or failed."),
        ],
        Say("", "Try again later, or choose another provider."),
    ),
    Why(
        "correction_without_times",
        "A long-term correction compares two records hour by hour,",
        [Say("and the record {fault:term}.", case="record"), "and the reference {fault:term}."],
        [
            Say(
                "Give readings with times, or leave long_term out.",
                "Use readings with their times, or no reference.",
                case="record",
            ),
            Say(
                "Name a dataset of many years of readings with times.",
                "Choose many years of readings with their times.",
            ),
        ],
        terms={
            "histogram": "is a histogram, which has no times",
            "no_times": "has no times",
            "typical_year": "is a typical year, whose months come from different years and have "
            "no true times",
        },
    ),
]
