"""What a section found: tables for the docs, and thresholds for the exit status."""

import datetime
import os
import platform
import re
import statistics
from collections.abc import Iterable, Sequence
from pathlib import Path

from .processes import ROOT

PAGE = ROOT / "docs" / "benchmarks.md"
README = ROOT / "README.md"


class Skipped(Exception):
    """A section lacks its input, so its figures in the docs stay as they are."""


class Report:
    def __init__(self, section: str) -> None:
        self.misses: list[str] = []
        self._section = section
        self._blocks: list[str] = []
        self._footnotes: list[str] = []
        self._headlines: dict[str, str] = {}

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        """The first column names each row, and the others are set flush right."""
        lines = [header, ["---"] + ["--:"] * (len(header) - 1), *rows]
        self.text("\n".join(f"| {' | '.join(cells)} |" for cells in lines))

    def text(self, paragraph: str) -> None:
        self._blocks.append(paragraph)

    def footnote(self, sentence: str) -> None:
        """A sentence to follow the machine and the date."""
        self._footnotes.append(sentence)

    def headline(self, name: str, text: str) -> None:
        """A figure for the README, which shows it between `<!-- NAME -->` and `<!-- end -->`."""
        self._headlines[name] = text

    def require(self, claim: str, holds: bool) -> None:
        if not holds:
            self.misses.append(claim)

    def at_most(self, what: str, value: float, limit: float) -> None:
        self.require(f"{what} is {value:,.6g}, and should be at most {limit:,.6g}", value <= limit)

    def at_least(self, what: str, value: float, limit: float) -> None:
        self.require(f"{what} is {value:,.6g}, and should be at least {limit:,.6g}", value >= limit)

    def publish(self) -> None:
        """Prints the section, and rewrites its figures, and no others, in the docs."""
        where = f"Measured on {datetime.date.today()}: {machine()}."
        text = "\n\n".join([*self._blocks, " ".join([where, *self._footnotes])])
        print(text, flush=True)
        if not _replace(PAGE, self._section, f"\n\n{text}\n\n"):
            raise LookupError(f"{PAGE} has no <!-- {self._section} -->")
        for name, headline in self._headlines.items():
            _replace(README, name, headline)


def _replace(path: Path, name: str, text: str) -> bool:
    """Returns whether the file has a place of that name."""
    start, end = f"<!-- {name} -->", "<!-- end -->"
    before, found, rest = path.read_text().partition(start)
    if found:
        path.write_text(before + start + text + rest[rest.index(end) :])
    return bool(found)


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {system}"


def figure(value: float) -> str:
    """Two digits or more, and no exponent."""
    if value >= 10:
        return f"{value:,.0f}"
    return f"{value:.1f}" if value >= 0.995 else f"{value:#.2g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(1000 * seconds)} ms"


def megabytes(count: int) -> str:
    return f"{figure(count / 1e6)} MB"


def median_and_95th(values: Sequence[float]) -> tuple[float, float]:
    high = statistics.quantiles(values, n=20)[-1] if len(values) > 1 else values[0]
    return statistics.median(values), high
