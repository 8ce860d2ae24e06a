"""Counts the upward planar DAGs on a number of vertices, on the workers of a Dask cluster.

nauty's geng lists the connected graphs, in shards. For each shard, a worker has directg list their
acyclic orientations up to isomorphism, and `upward test` count them. Every worker needs nauty and
the program `upward`, but only the client needs this Python package. A shard whose worker is lost
runs again on another, and is counted once.
"""

import argparse
import json
import logging
import signal
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from distributed import Client

__all__ = ["census", "count_shard"]

# A shard is this script, run by `subprocess.run`. Dask's scheduler and workers import the function
# of every task, so a function of our own would need this package to be installed on all of them.
_SHARD_SCRIPT = r"""
vertices=$1 shard=$2
locate() {
  for name; do type -P -- "$name" && return; done
  echo "the program $1 was not found" >&2
  return 1
}
geng=$(locate geng nauty-geng) && directg=$(locate directg nauty-directg) &&
  upward=$(locate "$3") || exit 1
"$geng" -cq "$vertices" "$shard" | "$directg" -aq | "$upward" test --from digraph6 --count --json
codes=${PIPESTATUS[*]}
# With these exit codes, `upward test` has counted every graph.
[[ $codes == "0 0 "[013] ]] && exit 0
echo "shard $shard failed: geng, directg and upward ended with $codes" >&2
exit 1
"""


def count_shard(
    vertices: int, shard: int = 0, shards: int = 1, *, program: str = "upward"
) -> Counter[str]:
    """The numbers of "yes", "no" and "unknown" in one shard, by default the only one.

    Raises `RuntimeError` if a stage of the pipeline fails, so that no count is ever partial.
    """
    command = _shard_command(vertices, shard, shards, program)
    return _counts(subprocess.run(command, capture_output=True, text=True))


def census(
    client: "Client",
    vertices: int,
    *,
    shards: int = 64,
    program: str = "upward",
    on_progress: Callable[[int], object] | None = None,
) -> Counter[str]:
    """The sum of all shards. `on_progress` hears how many are done, after each."""
    from distributed import as_completed

    if shards < 1:
        raise ValueError("a census needs at least one shard")
    commands = [_shard_command(vertices, shard, shards, program) for shard in range(shards)]
    futures = client.map(subprocess.run, commands, capture_output=True, text=True, pure=False)
    total: Counter[str] = Counter()
    for done, future in enumerate(as_completed(futures), start=1):
        total.update(_counts(future.result()))
        if on_progress:
            on_progress(done)
    return total


def _shard_command(vertices: int, shard: int, shards: int, program: str) -> list[str]:
    return ["bash", "-c", _SHARD_SCRIPT, "census", str(vertices), f"{shard}/{shards}", str(program)]


def _counts(done: "subprocess.CompletedProcess[str]") -> Counter[str]:
    if done.returncode != 0:
        raise RuntimeError(done.stderr.strip() or f"a shard failed with code {done.returncode}")
    try:
        return Counter(json.loads(done.stdout))
    except ValueError:
        raise RuntimeError(f"a shard failed: it printed {done.stdout[:80]!r}") from None


def _end_silently_on_interrupt() -> None:
    """Ctrl-C reaches local workers too, and Python would print a traceback in each."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def _main() -> None:
    parser = argparse.ArgumentParser(prog="python -m upward.census", description=__doc__)
    parser.add_argument("vertices", type=int)
    parser.add_argument("--shards", type=int, default=64, help="default: 64")
    parser.add_argument("--program", default="upward", help="its name or path on the workers")
    cluster = parser.add_mutually_exclusive_group()
    cluster.add_argument("--scheduler", metavar="ADDRESS", help="of a running Dask cluster")
    cluster.add_argument("--workers", type=int, help="local processes; default: one per processor")
    options = parser.parse_args()
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        parser.exit(2, 'The census needs Dask: pip install "dask[distributed]"\n')

    def show(done: int) -> None:
        if sys.stderr.isatty():
            print(f"{done} of {options.shards} shards", end="\r", file=sys.stderr)

    local = {
        "n_workers": options.workers,
        "threads_per_worker": 1,
        # Even without a dashboard, Dask would take its usual port, and warn if that is in use.
        "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        # Dask logs harmless races as errors, such as a heartbeat while the cluster closes. A fault
        # that costs a shard is raised instead.
        "silence_logs": logging.CRITICAL,
    }
    # `silence_logs` ends with the cluster, which is before its last connections close.
    logging.disable(logging.ERROR)
    try:
        with Client(options.scheduler, **({} if options.scheduler else local)) as client:
            if not options.scheduler:
                client.run(_end_silently_on_interrupt)
            total = census(
                client,
                options.vertices,
                shards=options.shards,
                program=options.program,
                on_progress=show,
            )
    except (KilledWorker, OSError, RuntimeError, ValueError) as error:
        parser.exit(2, f"census: {error}\n")
    print(json.dumps(total, separators=(",", ":")))


if __name__ == "__main__":
    try:
        _main()
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
