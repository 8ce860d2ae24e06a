"""What the Python module adds to the C++ call."""

import timeit
from functools import partial

import numpy as np

import upward

from ..inputs import family_file, read_edges
from ..processes import MOST_RUNS
from ..report import at_most, duration, table
from ..timers import UPWARD, time_graphs


def run() -> str:
    rows = []
    for name in ("tree", "zigzag", "cactus", "nested"):
        edges = read_edges(family_file(name, 10**6))
        native = min(timing.seconds or 0 for timing in time_graphs(UPWARD, [edges] * MOST_RUNS))
        call = partial(upward.is_upward_planar, np.array(edges))
        wrapped = min(timeit.repeat(call, number=1, repeat=MOST_RUNS))
        cells = [duration(native), duration(wrapped), at_most(wrapped / native, 1.2)]
        rows.append([name, f"{len(edges):,}", *cells])
    return table(["family", "edges", "C++ `test`", "`is_upward_planar`", "ratio ≤ 1.2"], rows)
