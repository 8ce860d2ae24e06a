"""What the Python module adds to the C++ call."""

import time
import timeit
from functools import partial

import numpy as np

import upward

from ..inputs import family_file, read_edges
from ..processes import MOST_RUNS
from ..report import Report, duration, figure
from ..timers import UPWARD, time_graphs


def run(report: Report) -> None:
    rows = []
    for name in ("tree", "zigzag", "cactus", "nested"):
        edges = read_edges(family_file(name, 10**6))
        native = min(timing.seconds or 0 for timing in time_graphs(UPWARD, [edges] * MOST_RUNS))
        call = partial(upward.is_upward_planar, np.array(edges))
        wrapped = min(timeit.repeat(call, timer=time.process_time, number=1, repeat=MOST_RUNS))
        report.at_most(f"{name}: Python's time / C++'s", wrapped / native, 1.2)
        cells = [duration(native), duration(wrapped), figure(wrapped / native)]
        rows.append([name, f"{len(edges):,}", *cells])
    report.table(["family", "edges", "C++ `test`", "`is_upward_planar`", "ratio"], rows)
