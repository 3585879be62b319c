"""What each release offered and wrote, in frozen/<version>/. Never regenerate a file there.

openapi.yaml            its description of the service
commands.json           its commands, with their arguments and flags (command_help.py)
library.json            the names of `import harmattan` (library_names.py)
backup.dump             a `harmattan backup` of made-up records and the CC0 example
backup_replies.json.gz  what it answered about that database, and the keys that open it

0.1.0 is commit d9b5a2a (migration 0004, blob layout 1), and 0.2.0 is b5e4ede (0006, layout 2).
"""

import gzip
import json
from pathlib import Path

import pytest
import yaml


class Release:
    def __init__(self, folder):
        self.version = folder.name
        self.openapi_file, self.backup_file = folder / "openapi.yaml", folder / "backup.dump"
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        self.openapi = yaml.load(self.openapi_file.read_bytes(), loader)
        self.commands = json.loads((folder / "commands.json").read_bytes())
        self.library = json.loads((folder / "library.json").read_bytes())
        self.replies = json.loads(gzip.decompress((folder / "backup_replies.json.gz").read_bytes()))
        self.datasets, self.analyses = self.replies["datasets"], self.replies["analyses"]
        self.operations = {
            operation["operationId"]: operation | {"path": path}
            for path, methods in self.openapi["paths"].items()
            for operation in methods.values()
        }


RELEASES = [Release(folder) for folder in sorted(Path(__file__).with_name("frozen").iterdir())]


def each_release(names=None):
    """Run a test for each `release`, or for each `name` that `names(release)` gives."""
    if names is None:
        return pytest.mark.parametrize("release", RELEASES, ids=lambda one: one.version)
    cases = [
        pytest.param(release, name, id=f"{release.version}-{name}")
        for release in RELEASES
        for name in names(release)
    ]
    return pytest.mark.parametrize(("release", "name"), cases)
