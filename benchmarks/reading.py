"""From the bytes of a CSV file with timestamps to a cleaned record, against pandas."""

import io
import multiprocessing
import re
import resource
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.harness import Row, continuous_speeds, median_seconds, speedup
from harmattan.formats import bundle, read

MILLION = 1_000_000
ISO, DAY_FIRST = "%Y-%m-%d %H:%M:%S", "%d/%m/%Y %H:%M"


def measure() -> Iterator[Row]:
    yield _against_pandas("ISO times", ISO, ",")
    yield _against_pandas("day first, decimal commas", DAY_FIRST, ";")
    yield _daily_files("daily files of hours", 24)
    yield _daily_files("daily files of ten minutes", 144)
    with tempfile.TemporaryDirectory() as folder:
        (small, _), (large, peak) = (_alone(Path(folder), rows) for rows in (MILLION, 10 * MILLION))
    ratio = large / small
    measured = f"{ratio:.1f}× ({large:.1f} s)"
    yield Row("Ten million rows, against one million", measured, "about 10×", ratio <= 13)
    yield Row("Ten million rows, peak memory", f"{peak / 1e9:.2f} GB", "< 2 GB", peak < 2e9)


def _csv(rows: int, time_format: str, separator: str, step: int = 1) -> bytes:
    minutes = np.datetime64("2000-01-01", "ms") + np.arange(rows) * np.timedelta64(step, "m")
    table = pl.DataFrame(
        {
            "time": minutes,
            "speed_m_s": continuous_speeds(rows).round(2),
            "direction_deg": np.random.default_rng(2).integers(0, 360, rows),
        }
    )
    text = io.BytesIO()
    table.write_csv(
        text, separator=separator, decimal_comma=separator == ";", datetime_format=time_format
    )
    return text.getvalue()


def _against_pandas(what: str, time_format: str, separator: str) -> Row:
    import pandas as pd

    data = _csv(MILLION, time_format, separator)

    # pandas is told the layout, which is its fastest way. We have to find it.
    def with_pandas() -> pd.DataFrame:
        return pd.read_csv(
            io.BytesIO(data),
            sep=separator,
            decimal="," if separator == ";" else ".",
            parse_dates=["time"],
            date_format=time_format,
        )

    record, table = read(data).wind, with_pandas()
    np.testing.assert_array_equal(record.times, table["time"].to_numpy())
    np.testing.assert_allclose(record.speeds, table["speed_m_s"])
    ours, theirs = median_seconds(lambda: read(data), with_pandas, rounds=3)
    return speedup(f"Reading a million rows, {what}", ours, theirs, "pandas", at_least=0.5)


def _daily_files(what: str, per_day: int) -> Row:
    whole = _csv(1000 * per_day, ISO, ",", step=1440 // per_day)
    header, *rows = whole.splitlines(keepends=True)
    days = (rows[start : start + per_day] for start in range(0, len(rows), per_day))
    zipped = bundle((f"log_{day[0][:10].decode()}.csv", b"".join([header, *day])) for day in days)
    np.testing.assert_array_equal(read(zipped).wind.speeds, read(whole).wind.speeds)
    many, one = median_seconds(lambda: read(zipped), lambda: read(whole), rounds=5)
    measured = f"{many / one:.1f}× ({many:.2f} s)"
    return Row(f"A thousand {what}, against one", measured, "< 10×", many < 10 * one)


def _alone(folder: Path, rows: int) -> tuple[float, int]:
    """In a new process, so that its peak memory is that of reading and of nothing else."""
    path = folder / "wind.csv"
    path.write_bytes(_csv(rows, ISO, ","))
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_seconds_and_peak_bytes, path, rows).result()


def _seconds_and_peak_bytes(path: Path, rows: int) -> tuple[float, int]:
    data = path.read_bytes()
    read(data[: data.index(b"\n", 100_000)])
    start = time.perf_counter()
    assert read(data).rows == rows
    seconds = time.perf_counter() - start
    # Linux carries ru_maxrss over from the parent process, and macOS has no /proc.
    if (status := Path("/proc/self/status")).exists():
        return seconds, 1024 * int(re.findall(r"VmHWM:\s*(\d+)", status.read_text())[0])
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
