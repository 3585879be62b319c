"""On an atlas, and on stations beside a grid."""

from harmattan.warnings.entry import Entry, Say

ENTRIES = [
    Entry(
        "site_not_assessed",
        "A site of the region could not be assessed.",
        "{site} could not be assessed, and has no figures.",
        Say("{reason}", "Ask for its own report to see why."),
    ),
    Entry(
        "sites_warned",
        "Some sites have warnings of their own.",
        Say(
            "Some sites have warnings of their own: {codes:list}. An assessment of a site's "
            "dataset gives them in full.",
            "Some sites have warnings of their own, which are counted below. A site's own report "
            "gives them in full.",
        ),
    ),
    Entry(
        "no_reference_cell",
        "The reference grid has no cell for a site.",
        "This site has no position, or lies outside the reference grid, so it is not corrected to "
        "the long term.",
    ),
    Entry(
        "stations_unmatched",
        "Some stations could not be held against their cells on the same days.",
        Say(
            "Stations that have no position or lie outside the grid, and so have no cell: {count}.",
            case="outside",
        ),
        Say(
            "Stations that share less than a month with the grid: {count}. Their means and their "
            "cells' are of different periods, which explains part of any difference.",
            case="apart",
        ),
    ),
]
