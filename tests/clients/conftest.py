"""The clients talk to the service as a user starts it, worker included."""

import pytest

from tests.processes import Service


@pytest.fixture(scope="session")
def served(new_database):
    with Service(database_url=new_database()) as service:
        yield service
