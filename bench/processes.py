"""Times whole processes, under caps on their time and memory."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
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
    # Processor time, user and system, which other work on the machine disturbs least.
    seconds: float
    wall_seconds: float
    peak_bytes: int
    errors: str = field(repr=False)


class MeasureError(RuntimeError):
    """A program failed or gave a wrong answer, and so gets no figure."""


class CapError(MeasureError):
    """A process was ended by its cap on processor time."""


def capped(command: Command) -> Command:
    """Also sets the usual 8 MiB stack, whatever the shell had."""
    return ["prlimit", f"--as={MEMORY_CAP}", f"--stack={8 << 20}", "--core=0", *command]


def measure(
    command: Command,
    exit_codes: Container[int] = (0,),
    output: str | Path = os.devnull,
    cap: int = SECONDS_CAP,
) -> Run:
    """Raises unless the process ends with one of `exit_codes`, within `cap` seconds."""
    runs: list[Run] = []
    while len(runs) < MOST_RUNS and sum(run.seconds for run in runs) < SECONDS_FOR_REPEATS:
        runs.append(run_once(command, exit_codes, output, cap))
    return min(runs, key=lambda run: run.seconds)


def run_once(
    command: Command,
    exit_codes: Container[int] = (0,),
    output: str | Path = os.devnull,
    cap: int = SECONDS_CAP,
) -> Run:
    # GNU time reads the peak, as a child of this process would inherit this one's.
    # At the first limit comes SIGXCPU, and at the second SIGKILL.
    wrapped = capped([f"--cpu={cap}:{cap + 5}", "/usr/bin/time", "--format=\\n%M", *command])
    with open(output, "wb") as sink, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(wrapped, stdin=subprocess.DEVNULL, stdout=sink, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall_seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        errors = log.read().decode(errors="replace")
    seconds = usage.ru_utime + usage.ru_stime
    if process.returncode not in exit_codes:
        name = " ".join(map(str, command[:4]))
        if process.returncode == 128 + signal.SIGXCPU or seconds >= cap:
            raise CapError(f"`{name}` took over {cap} s")
        raise MeasureError(f"`{name}` ended with {process.returncode}: {errors[-500:]}")
    return Run(seconds, wall_seconds, 1024 * int(errors.split()[-1]), errors)


def run_for_output(
    command: Command, exit_codes: Container[int] = (0,), cap: int = SECONDS_CAP
) -> tuple[str, Run]:
    """Runs the command once, and returns what it printed."""
    with tempfile.NamedTemporaryFile() as output:
        run = run_once(command, exit_codes, output.name, cap)
        return Path(output.name).read_text(errors="replace"), run


def output_of(*arguments: str | Path) -> str:
    """What `upward` prints, where every graph is decided."""
    return run_for_output([PROGRAM, *arguments], (0, 1))[0]
