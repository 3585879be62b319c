"""32 clients for 60 s on loopback, with the worker killed a third of the way in.

Each client sends its next request as soon as it has an answer. The clients run on the same
machine as the service and its database, and so take some of its processor time.
"""

import json
import random
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import httpx
import numpy as np

from benchmarks.harness import Row, knot_speeds, station_file
from tests.jobs.work import descendant
from tests.processes import Service, wait_for

CLIENTS = 32
SECONDS = 60
HOURS = 8760
MIX = {"upload": 5, "inline fit": 15, "stored fit": 15, "read": 60, "queued job": 5}
METHODS = ["justus", "energy_pattern_factor", "max_likelihood", "wasp"]
MAX_GROWTH = 1.05


class Traffic:
    """What the clients send, and what became of it."""

    def __init__(self, client: httpx.Client) -> None:
        self._url = client.base_url
        years = [knot_speeds(HOURS, seed).round(1) for seed in range(8)]
        self._files = [station_file(speeds) for speeds in years]
        self._bodies = [json.dumps({"speeds": y.tolist(), "methods": METHODS}) for y in years]
        self.datasets = [client.post("/v1/datasets", content=self._files[0]).json()["id"]]
        self.readable = ["/v1/datasets", "/v1/analyses"]
        self.jobs: list[str] = []
        self.waits: dict[str, list[float]] = defaultdict(list)

    def drive(self, seed: int, until: float) -> Counter[int]:
        """One client's whole run. Gives the statuses it got, with 0 for no answer."""
        rng, statuses = random.Random(seed), Counter[int]()
        with httpx.Client(base_url=self._url, timeout=30, trust_env=False) as client:
            while time.monotonic() < until:
                (action,) = rng.choices(list(MIX), list(MIX.values()))
                try:
                    reply = self._send(client, action, rng)
                except httpx.TransportError:
                    statuses[0] += 1
                    continue
                statuses[reply.status_code] += 1
                self._remember(action, reply)
        return statuses

    def _send(self, client: httpx.Client, action: str, rng: random.Random) -> httpx.Response:
        stored = {"dataset_id": rng.choice(self.datasets)}
        match action:
            case "upload":
                return client.post("/v1/datasets", content=rng.choice(self._files))
            case "inline fit":
                headers = {"Content-Type": "application/json"}
                return client.post("/v1/fits", content=rng.choice(self._bodies), headers=headers)
            case "stored fit":
                return client.post("/v1/fits", json=stored | {"methods": METHODS})
            case "queued job":
                headers = {"Prefer": "respond-async"}
                return client.post("/v1/sampling-experiments", json=stored, headers=headers)
        return client.get(rng.choice(self.readable))

    def _remember(self, action: str, reply: httpx.Response) -> None:
        self.waits[action].append(reply.elapsed.total_seconds())
        if location := reply.headers.get("location"):
            self.readable.append(location)
            if action == "upload":
                self.datasets.append(reply.json()["id"])
            elif reply.status_code == 202:
                self.jobs.append(location)


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as data_dir, Service(data_dir=data_dir) as service:
        traffic, start = Traffic(service.client), time.monotonic()
        with ThreadPoolExecutor(CLIENTS) as pool:
            runs = [pool.submit(traffic.drive, seed, start + SECONDS) for seed in range(CLIENTS)]
            memory = _watch_and_kill(service)
        seconds = time.monotonic() - start
        statuses = sum((run.result() for run in runs), Counter())
        endings = Counter(_ending(service.client, location) for location in traffic.jobs)
        rescued = service.output.count("job stalled")

    every_wait = [wait for waits in traffic.waits.values() for wait in waits]
    rate = f"{statuses.total() / seconds:.0f} requests/s"
    yield Row(f"Load: {CLIENTS} clients for {SECONDS} s", f"{rate}, {_percentiles(every_wait)}")
    for action, share in MIX.items():
        yield Row(f"Load: {action} ({share} %)", _percentiles(traffic.waits[action]))
    bad = {status: count for status, count in statuses.items() if not 200 <= status < 300}
    measured = f"{sum(bad.values())} of {statuses.total():,} {bad or ''}".strip()
    yield Row("Load: replies other than 2xx", measured, "0", not bad)
    lost = len(traffic.jobs) - endings["successful"]
    measured = f"{lost} of {len(traffic.jobs)} ({rescued} rescued from the killed worker)"
    yield Row("Load: jobs lost", measured, "0", not lost)
    quarters = [float(np.mean(part)) for part in np.array_split(memory, 4)]
    yield Row(
        "Load: memory of the API in each quarter",
        ", ".join(f"{mebibytes:.0f}" for mebibytes in quarters) + " MiB",
        f"last ≤ {MAX_GROWTH:g} × third",
        quarters[3] <= MAX_GROWTH * quarters[2],
    )


def _watch_and_kill(service: Service) -> list[float]:
    """The API's resident memory each second, in MiB."""
    memory = []
    for second in range(SECONDS):
        if second == SECONDS // 3:
            wait_for(lambda: _is_mid_job(service.output))
            descendant(service, "worker").kill()
        memory.append(service.process.memory_info().rss / 2**20)
        time.sleep(1)
    return memory


def _is_mid_job(log: str) -> bool:
    return log.rfind("job started") > log.rfind("job ended")


def _ending(client: httpx.Client, location: str) -> str:
    def status() -> str | None:
        found = client.get(location).json()["status"]
        return None if found in ("accepted", "running") else found

    return wait_for(status, seconds=120)


def _percentiles(waits: list[float]) -> str:
    middle, tail = 1e3 * np.percentile(waits, [50, 99])
    return f"p50 {middle:,.0f} ms, p99 {tail:,.0f} ms"
