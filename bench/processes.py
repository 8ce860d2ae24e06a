"""Times whole processes, under caps on their time and memory."""

import os
import subprocess
import time
from collections.abc import Container, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PROGRAM = BUILD / "upward"
MEMORY_CAP = 4 << 30
SECONDS_CAP = 60

# A short run is repeated, and the fastest counts: noise only ever adds time.
MOST_RUNS = 5
SECONDS_FOR_REPEATS = 2

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int


class CapError(Exception):
    """A process was ended by its cap on processor time."""


def capped(command: Command) -> Command:
    """Also sets the usual 8 MiB stack, whatever the shell had."""
    return ["prlimit", f"--as={MEMORY_CAP}", f"--stack={8 << 20}", "--core=0", *command]


def measure(
    command: Command, exit_codes: Container[int] = (0,), output: str | Path = os.devnull
) -> Run:
    """Raises unless the process ends with one of `exit_codes`: a wrong answer gets no time."""
    runs: list[Run] = []
    while len(runs) < MOST_RUNS and sum(run.seconds for run in runs) < SECONDS_FOR_REPEATS:
        runs.append(_run_once(command, exit_codes, output))
    return min(runs, key=lambda run: run.seconds)


def _run_once(command: Command, exit_codes: Container[int], output: str | Path) -> Run:
    # GNU time reads the peak, as a child of this process would inherit this one's.
    wrapped = capped([f"--cpu={SECONDS_CAP}", "/usr/bin/time", "--format=\\n%M", *command])
    with open(output, "wb") as sink:
        start = time.perf_counter()
        done = subprocess.run(wrapped, stdout=sink, stderr=subprocess.PIPE, text=True)
        seconds = time.perf_counter() - start
    if done.returncode not in exit_codes:
        if seconds >= SECONDS_CAP:
            raise CapError(f"{command[:4]} took over {SECONDS_CAP} s")
        raise RuntimeError(f"{command[:4]} ended with {done.returncode}: {done.stderr[-500:]}")
    return Run(seconds, 1024 * int(done.stderr.split()[-1]))


def output_of(*arguments: str | Path) -> str:
    """What `upward` prints, where every graph is decided."""
    done = subprocess.run([PROGRAM, *arguments], capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise RuntimeError(f"upward {arguments[0]} ended with {done.returncode}: {done.stderr}")
    return done.stdout
