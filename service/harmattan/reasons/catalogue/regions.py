"""On regions and their atlases."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "grid_without_speeds",
        "No cell of the grid has a valid wind speed.",
        Say("Check bbox and unit.", "Check the area and the unit."),
    ),
    Why(
        "unknown_cell",
        "The grid has no cell {cell:quoted}.",
        Say("Its ids are positions, as 14.5,-17.25.", ""),
    ),
    Why(
        "no_cell_there",
        "No cell with wind lies at {latitude:g}, {longitude:g}. The grid has latitude {south:g} "
        "to {north:g} and longitude {west:g} to {east:g}, and may be masked.",
    ),
    Why("region_too_new", "A newer Harmattan stored this region. Upgrade this one to read it."),
    Why(
        "option_not_for_grids",
        Say(
            "A grid has no use for {option}. Leave it out; bbox chooses its cells.",
            "One of the choices for reading the file has no use for a grid. Clear them and try "
            "again.",
        ),
    ),
    Why(
        "unusual_calendar",
        Say(
            "The {title} is not on the ordinary calendar, so it has no dates. Convert it first, "
            "as with cdo setcalendar.",
            "The file is not on the ordinary calendar, so it has no dates. Convert it first.",
        ),
    ),
    Why(
        "another_grid",
        Say(
            "The {title} is on another grid: it lacks some of the region's {count:,} values of "
            "{axis}, {low:g} to {high:g}. Download the same area, or make it a region of its own.",
            "The file is on another grid than the region. Download the same area, or make it a "
            "region of its own.",
        ),
    ),
    Why(
        "grid_height",
        Say(
            "height_m chooses among the file's heights; an atlas takes any other.",
            "The file has no wind at that height. Choose one of its own: an atlas can be made at "
            "any other.",
        ),
    ),
    Why(
        "grid_without_heights",
        "The grid has no wind at a height above the ground, such as u and v at 10, 50 or 100 m. "
        "Its variables are {variables:quoted}.",
    ),
    Why("grid_speed_unnamed", "Name the variable of speed, or u and v with a comma between them."),
    Why(
        "no_cell_in_area",
        Say(
            "No cell lies within bbox, which is west,south,east,north. The grid has latitude "
            "{south:g} to {north:g} and longitude {west:g} to {east:g}.",
            "No cell lies within that area. The grid has latitude {south:g} to {north:g} and "
            "longitude {west:g} to {east:g}.",
        ),
    ),
    Why(
        "variable_lacking",
        Say(
            "The files lack {variable} at {share} of their times. Send every variable of wind "
            "that the region has, for the same times, together.",
            "The files lack {variable} at some or all of their times. Send every variable of wind "
            "that the region has, for the same times, together.",
        ),
    ),
    Why(
        "too_many_cell_hours",
        "{cells:,} cells by {steps:,} time steps are {count:,} cell-hours, and a region may hold "
        "{most:,}.",
        Say("Pass bbox, or send fewer years.", "Take a smaller area, or fewer years."),
    ),
    Why(
        "too_many_cells",
        "The grid has {count:,} cells, and a region may have {most:,}.",
        Say("Pass bbox.", "Take a smaller area."),
    ),
    Why(
        "mixed_time_steps",
        "Means of days or of months cannot share a region with other time steps. Make a region of "
        "each.",
    ),
    Why(
        "too_many_time_steps",
        Say(
            "The files have over {most:,} time steps, a quarter of the most readings. That is too "
            "many at once, whatever the cell-hours. Send fewer years.",
            "The files have over {most:,} time steps, which is too many at once. Send fewer years.",
        ),
    ),
    Why("stations_without_speeds", "No station has a valid speed."),
    Why(
        "one_position_for_stations",
        Say(
            "latitude and longitude would put every station in one place. Leave them out, and "
            "give each station its own with PATCH /v1/regions/{{id}}.",
            "One latitude and longitude would put every station in one place. Leave them out.",
        ),
    ),
    Why("too_many_stations", "A region may have {most:,} stations. Split it."),
    Why(
        "station_not_in_region",
        [
            Say("The region has no station {station:quoted}.", case="none"),
            "The region has several stations {station:quoted}.",
        ],
    ),
    Why(
        "no_station_near",
        "No station is known to lie within {reach_deg}° of {latitude:g}, {longitude:g}.",
    ),
    Why(
        "frequencies_in_region",
        "A table of frequencies cannot be part of a region.",
        Say("Upload it as a dataset.", "Use it by itself, as a record."),
    ),
    Why(
        "no_station_in_area",
        Say(
            "No station lies within bbox, which is west,south,east,north.",
            "No station lies within that area.",
        ),
    ),
    Why("no_room_for_grid", "The disk has no room to unpack this grid. Send it in smaller files."),
    Why(
        "grid_without_values",
        "No cell of the grid has a value.",
        Say("Check the download and bbox.", "Check the download and the area."),
    ),
    Why(
        "area_unreadable",
        Say(
            "write it as west,south,east,north in degrees, as in -18,4,4,17",
            "Write the area as west,south,east,north in degrees, as in -18,4,4,17.",
        ),
    ),
    Why(
        "region_of_other_kind",
        [
            Say("The region holds stations, and these files hold a grid.", case="grid"),
            "The region holds a grid, and these files hold stations.",
        ],
        "Make them a region of their own.",
    ),
    Why(
        "region_changed",
        Say(
            "Region {id} gained files or was deleted while it was read. Ask again.",
            "The region gained files or was deleted while it was read. Try again.",
        ),
    ),
    Why(
        "region_empty",
        Say(
            "Region {id} has no sites yet. GET /v1/regions/{id} tells whether its files are still "
            "being read, or why that failed.",
            "The region has no sites yet. Its files are still being read, or could not be.",
        ),
    ),
    Why(
        "unknown_region",
        Say(
            "There is no region {id}. GET /v1/regions lists them.",
            "The region cannot be found. It may have been deleted, or belong to another workspace.",
        ),
    ),
    Why(
        "atlas_without_turbine",
        Say(
            "Ranking by {rank_by} needs a turbine. Give one as turbine.",
            "Ranking by yield needs a turbine. Choose one.",
        ),
    ),
    Why(
        "stations_checked_against_stations",
        Say(
            "This region is one of stations, and check_dataset_ids holds stations against the "
            "cells of a grid. Leave it out.",
            "Records can be held only against a grid, and this region is one of stations.",
        ),
    ),
    Why(
        "reference_of_stations",
        Say(
            "reference_region_id names a region of stations. Give a grid, such as ERA5's, or name "
            "each site's reference in long_term.",
            "A region that serves as the reference must be a grid, such as ERA5's.",
        ),
    ),
    Why(
        "region_too_large_to_rank",
        "A ranking takes {most:,} sites, and these are {count:,}. Ask for an atlas.",
    ),
    Why(
        "stations_without_raster",
        "An atlas of stations has no raster.",
        Say("Its /features has every station.", "Download its sites instead."),
    ),
]
