"""On the hourly year."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

_NEEDED = Say(
    "An hourly year needs readings at least every three hours in all twelve months, or a "
    "long_term reference that has them.",
    "An hourly year needs readings at least every three hours in all twelve months, or a "
    "reference that has them.",
)

ENTRIES = [
    Why(
        "hours_without_turbine",
        "This assessment has no turbine, and the hours are a turbine's.",
        Say("Assess the site again with turbines.", "Assess the site again with a turbine."),
    ),
    Why(
        "hours_of_daily_readings",
        "These readings are a day or more apart, so they have no hours. Assess a record with "
        "times of day.",
    ),
    Why(
        "too_many_hours",
        Say(
            "The record runs from {dates}, which is over {most:,} hours. If a date is wrong, "
            "assess it again with start and end.",
            "The record runs for over {most:,} hours. Check that none of its dates is wrong.",
        ),
    ),
    Why(
        "hours_of_deleted_record",
        Say(
            "The hours are worked out from the datasets of this assessment, and one of them has "
            "been deleted. Upload it again, and assess it again.",
            "The hours are worked out from the record and its reference, and one of them has been "
            "deleted. Upload it again, and assess it again.",
        ),
    ),
    Why(
        "hours_of_changed_record",
        Say(
            "The dataset has changed since this assessment ({changes}), so its hours would not "
            "add up to this result. Assess it again, or undo the change.",
            "The record's height or altitude has been changed, so its hours would not add up to "
            "this result. Assess it again, or undo the change.",
        ),
    ),
    Why(
        "year_of_some_months",
        "This assessment is of some months only.",
        Say("For a year, assess it without months.", "For a year, assess it with all of them."),
    ),
    Why("wind_without_hours", "The wind of this assessment has no hours.", _NEEDED),
    Why(
        "too_few_hours",
        _NEEDED,
        "These readings are {step_h:.3g} hours apart.",
        "Under {days} days have every hour of the day in the months {months:list}.",
        Say(
            "The reference could not be used, as the assessment's warnings say.",
            case="reference_unused",
        ),
    ),
]
