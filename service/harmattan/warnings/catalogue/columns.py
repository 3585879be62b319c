"""On what a file's columns were taken to hold."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "unit_assumed",
        "Neither the file nor the request gives the unit of the speeds.",
        [
            "The unit of speed was assumed at {ranks:plural|rank|ranks} {ranks:first|10}.",
            Say(
                "The file does not give the unit of its speeds, so they are taken as {unit}. If "
                "they are not, pass unit as one of {other_units:list}.",
                "The file does not give the unit of its speeds, so they are taken as {unit}. If "
                "they are not, give the unit as one of {other_units:list}.",
            ),
            "The dataset's file names no unit, so its speeds were taken to be in {unit}.",
            "The dataset's file names no unit, so that of its speeds was assumed.",
        ],
        provisional="the unit of the speeds is assumed",
    ),
    Entry(
        "unit_overridden",
        "The request's unit is not the file's.",
        "The file gives its speeds in {file_unit}, but they are read as {unit}.",
    ),
    Entry(
        "site_overridden",
        "The request's height, position or elevation is not the file's.",
        [
            Say(
                "The file states that its speeds are at {stated:g} m, but they are labelled "
                "{given:g} m as requested. They are not carried to that height.",
                case="height_m",
            ),
            Say("The file states latitude {stated:g}, but {given:g} is used.", case="latitude"),
            Say("The file states longitude {stated:g}, but {given:g} is used.", case="longitude"),
            "The file states an elevation of {stated:g} m, but {given:g} m is used.",
        ],
    ),
    Entry(
        "implausible_speeds",
        "The mean speed is that of no wind climate, so the unit or the column may be wrong.",
        "The speeds have a mean of {mean:.1f} m/s, which is that of no wind climate.",
        [
            Say(
                "If they are in {unit}, the mean is {mean_in_unit:.1f} m/s: pass unit={unit}.",
                "If they are in {unit}, the mean is {mean_in_unit:.1f} m/s.",
            ),
            "No other unit explains it. Check that the column holds wind speeds.",
        ],
        "They could also be in {other_units:list}.",
        provisional="the mean speed is that of no wind climate",
    ),
    Entry(
        "not_a_mean_speed",
        "The speed column may hold gusts or flags.",
        [
            Say(
                "The column {column:quoted} is named like another quantity.", case="other_quantity"
            ),
            Say(
                "The column {column:quoted} is always well above another speed, as gusts are.",
                case="values",
            ),
            Say(
                "The column {column:quoted} is named for a pressure level, and no height.",
                case="aloft",
            ),
            "The column {column:quoted} is named like a gust, an extreme or a flag.",
        ],
        provisional="the speeds may not be mean speeds",
    ),
    Entry(
        "speed_column_assumed",
        "The speed column was chosen by something other than a clear name.",
        [
            "The column {column:quoted} is taken for the mean speed, and {gust:quoted}, which is "
            "always well above it, for gusts.",
            Say(
                "The column {column:quoted} is taken for the wind speed. If it is one component "
                "of the wind, the speeds are too low.",
                case="short",
            ),
            "The column {column:quoted} is taken for the wind speed because of its unit.",
        ],
    ),
    Entry(
        "column_not_read",
        "A column that may hold directions is not read.",
        Say(
            "The record has no directions, though {columns:list} may hold them. Pass {option} to "
            "read them.",
            "The record has no directions, though {columns:list} may hold them.",
        ),
    ),
    Entry(
        "direction_column_assumed",
        "The direction column was chosen among several, or by its values.",
        "Directions are read from {column:quoted}.",
        Say(
            "Pass direction_column to use {others:quoted} instead.",
            "Give the direction column to use {others:quoted} instead.",
        ),
    ),
    Entry(
        "directions_not_degrees",
        "The directions are not in degrees, and are not used.",
        "No direction is above 36, so they seem to be tens of degrees or sector numbers, and are "
        'not used. If they are tens, add "(10s deg)" to the column\'s name.',
        Say("Pass direction_column to read another.", "Name another column to read it."),
    ),
    Entry(
        "radians_assumed",
        "The directions were told to be radians by their size.",
        "No direction in {column:quoted} is above 2π, so they are taken as radians.",
    ),
    Entry(
        "doubtful_column",
        "A column may not hold what its name suggests, and is not used.",
        [
            Say(
                "The values in {column:quoted} do not behave like wind directions, so the record "
                "has none.",
                case="direction",
            ),
            Say(
                "The column {column:quoted} may not hold the air's temperature, and is not used.",
                case="temperature",
            ),
            Say(
                "The column {column:quoted} may not hold the air's pressure, and is not used.",
                case="pressure",
            ),
            "The column {column:quoted} may not hold the air's humidity, and is not used.",
        ],
        Say("Pass {case}_column to name the right one.", "Name the right column to use it."),
    ),
    Entry(
        "implausible_air_density",
        "The record's air density is not possible at the site, and is not used.",
        [
            "The record's pressure, {pressure_hpa:.0f} hPa, gives an air density of "
            "{air_density:.3f} kg/m³. That is implausible at {elevation_m:g} m, so it is not used.",
            "The record's pressure, {pressure_hpa:.0f} hPa, gives an air density of "
            "{air_density:.3f} kg/m³. That is implausible at any but the highest sites, so it is "
            "not used unless the elevation bears it out.",
        ],
    ),
    Entry(
        "temperature_unit_assumed",
        "The unit of the temperatures was told from their size.",
        "The file gives no unit for its temperatures, so they are taken as °{unit}.",
    ),
    Entry(
        "sea_level_pressure",
        "The pressure is not that of the site, and is not used.",
        [
            "The record's pressure, {pressure_hpa:.0f} hPa, is too high for a site at "
            "{elevation_m:g} m. It seems to be reduced to sea level, and is not used.",
            "The pressures are too high for a site at {elevation_m:g} m. They seem to be reduced "
            "to sea level, and are not used.",
        ],
    ),
    Entry(
        "dates_swapped_back",
        "Some dates had day and month swapped, and are repaired.",
        "Day and month seem to be swapped in some dates ({count:,} in all), as a spreadsheet in "
        "another language does. Swapping them back puts the rows in order, so {cell:quoted} on "
        "line {line} is read as {date}.",
    ),
    Entry(
        "standard_time",
        "The file's clock ignores summer time.",
        "The file has readings in the hour that {zone} skips in spring, so its clock is taken to "
        "stay on standard time all year.",
    ),
    Entry(
        "zone_unclear",
        "The file's time zone is unclear.",
        "The file's times are in {zone}, which is the name of several time zones, so they are "
        "read as UTC.",
        Say("Pass timezone to place them.", "Give the time zone to place them."),
    ),
    Entry(
        "times_not_read",
        "The record has no times.",
        [
            "The column {column:quoted} could not be read as dates, so the record has no times.",
            "The {rows:,} rows do not fill one year, so they get no times. Remove any footer or "
            "second year.",
            Say(
                "The file's calendar is not the ordinary one, so the record has no times.",
                case="calendar",
            ),
            Say(
                "The reports give the day but not the month or year, so the record has no times. "
                "Put the time before each report, as in 202103051430.",
                case="undated_reports",
            ),
            Say(
                "The rows give the day but not the month or year, so the record has no times. Keep "
                'the line that heads each page, or add one such as "5 Mar 2021 to 6 Mar 2021".',
                case="undated_pages",
            ),
        ],
        Say(
            "Write times as 2021-03-05 14:30, or pass time_column.",
            "Write times as 2021-03-05 14:30, or give the time column.",
            case="unreadable",
        ),
    ),
]
