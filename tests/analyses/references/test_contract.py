"""What Harmattan assumes of each provider. Every test must hold for the real service too.

They ask the stand-in, unless CONTRACT_NASA_POWER_URL or CONTRACT_OPEN_METEO_URL names an address.
CONTRACT_OPEN_METEO_KEY is for a paid one. Each provider gets four small requests.
"""

import os
from datetime import date

import numpy as np
import pytest

from harmattan.analyses.references.asking import Asking
from harmattan.analyses.references.run import PROVIDERS
from harmattan.errors import ProviderError
from harmattan.provider_settings import ProviderSettings

DAKAR = (14.74, -17.49)


@pytest.fixture(scope="module", params=PROVIDERS)
def asking(request, providers):
    name = f"{request.param}_url"
    addresses = providers | {name: os.environ.get(f"CONTRACT_{name.upper()}") or providers[name]}
    settings = ProviderSettings(**addresses, open_meteo_key=os.getenv("CONTRACT_OPEN_METEO_KEY"))
    return Asking(PROVIDERS[request.param], settings)


def ask(asking, first, last):
    return asking.series(*asking.provider.cell(*DAKAR), first, last)


@pytest.fixture(scope="module")
def leap_year(asking):
    """Reading it checks that the reply names m/s and UTC, and is within our size and time."""
    return ask(asking, date(2020, 1, 1), date(2020, 12, 31))


def test_one_request_gives_every_hour_of_a_year(leap_year):
    assert np.array_equal(leap_year.times, np.arange("2020-01-01", "2021-01-01", dtype="M8[h]"))
    assert np.isfinite(leap_year.columns).all()


def test_the_columns_are_speed_and_direction_from_the_lower_height_up(leap_year):
    low, low_directions, high, high_directions = leap_year.columns
    assert 2 < low.mean() < high.mean() < 10
    assert min(low.min(), high.min()) >= 0
    for directions in (low_directions, high_directions):
        assert 0 <= directions.min() < 20
        assert 340 < directions.max() <= 360


def test_there_is_wind_on_the_second_day_of_the_first_year(asking):
    day = date(asking.provider.first_year, 1, 2)
    assert np.isfinite(ask(asking, day, day).columns).sum() == 4 * 24


def test_there_is_wind_on_the_last_day_that_we_take_for_settled(asking):
    day = asking.provider.last_day(date.today())
    assert np.isfinite(ask(asking, day, day).columns).sum() == 4 * 24


def test_earlier_years_are_refused_with_a_reason(asking):
    with pytest.raises(ProviderError, match=r"refused the request \(HTTP 4\d\d: \w"):
        ask(asking, date(1930, 1, 1), date(1930, 1, 2))
