"""On NetCDF and GRIB files."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "grid_refused",
        [
            Say(
                "The {title} refers to other files. Copy it whole with: nccopy IN OUT.",
                "The file refers to other files. Download or save it as one whole file.",
                case="linked",
            ),
            Say(
                "The {title} holds several members of an ensemble. Download one.",
                "The file holds several members of an ensemble. Download one.",
                case="ensemble",
            ),
            Say(
                "The {title} has no wind near the ground, such as u and v at 10 m or 100 m.",
                "The file has no wind near the ground, such as u and v at 10 m or 100 m.",
                case="no_wind",
            ),
            Say(
                "The {title} holds several grids. Download one area at one resolution.",
                "The file holds several grids. Download one area at one resolution.",
                case="several",
            ),
            Say(
                "The {title} is on a grid of the kind {kind}. Download it on a regular grid of "
                "latitudes and longitudes, or convert it with cdo remapbil.",
                "The file is on a grid of the kind {kind}. Download it on a regular grid of "
                "latitudes and longitudes.",
                case="irregular",
            ),
        ],
    ),
    Why(
        "format_not_installed",
        Say(
            '{kind} files need an extra on the server: pip install "harmattan[{extra}]".',
            "This server cannot read {kind} files. Ask whoever runs it to add them, or save the "
            "wind as CSV.",
        ),
    ),
    Why(
        "too_many_dimensions",
        "The wind varies along {dimensions:quoted}. Only time, latitude, longitude and height can "
        "be chosen from. Extract one level, member or point first.",
    ),
    Why(
        "one_component",
        "{variable:quoted} is one component of the wind, and no speed.",
        Say(
            "Send u and v together, in one file, a zip or a form, or send a variable of speed.",
            "Choose the files of u and v together, or a file of the speed.",
        ),
    ),
    Why(
        "grid_without_wind",
        Say(
            "The {title} has no series of wind, such as u10 and v10 along a time axis. Its "
            "variables are {variables:quoted}.",
            "The file has no series of wind, such as u10 and v10 along a time axis. Its variables "
            "are {variables:quoted}.",
        ),
    ),
    Why(
        "axis_too_long",
        Say(
            "The {title} has {count:,} values of {axis}. Cut out a part.",
            "The file has an axis of {count:,} values. Cut out a part.",
        ),
    ),
    Why("grid_among_stations", "A grid cannot share a region with stations. Send it by itself."),
    Why(
        "point_masked",
        "The file has no wind at the nearest grid point or beside it. A mask may leave out the "
        "sea or the land there.",
        Say(
            "Pass the latitude and longitude of another point.",
            "Give the latitude and longitude of another point.",
        ),
    ),
    Why(
        "several_grid_points",
        Say("The file holds several grid points: {extent}.", "The file holds several grid points."),
        Say("", "Its latitudes run from {south:g} to {north:g}."),
        Say("", "Its longitudes run from {west:g} to {east:g}."),
        Say(
            "Pass latitude and longitude, and the nearest is read. For all of them, send it to "
            "/v1/regions.",
            "Give a latitude and a longitude, and the nearest is read.",
        ),
    ),
    Why(
        "outside_grid",
        Say(
            "The {axis} {degrees:g} is outside the file's grid: {extent}.",
            "The {axis} {degrees:g} is outside the file's grid.",
        ),
        Say("", "Its latitudes run from {south:g} to {north:g}."),
        Say("", "Its longitudes run from {west:g} to {east:g}."),
        "South and west are negative.",
    ),
]
