"""The census, on real Dask clusters on this machine."""

import importlib
import json
import os
import signal
import subprocess
import sys
import time

import pytest
from distributed import Client

from upward.census import census, count_shard

PROGRAM = os.environ["UPWARD"]


@pytest.fixture
def client():
    with Client(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as client:
        yield client


def test_a_single_run_counts_every_connected_dag():
    # The inverse Euler transform of A003087 in the OEIS. Up to 4 vertices, all are upward planar.
    counts = [count_shard(vertices, program=PROGRAM) for vertices in range(1, 7)]
    assert [count.total() for count in counts] == [1, 1, 4, 24, 267, 5647]
    assert [count["no"] > 0 for count in counts] == [False] * 4 + [True] * 2


def test_the_totals_equal_a_single_run_though_a_worker_is_killed(client):
    before = client.run(os.getpid)
    assert len(set(before.values()) - {os.getpid()}) == 2
    victim, pid = next(iter(before.items()))
    left_when_killed = []

    def kill_midway(done):
        if done == 4:
            left_when_killed.extend(client.processing()[victim])
            os.kill(pid, signal.SIGKILL)

    total = census(client, 7, shards=200, program=PROGRAM, on_progress=kill_midway)
    assert left_when_killed
    assert total == count_shard(7, program=PROGRAM)


def run_command(program, cluster="--workers=2"):
    command = [sys.executable, "-m", "upward.census", "6", cluster, "--program", program]
    return subprocess.run(command, capture_output=True, text=True, start_new_session=True)


@pytest.fixture
def cluster_without_upward(tmp_path):
    """A client of a scheduler and a worker, each a program in which `import upward` fails."""
    (tmp_path / "upward.py").write_text("raise ImportError('upward is not installed here')")
    address_file = tmp_path / "scheduler.json"
    options = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
    options += ["--scheduler-file", address_file]
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", "dask", *role, *options],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(tmp_path)},
        )
        for role in (["scheduler", "--port=0"], ["worker", "--no-nanny"])
    ]
    try:
        while not address_file.exists():
            assert processes[0].poll() is None
            time.sleep(0.05)
        with Client(scheduler_file=str(address_file)) as client:
            client.wait_for_workers(1, timeout=120)
            yield client
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_only_the_client_needs_the_package(cluster_without_upward):
    client, expected = cluster_without_upward, count_shard(6, program=PROGRAM)
    for run_there in client.run_on_scheduler, client.run:
        with pytest.raises(ImportError, match="not installed here"):
            run_there(importlib.import_module, "upward")
    assert census(client, 6, shards=4, program=PROGRAM) == expected
    done = run_command(PROGRAM, f"--scheduler={client.scheduler.address}")
    assert (done.returncode, json.loads(done.stdout)) == (0, expected)


@pytest.mark.usefixtures("client")
def test_the_command_prints_only_the_totals_even_beside_another_cluster():
    done = run_command(PROGRAM)
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == count_shard(6, program=PROGRAM)


def test_the_command_names_a_fault_once_without_the_logs_of_dask():
    done = run_command("no-such-program")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr == "census: the program no-such-program was not found\n"


def test_ctrl_c_ends_the_command_and_its_workers_without_a_word(tmp_path):
    # As a terminal does, this program interrupts the command's whole process group.
    program = tmp_path / "ctrl-c"
    program.write_text(
        f"#!/bin/sh\nmkdir '{tmp_path}/once' && kill -INT 0\nexec '{PROGRAM}' \"$@\"\n"
    )
    program.chmod(0o755)
    done = run_command(program)
    assert (done.returncode, done.stdout, done.stderr) == (130, "", "")


@pytest.mark.parametrize(
    ("vertices", "program", "words"),
    [
        (0, PROGRAM, "geng"),
        (5, "false", "failed"),
        (5, "true", "failed"),
        (5, "no-such-program", "not found"),
    ],
)
def test_a_failed_stage_gives_no_count(vertices, program, words):
    with pytest.raises(RuntimeError, match=words):
        count_shard(vertices, program=program)
