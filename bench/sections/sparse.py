"""`untangle` on large sparse graphs with long edges and some cycles."""

from ..inputs import stored
from ..pictures import SECONDS_CAP
from ..processes import PROGRAM, measure
from ..report import Report, duration, megabytes
from ..sparse_graphs import sparse_graph

SIZES = (10**3, 10**4, 10**5)


def run(report: Report) -> None:
    rows, runs = [], []
    for size in SIZES:
        edges = sparse_graph(size)
        file = stored(f"sparse.{size}.txt", (f"{source} {target}\n" for source, target in edges))
        runs.append(measure([PROGRAM, "untangle", "-T", "svg", file], cap=SECONDS_CAP))
        cost = [duration(runs[-1].seconds), megabytes(runs[-1].peak_bytes)]
        rows.append([f"{size:,}", f"{len(edges):,}", *cost])
    report.table(["vertices", "edges", "`untangle` to SVG", "memory"], rows)
    report.at_most("seconds at 10⁵", runs[-1].seconds, 30)
    report.at_most("gigabytes at 10⁵", runs[-1].peak_bytes / 1e9, 2)
    report.at_most("the time at 10⁵ / 10⁴", runs[-1].seconds / runs[-2].seconds, 20)
