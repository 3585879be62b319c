import shutil
from contextlib import ExitStack
from functools import cache

import pytest

from tests.processes import Service, harmattan


@pytest.fixture(scope="package")
def restored(tmp_path_factory, providers):
    """Gives today's service, worker included, on a release's backup. Each is restored once."""

    @cache
    def serve(release):
        data_dir = tmp_path_factory.mktemp("restored")
        stack.callback(shutil.rmtree, data_dir)
        finished = harmattan("restore", release.backup_file, data_dir=data_dir)
        assert finished.returncode == 0, finished.stderr
        service = stack.enter_context(Service(data_dir=data_dir, **providers))
        service.client.headers["authorization"] = f"Bearer {release.replies['key']}"
        service.data_dir = data_dir
        return service

    with ExitStack() as stack:
        yield serve


@pytest.fixture
def client(restored, release):
    return restored(release).client
