"""Small files that unpack to a great deal are refused quickly, and in little memory."""

import gzip
import io
import struct
import tracemalloc

import openpyxl
import pytest

from harmattan.errors import InputError, LimitError
from harmattan.formats import read
from harmattan.limits import Limits
from tests.formats import files

MB = 1024**2


def limit_hit(data, **limits):
    with pytest.raises(LimitError) as raised:
        read(data, limits=Limits(**limits))
    assert len(str(raised.value)) < 300
    return raised.value.limit


@pytest.mark.parametrize(
    ("filling", "blocks", "limit"),
    [(b"00", 1280, "max_unpacked_bytes"), (b"3\n", 16, "max_readings"), (b"00", 16, "max_columns")],
)
def test_a_gzip_bomb_is_never_held_in_memory(filling, blocks, limit):
    bomb = gzip.compress(filling * 4 * MB) * blocks
    tracemalloc.start()
    try:
        assert limit_hit(bomb, max_unpacked_bytes=160 * MB) == limit
        assert tracemalloc.get_traced_memory()[1] < 100 * MB
    finally:
        tracemalloc.stop()


def test_the_limit_covers_all_layers_of_an_archive_together():
    inner = gzip.compress(b"ws\n" + b"3\n" * 300_000)
    assert limit_hit(files.zipped({"a": inner, "b": inner}), max_unpacked_bytes=MB)
    assert (
        len(read(files.zipped({"a": inner}), limits=Limits(max_unpacked_bytes=MB)).wind) == 300_000
    )


def test_a_zip_that_lies_about_its_size_gains_nothing():
    honest = files.zipped({"wind.csv": b"3\n" * MB})
    assert limit_hit(honest, max_unpacked_bytes=MB) == "max_unpacked_bytes"
    with pytest.raises(InputError, match="damaged"):
        read(honest.replace(struct.pack("<I", 2 * MB), struct.pack("<I", 100)))


def test_archives_nest_only_so_deep():
    data = b"ws\n3\n"
    for _ in range(10):
        data = gzip.compress(data)
    with pytest.raises(InputError, match="archives within archives"):
        read(data)


def test_a_workbook_that_is_nearly_all_empty_cells_does_not_take_the_service_down():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1048576"] = "ws", 3
    book.save(file)
    assert limit_hit(file.getvalue()) == "max_unpacked_bytes"


def test_a_spreadsheet_of_repeated_cells_does_not_either():
    assert limit_hit(files.ods([[3]], repeats=9000), max_unpacked_bytes=MB) == "max_unpacked_bytes"


def test_a_netcdf_of_unwritten_chunks_is_refused_by_its_length():
    rows = 10**11
    bomb = files.hdf5_netcdf(rows, {"u10": rows, "v10": rows}, chunks=(1000,))
    assert limit_hit(bomb) == "max_readings"


@pytest.mark.parametrize(
    ("data", "limit"),
    [
        (b"ws\n" + b"3\n" * 101, "max_readings"),
        (b"ws\n" + b"3\n" * 100 + b"3", "max_readings"),
        (b"3," * 101 + b"3", "max_readings"),
        (b"202001010000 METAR DXXX 010000Z 20005KT=\n" * 101, "max_readings"),
        (b"[" + b"3," * 100 + b"3]", "max_readings"),
        (b"ws" + b",x" * 20 + b"\n3", "max_columns"),
        (b"ws" + b" x" * 20 + b"\n3" + b" 3" * 20, "max_columns"),
        (b"[" + b",".join(b'{"c%d":3}' % i for i in range(21)) + b"]", "max_columns"),
        (b"T\n1 1 10\n1 1 0\n100\n" + b"".join(b"%d 1\n" % i for i in range(1, 12)), "max_bins"),
    ],
)
def test_rows_columns_and_bins_are_limited(data, limit):
    assert limit_hit(data, max_readings=100, max_columns=20, max_bins=10) == limit


def test_a_file_at_the_limit_is_read():
    assert read(b"ws\n" + b"3\n" * 100, limits=Limits(max_readings=100)).rows == 100


def test_deep_json_is_refused():
    with pytest.raises(InputError):
        read(b"[" * 100_000 + b"]" * 100_000)
