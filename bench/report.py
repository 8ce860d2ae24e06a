"""Tables with their targets, and the places in the docs where they stand."""

import datetime
import os
import platform
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from .processes import ROOT

PAGE = ROOT / "docs" / "benchmarks.md"
README = ROOT / "README.md"


def figure(value: float) -> str:
    """Two digits or more, and no exponent."""
    if value >= 10:
        return f"{value:,.0f}"
    return f"{value:.1f}" if value >= 0.995 else f"{value:#.2g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(1000 * seconds)} ms"


def megabytes(count: int) -> str:
    return f"{figure(count / 1e6)} MB"


def judged(text: str, is_met: bool) -> str:
    return f"{text}, met" if is_met else f"{text}, **missed**"


def at_most(ratio: float, target: float) -> str:
    return judged(figure(ratio), ratio <= target)


def at_least(ratio: float, target: float) -> str:
    return judged(figure(ratio), ratio >= target)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def publish(name: str, tables: str) -> None:
    """Prints the tables of a section, and puts them in the docs with where they were measured."""
    print(tables, flush=True)
    _replace(PAGE, name, f"\n\n{tables}\n{_machine()}, {datetime.date.today()}.\n\n")


def headline(name: str, text: str) -> None:
    _replace(README, name, text)


def _replace(path: Path, name: str, text: str) -> None:
    start, end = f"<!-- {name} -->", "<!-- end -->"
    before, found, rest = path.read_text().partition(start)
    if not found:
        raise LookupError(f"{path} has no {start}")
    path.write_text(before + start + text + rest[rest.index(end) :])


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {system}"
