import pytest

from harmattan.store.database import open_engine
from harmattan.store.migrate import upgrade
from harmattan.store.workspace import Workspace


@pytest.fixture(scope="module")
def url(new_database):
    url = new_database()
    upgrade(url)
    return url


@pytest.fixture(scope="module")
def workspace(url):
    engine = open_engine(url)
    yield Workspace(engine, "planners")
    engine.dispose()
