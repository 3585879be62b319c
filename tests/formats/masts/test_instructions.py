import json

import numpy as np
import pytest

import harmattan
from harmattan.errors import InputError
from harmattan.formats import ReadOptions
from tests.formats.helpers import KNOT, load, times
from tests.formats.masts.made_up import DIRECTIONS, STEPS, at, channels, described, table

LOGGER = table(
    {
        "CH1Avg": at(80),
        "CH1SD": at(80) / 8,
        "CH2Avg": at(80),
        "CH3Avg": at(40),
        "CH7Avg": DIRECTIONS,
    }
    | {"CH9Avg": 20 + at(10)}
)
MAST = table({"Spd80m": at(80), "Spd80mMax": 2 * at(80), "Spd40m": at(40), "Dir78m": DIRECTIONS})
LISTED = ["CH1Avg,speed,80,north", "CH2Avg,speed,80,south", "CH3Avg,speed,40,unit=kt"]


def point(column, kind, height_m, unit="m/s", **dates):
    names = [{"column_name": f"{column}Avg", "statistic_type_id": "avg", "is_ignored": False}]
    names += [{"column_name": f"{column}SD", "statistic_type_id": "sd"}]
    configuration = {"measurement_units_id": unit, "slope": 2, "column_name": names}
    return {
        "name": f"{kind} {column}",
        "measurement_type_id": kind,
        "height_m": height_m,
        "logger_measurement_config": [configuration | {"date_from": None, "date_to": None} | dates],
    }


def description(*points, loggers=({},)):
    logger = {"encryption_pin_or_key": "PIN-9876", "offset_from_utc_hrs": -5}
    location = {"name": "Hill", "latitude_ddeg": 14.5, "longitude_ddeg": -17}
    location |= {"logger_main_config": [logger | each for each in loggers]}
    return json.dumps({"measurement_location": [location | {"measurement_point": points}]})


POINTS = (
    point("CH1", "wind_speed", 80.1),
    point("CH2", "wind_speed", 80.2),
    point("CH3", "wind_speed", 40, "knots"),
    point("CH7", "wind_direction", 78, "deg"),
    point("CH9", "air_temperature", 2, "deg_F"),
    point("CH12", "wind_speed", 120),
)


def test_a_list_tells_what_the_names_do_not():
    contents = load(LOGGER, channels=[*LISTED, "6,direction,78", "CH9Avg,temperature,unit=C"])
    assert described(contents) == {
        "CH1Avg": ("speed", 80),
        "CH1SD": ("speed_sd", 80),
        "CH2Avg": ("speed", 80),
        "CH3Avg": ("speed", 40),
        "CH7Avg": ("direction", 78),
        "CH9Avg": ("temperature", None),
    }
    np.testing.assert_allclose(contents.wind.speeds, at(80))
    np.testing.assert_allclose(contents.wind.temperatures_k, 293.15 + at(10))
    np.testing.assert_allclose(contents.mast.profile[0].speed, KNOT * at(40))
    assert (channels(contents)["CH1SD"].boom, contents.direction_column) == ("north", "CH7Avg")


def test_a_list_overrules_the_names():
    contents = load(MAST, channels=["Spd80m,ignore", "Spd40m,speed,12.2"])
    assert (contents.speed_column, contents.site.height_m) == ("Spd40m", 12.2)


def test_a_description_gives_the_channels_the_site_and_the_clock():
    ending = {"timestamp_is_end_of_period": True, "averaging_period_minutes": 10}
    contents = load(LOGGER, mast_description=description(*POINTS, loggers=[ending]))
    assert (contents.name, contents.site.latitude, contents.site.height_m) == ("Hill", 14.5, 80.2)
    assert (contents.speed_column, times(contents)[0]) == ("CH1Avg + CH2Avg", "2021-03-01T04:50")
    np.testing.assert_allclose(contents.wind.speeds, at(80))
    np.testing.assert_allclose(contents.wind.temperatures_k, (at(10) - 12) / 1.8 + 273.15)
    np.testing.assert_allclose(contents.mast.profile[0].speed, KNOT * at(40))


