"""Measures upward beside its peers, and rewrites the figures in the docs and the README."""

import argparse
import time

from .inputs import DATA
from .report import publish
from .sections import drawings, growth, large, python, readers, rigid, small

SECTIONS = {
    "large": large.run,
    "growth": growth.run,
    "rigid": rigid.run,
    "small": small.run,
    "pictures": drawings.run_north,
    "large-pictures": drawings.run_families,
    "readers": readers.run,
    "python": python.run,
}
NEED_DATA = {"small", "pictures"}

parser = argparse.ArgumentParser(prog="make bench", description=__doc__)
parser.add_argument("sections", nargs="*", help=f"by default all: {' '.join(SECTIONS)}")
chosen = parser.parse_args().sections or list(SECTIONS)
if unknown := set(chosen) - SECTIONS.keys():
    parser.error(f"no section {', '.join(unknown)}; choose from {' '.join(SECTIONS)}")

for name in chosen:
    if name in NEED_DATA and not DATA.is_dir():
        print(f"== {name}: skipped, as {DATA} is absent\n")
        continue
    print(f"== {name}", flush=True)
    start = time.monotonic()
    publish(name, SECTIONS[name]())
    print(f"({time.monotonic() - start:.0f} s)\n")
