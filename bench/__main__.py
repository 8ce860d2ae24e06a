"""Measures upward beside its peers, and rewrites the figures in the docs and the README.

The exit status is 1 if a figure misses its threshold or a section fails, and otherwise 0.
"""

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path

from .processes import MeasureError
from .report import Report, Skipped
from .sections import (
    crossings,
    drawings,
    edits,
    explain,
    fewest,
    growth,
    javascript,
    large,
    parts,
    python,
    readers,
    readers_view,
    real,
    right_angles,
    rigid,
    samples,
    scale,
    small,
    sparse,
    springs,
    threads,
    tidy,
    wishes,
)
from .settings import SETTINGS

# Each section fills the place of its name in docs/benchmarks.md.
SECTIONS: dict[str, Callable[[Report], None]] = {
    "readability": readers_view.run,
    "steadiness": edits.run,
    "crossings": crossings.run,
    "wishes": wishes.run,
    "parts": parts.run,
    "fewest": fewest.run,
    "right-angles": right_angles.run,
    "real": real.run,
    "samples": samples.run,
    "threads": threads.run,
    "sparse": sparse.run,
    "scale": scale.run,
    "pictures": drawings.run_north,
    "tidy": tidy.run,
    "large-pictures": drawings.run_families,
    "large": large.run,
    "growth": growth.run,
    "rigid": rigid.run,
    "springs": springs.run,
    "explain": explain.run_families,
    "fix": explain.run_north,
    "small": small.run,
    "readers": readers.run,
    "python": python.run,
    "javascript": javascript.run,
}


def run_section(name: str) -> list[str]:
    """Measures and publishes one section, and returns the thresholds that it missed."""
    print(f"== {name}", flush=True)
    start = time.monotonic()
    report = Report(name)
    try:
        SECTIONS[name](report)
        report.publish()
    except Skipped as reason:
        print(f"skipped: {reason}")
    except MeasureError as error:
        report.require(f"the section runs to its end, but {error}", False)
    print(f"({time.monotonic() - start:.0f} s)\n", flush=True)
    return [f"{name}: {miss}" for miss in report.misses]


def folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return Path(text).resolve()


def main() -> int:
    parser = argparse.ArgumentParser(prog="make bench", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"by default all: {' '.join(SECTIONS)}")
    parser.add_argument("--north", type=folder, help="the North graphs, as GraphML files")
    parser.add_argument("--real", type=folder, help="real graphs, as edge lists named *.txt")
    parser.add_argument("--tools", type=folder, help="what common tools wrote, as files *.gv")
    parser.add_argument(
        "--peers", type=Path, help="keep the slow peers' results here, and reuse those it has"
    )
    options = parser.parse_args()
    if unknown := set(options.sections) - SECTIONS.keys():
        parser.error(f"no section {', '.join(unknown)}; choose from {' '.join(SECTIONS)}")
    SETTINGS.north, SETTINGS.real, SETTINGS.peers = options.north, options.real, options.peers
    SETTINGS.tools = options.tools

    misses = [miss for name in options.sections or SECTIONS for miss in run_section(name)]
    for miss in misses:
        print(f"missed: {miss}", file=sys.stderr)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
