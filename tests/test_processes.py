import os
import signal

import pytest

from harmattan.processes import cause_of_death, oom_kills, usable_cores

V1 = "sys/fs/cgroup/cpu,cpuacct"


@pytest.mark.parametrize(
    ("cgroup", "files", "cores"),
    [
        ("0::/", {}, 6),
        ("0::/", {"sys/fs/cgroup/cpu.max": "max 100000\n"}, 6),
        ("0::/", {"sys/fs/cgroup/cpu.max": "250000 100000\n"}, 3),
        ("0::/", {"sys/fs/cgroup/cpu.max": "5000 100000\n"}, 1),
        ("0::/", {"sys/fs/cgroup/cpu.max": "6400000 100000\n"}, 6),
        (
            "0::/a.slice/b.service",
            {
                "sys/fs/cgroup/a.slice/cpu.max": "200000 100000\n",
                "sys/fs/cgroup/a.slice/b.service/cpu.max": "400000 100000\n",
            },
            2,
        ),
        (
            "5:memory:/docker/1\n4:cpu,cpuacct:/docker/1",
            {f"{V1}/cpu.cfs_quota_us": "200000\n", f"{V1}/cpu.cfs_period_us": "50000\n"},
            4,
        ),
        (
            "4:cpu,cpuacct:/",
            {f"{V1}/cpu.cfs_quota_us": "-1\n", f"{V1}/cpu.cfs_period_us": "100000\n"},
            6,
        ),
    ],
)
def test_cores_follow_the_affinity_and_the_quota(cgroup, files, cores, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(6)))
    for name, text in (files | {"proc/self/cgroup": cgroup}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert usable_cores(tmp_path) == cores


def test_only_a_kill_that_the_kernel_counted_is_put_down_to_memory():
    now = oom_kills()
    assert "out of memory" in cause_of_death(-signal.SIGKILL, now - 1)
    assert "from outside" in cause_of_death(-signal.SIGKILL, now)
    assert "from outside" in cause_of_death(-signal.SIGTERM, now - 1)
    assert cause_of_death(-signal.SIGSEGV, now - 1) == "crashed"
