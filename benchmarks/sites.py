"""What a page of the map costs among 10,000 sites, against the same among 100.

The sites are copies of one upload, scattered over West Africa. A page holds 50, so that both
sizes have a full last page, and is fetched over HTTP.
"""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import httpx
import psycopg

from benchmarks.harness import Row, median_seconds
from harmattan.store.embedded import serve_database
from tests.api.live import upload
from tests.processes import Service

FIRST_PAGE = "/ogc/collections/sites/items?limit=50"
FEW, MANY = 100, 10_000
NOISE = 1.1

_COPY = """
CREATE TEMPORARY TABLE copies AS SELECT datasets.* FROM datasets, generate_series(2, {count});
SELECT setseed(0);
UPDATE copies SET id = gen_random_uuid(), created_at = created_at - random() * interval '1 year',
    longitude = -17 + 32 * random(), latitude = 4 + 16 * random();
INSERT INTO datasets SELECT * FROM copies;
ANALYZE datasets
"""


def measure() -> Iterator[Row]:
    with ExitStack() as stack:
        few, many = (_atlas(stack, count) for count in (FEW, MANY))
        filtered = f"{FIRST_PAGE}&bbox=-17,4,8,20&datetime=2021-01-01T00:00:00Z/.."
        pages = {
            "first page": (FIRST_PAGE, FIRST_PAGE),
            "last page": (_last_page(few), _last_page(many)),
            "page with bbox and datetime": (filtered, filtered),
        }
        for name, (of_few, of_many) in pages.items():
            calls = partial(_fetch, few, of_few), partial(_fetch, many, of_many)
            small, large = median_seconds(*calls, rounds=200)
            yield Row(
                f"map, {name}, among {MANY:,} sites",
                f"{large / small:.2f}× ({large * 1e3:.1f} ms; among {FEW} {small * 1e3:.1f} ms)",
                f"≤ {NOISE}×",
                large / small <= NOISE,
            )


def _atlas(stack: ExitStack, count: int) -> httpx.Client:
    data_dir = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    database = stack.enter_context(serve_database(data_dir))
    database.wait_until_ready()
    client = stack.enter_context(Service(database_url=database.url)).client
    upload(client, name="Lomé", latitude=6.17, longitude=1.25, height_m=10)
    with psycopg.connect(database.url) as connection:
        connection.execute(_COPY.format(count=count))
    return client


def _last_page(client: httpx.Client) -> str:
    following = [FIRST_PAGE]
    while following:
        [address] = following
        links = client.get(address).json()["links"]
        following = [link["href"] for link in links if link["rel"] == "next"]
    return address


def _fetch(client: httpx.Client, address: str) -> None:
    assert b'"numberReturned":50' in client.get(address).content
