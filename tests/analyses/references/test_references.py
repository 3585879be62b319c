from datetime import UTC, date, datetime
from functools import partial
from uuid import uuid4

import numpy as np
import pytest

from harmattan.analyses.kind import Context
from harmattan.analyses.references import run
from harmattan.analyses.references.nasa_power import NASA_POWER
from harmattan.analyses.references.request import ReferenceRequest
from harmattan.analyses.references.run import make_plan, run_reference
from harmattan.analyses.references.waiting import MustWaitError
from harmattan.errors import InputError, ProviderError
from harmattan.provider_settings import ProviderSettings
from harmattan.store import datasets
from harmattan.store.database import open_engine
from harmattan.store.migrate import upgrade
from harmattan.store.references import StoredReferences
from harmattan.store.workspace import Workspace
from tests.stand_in import direction_at, running_stand_in, speed_at

DAKAR = {"latitude": 14.74, "longitude": -17.49}


@pytest.fixture(scope="module")
def engine(new_database):
    upgrade(url := new_database())
    engine = open_engine(url)
    yield engine
    engine.dispose()


@pytest.fixture
def stand_in():
    with running_stand_in() as stand_in:
        yield stand_in


@pytest.fixture
def workspace(engine):
    return Workspace(engine, uuid4().hex)


def context_of(workspace, url, **fields):
    archive = StoredReferences(workspace, ProviderSettings(nasa_power_url=url, open_meteo_url=url))
    return Context(load=partial(datasets.load, workspace), archive=archive, **fields)


def fetch(workspace, stand_in, start_year=2020, end_year=2020, **request):
    request = ReferenceRequest(**DAKAR | request, start_year=start_year, end_year=end_year)
    return run_reference(request, context_of(workspace, stand_in.url))


@pytest.mark.parametrize(
    ("provider", "top_m", "cell", "credit"),
    [
        ("nasa_power", 50, (14.5, -17.5), "NASA Langley"),
        ("open_meteo", 100, (14.75, -17.5), "CC BY 4.0"),
    ],
)
def test_a_reference_is_a_dataset_with_two_heights_and_its_credit(
    workspace, stand_in, provider, top_m, cell, credit
):
    stand_in.is_missing = lambda times: times.astype("datetime64[D]") == np.datetime64("2020-05-05")
    result = fetch(workspace, stand_in, provider=provider)
    stored = datasets.load(workspace, result.dataset_id)
    assert result.readings == len(stored.wind) == 365 * 24
    assert stored.wind.speeds.tolist() == speed_at(stored.wind.times, top_m).tolist()
    assert stored.wind.directions.tolist() == direction_at(stored.wind.times).tolist()
    assert (stored.site.latitude, stored.site.longitude, stored.site.height_m) == (*cell, top_m)
    assert [level.height_m for level in stored.mast.profile] == [10, top_m]
    assert credit in stored.credit == result.credit
    assert not stored.unit_assumed


def test_no_year_of_a_cell_is_fetched_twice_for_a_workspace(workspace, stand_in, engine):
    first = fetch(workspace, stand_in)
    again = fetch(workspace, stand_in, latitude=14.3, longitude=-17.7)
    assert (again.dataset_id, again.years_fetched) == (first.dataset_id, 0)
    longer = fetch(workspace, stand_in, start_year=2019)
    assert (longer.years_fetched, longer.readings) == (1, 731 * 24)
    assert [query["start"] for query in stand_in.requests] == ["20200101", "20190101"]

    assert fetch(Workspace(engine, "another"), stand_in).dataset_id != first.dataset_id
    for result in (first, longer):
        datasets.delete(workspace, result.dataset_id)
    assert fetch(workspace, stand_in).years_fetched == 1


def test_one_job_at_a_time_asks_a_provider_and_another_is_told_to_wait(workspace, stand_in):
    with context_of(workspace, stand_in.url).archive.turn("nasa_power"):
        with pytest.raises(MustWaitError, match="Another fetch is asking NASA POWER"):
            fetch(workspace, stand_in)
        assert stand_in.requests == []
        assert fetch(workspace, stand_in, provider="open_meteo").years_fetched == 1


def test_a_slow_fetch_lets_others_by_between_two_years(workspace, stand_in, monkeypatch):
    monkeypatch.setattr(run, "monotonic", lambda: 20.0 * len(stand_in.requests))
    with pytest.raises(MustWaitError, match="Other fetches may ask NASA POWER first") as raised:
        fetch(workspace, stand_in, start_year=2015)
    assert (raised.value.seconds, len(stand_in.requests)) == (0, 2)


def test_nothing_is_stored_of_a_fetch_that_fails_or_has_no_wind(workspace, stand_in):
    stand_in.script = [None, (422, {}, {"messages": ["Out of range."]})]
    with pytest.raises(ProviderError, match="Out of range"):
        fetch(workspace, stand_in, start_year=2019)
    stand_in.is_missing = lambda times: np.ones(len(times), bool)
    with pytest.raises(ProviderError, match=r"has no wind at 14\.5, -17\.5"):
        fetch(workspace, stand_in)
    assert datasets.page(workspace, 10).items == []


def test_by_default_twenty_years_are_asked_for_without_the_newest_months(workspace, stand_in):
    plan = make_plan(ReferenceRequest(**DAKAR), context_of(workspace, stand_in.url))
    assert sum(last.month == 12 for _, last in plan.years()) == 20
    assert 60 <= (datetime.now(UTC).date() - plan.last).days <= 92
    assert NASA_POWER.last_day(date(2025, 3, 15)) == date(2024, 12, 31)


@pytest.mark.parametrize("years", [{"start_year": 2000}, {"end_year": 2000}, {"end_year": 2200}])
def test_years_that_the_provider_lacks_are_refused(workspace, stand_in, years):
    with pytest.raises(InputError, match="NASA POWER has wind from 2001 to"):
        make_plan(ReferenceRequest(**DAKAR, **years), context_of(workspace, stand_in.url))


def test_nothing_is_fetched_without_an_address_or_without_the_service(workspace):
    with pytest.raises(InputError, match=r"turned off.*HARMATTAN_NASA_POWER_URL"):
        make_plan(ReferenceRequest(**DAKAR), context_of(workspace, ""))
    with pytest.raises(InputError, match="running service"):
        make_plan(ReferenceRequest(**DAKAR), Context())


def test_both_sides_of_the_date_line_are_one_cell():
    assert NASA_POWER.cell(-0.1, 179.9) == NASA_POWER.cell(0.1, -179.9) == (0, -180)
