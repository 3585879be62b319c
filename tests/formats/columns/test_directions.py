"""Every convention for a direction gives degrees from north, from where the wind comes."""

import numpy as np
import pytest

from tests.formats.helpers import choices, directions, load
from tests.helpers import codes


def column(name, cells, speed="ws"):
    return "\n".join([f"{speed};{name}", *(f"4;{cell}" for cell in cells)])


@pytest.mark.parametrize("name", ["wd", "wind direction (towards)", "wind_to_direction"])
@pytest.mark.parametrize("is_signed", [False, True])
@pytest.mark.parametrize("unit", ["", " (deg)", " (rad)", "radians, unmarked"])
def test_any_mix_of_conventions_gives_the_same_bearings(name, is_signed, unit):
    bearings = np.random.default_rng(13).uniform(0, 360, 300)
    written = (bearings + 180 * (name != "wd")) % 360
    written = np.where(is_signed & (written > 180), written - 360, written)
    written = np.radians(written) if "rad" in unit else written
    contents = load(column(name + unit * ("(" in unit), written))
    assert directions(contents) == pytest.approx(bearings)
    assert ("radians_assumed" in codes(contents)) == ("unmarked" in unit)


def test_a_direction_relative_to_north_is_not_one_towards_it():
    assert directions(load(column("wind direction to true north", [10]))) == [10]


def test_a_missing_code_does_not_make_bearings_signed():
    assert directions(load(column("wd", [20, -99, 170, -999]))) == [20, None, 170, None]
    assert directions(load(column("wd", [-20, -99, 170, -999]))) == [340, 261, 170, None]


@pytest.mark.parametrize(
    ("cells", "degrees"),
    [
        ("NO O SSO W", [45, 90, 157.5, 270]),
        ("ZO OZO Z", [135, 112.5, 180]),
        ("NO O NE", [315, 270, 45]),
        ("SO L", [225, 90]),
        ("Nordost Süd-West Osten", [45, 225, 90]),
        ("zuidoost noordwest", [135, 315]),
        ("nord-ouest sudeste noroeste sudoeste nordeste", [315, 135, 315, 225, 45]),
        ("southeast North-West VRB", [135, 315, None]),
    ],
)
def test_the_whole_column_tells_the_language_of_the_compass(cells, degrees):
    assert directions(load(column("dir", cells.split()))) == degrees


def test_an_o_that_nothing_settles_is_asked_about():
    text = column("dir", ["NO", "S"])
    assert choices(text) == ("compass_language", ["de", "nl", "fr", "pt", "es"])
    assert directions(load(text, compass_language="de")) == [45, 180]
    assert directions(load(text, compass_language="fr")) == [315, 180]
    assert directions(load(column("Windrichtung", ["NO"]))) == [45]
    assert directions(load(column("dir", ["NO"], speed="vitesse"))) == [315]


@pytest.mark.parametrize(
    ("name", "cells"),
    [("smd_wd", [-8.5, 0, 14, 61]), ("Dir", [420, 610, 30]), ("dir", ["TL", "BD", "S"])],
)
def test_values_that_are_no_directions_are_left_unread_with_a_warning(name, cells):
    contents = load(column(name, cells))
    assert (contents.wind.directions, contents.direction_column) == (None, None)
    assert "doubtful_column" in codes(contents)


def test_an_unclear_name_is_read_if_its_values_go_round_or_if_it_is_named():
    assert directions(load(column("WD_mp01_Avg", [10, 200, 340]))) == [10, 200, 340]
    assert directions(load(column("smd_wd", [10, 20]), direction_column="smd_wd")) == [10, 20]


def test_a_legend_says_what_short_names_stand_for():
    legend = "FG : wind speed in 0.1 m/s\nsmd_wd: - Soil moisture (mm)\nXD = Wind direction\n\n"
    contents = load(f"{legend}date,FG,smd_wd,XD\n2020-01-01,35,10,70\n2020-01-02,41,250,80")
    assert (contents.wind.speeds.tolist(), directions(contents)) == ([3.5, 4.1], [70, 80])
