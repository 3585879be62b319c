"""A damaged file gives a sound dataset or a message for the user, and nothing else."""

import random

import numpy as np
import orjson
import pytest

from harmattan.datasets.description import describe
from harmattan.errors import InputError, LimitError
from harmattan.wind.records.record import Record
from tests.formats import files
from tests.formats.helpers import load
from tests.formats.publishers.test_publishers import TAB
from tests.formats.samples import SAMPLES
from tests.formats.test_resaved import FORMS
from tests.shared_data import data_file, manifest_cases

JUNK = [b'"', b",", b";", b"\t", b"\n", b"\r", b" ", b"\0", b"\xff", b"#", b"-", b".", b":", b"/",
        b"1e999", b"nan", b"9" * 30, b"0", "é٣²".encode(), b"{", b"]", b"\n\n"]  # fmt: skip


def mangle(data, rng):
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        lines = data.split(b"\n")
        data = rng.choice(
            [
                data[:at],
                data[:at] + data[at + rng.randint(1, 30) :],
                data[:at] + rng.choice(JUNK) + data[at:],
                data[:at] + rng.choice(JUNK) + data[at + 1 :],
                data[:at] + rng.randbytes(1) + data[at + 1 :],
                data.replace(rng.choice(JUNK), rng.choice(JUNK)),
                b"\n".join(rng.choices(lines, k=len(lines))),
            ]
        )
    return data


def check_mangled(data, rng, count, **options):
    assert check(data, **options), "what is refused unharmed shows nothing when it is mangled"
    for _ in range(count):
        check(mangle(data, rng), **options)


def check(data, **options):
    """Whether it was read."""
    try:
        contents = load(data, **options)
    except (InputError, LimitError) as error:
        message = str(error)
    else:
        message = None
    if message is not None:
        assert 20 < len(message) < 3000
        return False
    record = contents.wind
    if isinstance(record, Record):
        assert len(record) > 0
        assert np.all((record.speeds >= 0) & (record.speeds <= 75))
        assert record.times is None or np.all(np.diff(record.times.astype(np.int64)) > 0)
    reply = orjson.dumps([describe(contents).model_dump(mode="json"), contents.name, contents.site])
    assert b"\\u0000" not in reply  # PostgreSQL cannot store it.
    return True


@pytest.mark.parametrize("name", [*SAMPLES, "tab"])
def test_mangled_layouts(name):
    check_mangled((TAB if name == "tab" else SAMPLES[name].text).encode(), random.Random(name), 8)


@pytest.mark.parametrize(
    "form", ["utf-16", "semicolons", "json split", "gzip", "zip", "tar", "xls"]
)
def test_mangled_containers(form):
    rng, data = random.Random(form), FORMS[form]()
    check_mangled(data.encode() if isinstance(data, str) else data, rng, 8)


def test_mangled_netcdf():
    rng, data = random.Random(1), files.hdf5_netcdf([0, 3600], {"u10": [3, 0], "v10": [4, 1]})
    check_mangled(data, rng, 3)


@pytest.mark.parametrize(("name", "entry"), manifest_cases())
def test_mangled_real_files(name, entry):
    data, options = data_file(name).read_bytes(), entry["options"]
    if name.endswith((".nc", ".gz", ".json", ".xlsx")):
        check_mangled(data, random.Random(name), 1, **options)
    else:
        # No date in the first 12 kB of NRG's file tells its day from its month.
        head = data[: 120_000 if name == "nrg_beresford.csv" else 12_000]
        check_mangled(head, random.Random(name), 3, **options)