def test_a_configuration_holds_only_between_its_dates():
    moved = "2021-03-02T00:00:00"
    points = (
        point("CH1", "wind_speed", 60, date_to=moved),
        point("CH1", "wind_speed", 80, date_from=moved),
    )
    loggers = {"date_to": moved}, {"date_from": moved, "offset_from_utc_hrs": -6}
    contents = load(LOGGER, mast_description=description(*points, loggers=loggers))
    assert (contents.site.height_m, contents.dropped) == (80, {"excluded": 144})
    assert times(contents)[0] == "2021-03-02T06:00"
    np.testing.assert_array_equal(contents.mast.levels[0].speed[:145], [*at(80)[:144], np.nan])


def test_a_descriptions_secrets_are_never_kept_or_quoted():
    options = ReadOptions().with_description(description(*POINTS).encode("utf-16"))
    assert "CH1Avg" in options.model_dump_json()
    assert (
        "PIN"
        not in options.model_dump_json()
        + ReadOptions(mast_description=description()).model_dump_json()
    )
    with pytest.raises(InputError, match="latitude_ddeg") as raised:
        harmattan.read(LOGGER.encode(), mast_description=description().replace("14.5", "145"))
    assert "PIN" not in str(raised.value)


def test_a_period_is_left_out_of_the_record_and_stays_in_the_channels():
    for options in ({}, {"speed_column": "Spd80m"}):
        contents = load(
            MAST, exclude=["2021-03-02", "2021-03-10T12:00/2021-03-10T13:00"], **options
        )
        assert contents.dropped == {"excluded": 144 + 7}
        assert all(c.flagged() == {"excluded": 151} for c in contents.mast.channels)
        np.testing.assert_array_equal(channels(contents)["Spd80m"].values, at(80))


def test_a_period_may_be_of_one_sensor_and_in_any_zone():
    contents = load(MAST, exclude="/2021-03-01T00:00Z,Spd80m", timezone="+01:00")
    flagged = {c.column: c.flagged() for c in contents.mast.channels if c.flags.any()}
    assert flagged == {"Spd80m": {"excluded": 7}, "Spd80mMax": {"excluded": 7}}


def test_a_station_with_one_speed_takes_periods_too():
    text = table({"speed": at(10), "direction": DIRECTIONS})
    contents = load(text, exclude=["2021-03-01", "2021-03-02,direction"])
    assert len(contents.wind) == STEPS - 144
    assert np.isnan(contents.wind.directions).sum() == 144


def test_lists_are_stored_as_text_that_reads_back():
    stored = ReadOptions(channels=LISTED).model_dump(mode="json", exclude_none=True)
    assert list(stored) == ["channels"]
    assert ReadOptions(**stored).channels == stored["channels"].split("\n") == LISTED


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"channels": ["Spd80m"]}, "is not a channel"),
        ({"channels": ["Spd80m,speed,high"]}, "cannot be read"),
        ({"channels": ["Spd80m,speed,nan"]}, "cannot be read"),
        ({"channels": ["Spd80m,speed,80,unit=furlongs"]}, "cannot be read"),
        ({"channels": ["Spd90m,speed,90"]}, "no column"),
        ({"exclude": ["March"]}, "is not a period"),
        ({"exclude": ["2021-03-05/2021-03-01"]}, "ends before it starts"),
        ({"exclude": ["2021-03-05,time"]}, "not read as a channel"),
        ({"exclude": ["2021-03-05"], "time_column": "none"}, "no times"),
        ({"exclude": ["2000-01-01/"]}, "2,000 excluded"),
        ({"mast_description": "{"}, "not JSON"),
        ({"mast_description": "{}"}, "measurement_location"),
        ({"mast_description": description(*POINTS)}, "names no column"),
    ],
)
def test_what_cannot_be_applied_is_refused_with_the_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        harmattan.read(MAST.encode(), **options)
