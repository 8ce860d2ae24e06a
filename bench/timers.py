"""Runs the timers of this folder, which work on graphs that are already in memory."""

import signal
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass

from .families import Edges
from .processes import BUILD, MEMORY_CAP, SECONDS_CAP, MeasureError, capped

Timer = tuple[str, ...]
UPWARD: Timer = ("time_upward",)
OGDF_SAT: Timer = ("time_ogdf", "sat")
OGDF_SINGLE_SOURCE: Timer = ("time_ogdf", "single-source")
OGDF_PLANARIZE: Timer = ("time_ogdf", "planarize")


@dataclass(frozen=True)
class Timing:
    # "yes", "no" or a number of crossings; otherwise what stopped the run, and `seconds` is None.
    outcome: str
    seconds: float | None


def time_graphs(timer: Timer, graphs: Sequence[Edges], cap: int = SECONDS_CAP) -> list[Timing]:
    """One timing per graph. A test may take `cap` seconds; the timer then goes on with the next."""
    program, *arguments = timer
    lines = [_line(graph) for graph in graphs]
    timings: list[Timing] = []
    while len(timings) < len(graphs):
        done = subprocess.run(
            capped([BUILD / program, *arguments, str(cap)]),
            input="".join(lines[len(timings) :]),
            capture_output=True,
            text=True,
        )
        rows = map(str.split, done.stdout.splitlines())
        timings += [Timing(verdict, float(seconds)) for verdict, seconds in rows]
        if len(timings) < len(graphs):
            timings.append(Timing(_what_stopped(done, cap), None))
    return timings


def _line(graph: Edges) -> str:
    ends = " ".join(f"{source} {target}" for source, target in graph)
    return f"{1 + max(map(max, graph))} {len(graph)} {ends}\n"


def _what_stopped(done: subprocess.CompletedProcess[str], cap: int) -> str:
    if done.returncode == -signal.SIGPROF:
        return f"over {cap} s"
    if any(sign in done.stderr for sign in ("bad_alloc", "out of memory")):
        return f"over {MEMORY_CAP >> 30} GiB"
    if done.returncode < 0:
        return f"crashed ({signal.Signals(-done.returncode).name})"
    raise MeasureError(f"{done.args} failed: {done.stderr}")
