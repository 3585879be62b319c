import pytest

from tests.formats.helpers import load
from tests.helpers import codes

HOURS = ("2021-03-01T00:00", "2021-03-01T01:00", "2021-03-01T02:00")
DAYS = ("2021-03-01", "2021-03-02", "2021-03-03")
MONTHS = ("2021-03-01", "2021-04-01", "2021-05-01")


def table(names, times=HOURS, above=""):
    cells = ",3" * len(names.split(","))
    return f"{above}time,{names}\n" + "".join(f"{time}{cells}\n" for time in times)


@pytest.mark.parametrize(
    ("text", "origin"),
    [
        (table("speed"), "measured"),
        (table("u,v"), "measured"),
        (table("speed", above="Station: Primavera 5\n"), "measured"),
        (table("speed", above="NCEI ISD/ERA5 - #years=[15]\n"), "measured"),
        (table("u100,v100"), "modelled"),
        (table("U50M,V50M"), "modelled"),
        (table("era5_speed"), "modelled"),
        (table("speed", above="Computed with WRF at 3 km\n"), "modelled"),
        (table("WS50M", above="-BEGIN HEADER-\nNASA/POWER\n-END HEADER-\n"), "modelled"),
    ],
)
def test_the_file_tells_the_origin_unless_the_user_does(text, origin):
    other = "measured" if origin == "modelled" else "modelled"
    assert load(text).wind_origin == origin
    assert load(text, wind_origin=other).wind_origin == other


@pytest.mark.parametrize(
    ("names", "times", "is_warned"),
    [("u,v", HOURS, False), ("u,v", DAYS, True), ("u,v", MONTHS, True), ("speed", MONTHS, False)],
)
def test_means_of_components_are_no_mean_speeds(names, times, is_warned):
    contents = load(table(names, times))
    assert contents.vector_means == ("vector_means" in codes(contents)) == is_warned
