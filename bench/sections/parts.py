"""What each part of the search for the order buys, measured by leaving it out."""

from dataclasses import dataclass

from ..inputs import NorthGraph, north
from ..processes import MeasureError
from ..report import Report, duration
from ..timers import time_graphs

PARTS = {
    "nothing": "nothing",
    "across-layers": "annealing across layers",
    "within-layers": "annealing within layers",
    "fresh-layers": "solving the layers afresh",
    "polish": "the polish",
    "sweep-runs": "all runs of the sweeps but one",
    "subgraph-start": "the start from a planar subgraph",
    "rebuilt-start": "the rebuilt start",
    "exact-start": "the exact start",
    "embeddings": "the search of embeddings",
    "peers": "keeping peers in a row",
}


@dataclass(frozen=True)
class Totals:
    crossings: int
    crossed_yeses: int
    rows: int
    area: int
    seconds: float


def run(report: Report) -> None:
    totals = {name: _without(part, north()) for part, name in PARTS.items()}
    whole = totals["nothing"]
    report.table(
        ["all North graphs, without", "crossings", "yeses with one", "rows", "area", "time"],
        [
            [
                name,
                f"{each.crossings:,}",
                str(each.crossed_yeses),
                f"{each.rows:,}",
                f"{each.area / whole.area:.3f}",
                duration(each.seconds),
            ]
            for name, each in totals.items()
        ],
    )


def _without(part: str, graphs: list[NorthGraph]) -> Totals:
    timings = time_graphs(("time_parts", part), [graph.edges for graph in graphs])
    if failed := [timing.outcome for timing in timings if timing.seconds is None]:
        raise MeasureError(f"without {part}, a graph {failed[0]}")
    crossings, rows, areas = zip(*(map(int, timing.outcome.split(",")) for timing in timings))
    crossed = sum(count > 0 and graph.verdict == "yes" for count, graph in zip(crossings, graphs))
    seconds = sum(timing.seconds or 0 for timing in timings)
    return Totals(sum(crossings), crossed, sum(rows), sum(areas), seconds)
