"""`untangle` on a folder of real graphs, beside dot."""

import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .. import pictures
from ..peers import dot
from ..peers.store import measured
from ..processes import PROGRAM, run_once
from ..report import Report, Skipped, duration
from ..settings import SETTINGS

# The table names the graphs that take dot longest, and sums up all of them.
GRAPHS_TO_NAME = 6


@dataclass(frozen=True)
class Comparison:
    name: str
    edge_count: int
    ours: pictures.Drawing
    seconds: float
    # None if dot reached its cap.
    dots: dot.DotDrawing | None
    dot_seconds: float


def run(report: Report) -> None:
    files = sorted(SETTINGS.real.glob("*.txt")) if SETTINGS.real else []
    if not files:
        raise Skipped("it needs REAL=FOLDER, with an edge list in each file *.txt")
    graphs = list(map(edges_of, files))
    by_dot = measured(report, dot.version(), dot.lay_out_each, graphs)
    comparisons = [
        Comparison(file.stem, len(graph), *_untangle(file), *dots)
        for file, graph, dots in zip(files, graphs, by_dot)
    ]
    _summary(report, comparisons)
    _slowest(report, comparisons)
    for each in comparisons:
        report.at_most(f"seconds for {each.name}", each.seconds, 10)


def edges_of(file: Path) -> dot.EdgeList:
    return [(row[0], row[1]) for row in map(str.split, file.read_text().splitlines()) if row]


def _untangle(file: Path) -> tuple[pictures.Drawing, float]:
    """The time is that of a second run, to SVG, as dot's time includes its curves too."""
    [drawing], _ = pictures.untangle([file])
    with tempfile.TemporaryDirectory() as folder:
        run = run_once([PROGRAM, "untangle", "-o", folder, file], cap=pictures.SECONDS_CAP)
    return pictures.measures(drawing), run.seconds


def _summary(report: Report, comparisons: list[Comparison]) -> None:
    pairs = [(each.ours, each.dots) for each in comparisons if each.dots]
    if not pairs:
        return
    seconds = sum(each.seconds for each in comparisons if each.dots)
    dot_seconds = sum(each.dot_seconds for each in comparisons if each.dots)
    crossings = sum(our.crossings for our, _ in pairs), sum(their.crossings for _, their in pairs)
    backward = sum(our.backward for our, _ in pairs), sum(their.backward for _, their in pairs)
    more = sum(our.crossings > their.crossings for our, their in pairs)
    fewer = sum(our.crossings < their.crossings for our, their in pairs)
    report.table(
        [f"the {len(pairs)} of {len(comparisons)} graphs that dot draws", "`untangle`", "dot"],
        [
            ["crossings", *map("{:,}".format, crossings)],
            ["graphs with fewer crossings than the other", str(fewer), str(more)],
            ["backward edges", *map("{:,}".format, backward)],
            ["time", duration(seconds), duration(dot_seconds)],
        ],
    )
    mean = statistics.geometric_mean((a.crossings + 1) / (b.crossings + 1) for a, b in pairs)
    area = statistics.median(our.area / their.area for our, their in pairs)
    length = statistics.median(our.length / their.length for our, their in pairs)
    report.text(
        f"In the geometric mean, the crossings plus one are {mean:.2f} times dot's.\n"
        f"In the median, the area is {area:.2f} times dot's and the edge length {length:.2f} times."
    )
    report.headline("real-crossings", f"{mean:.2f} times")
    report.headline("real-time", f"{duration(seconds)}, where dot takes {duration(dot_seconds)}")
    report.at_most("the geometric mean of crossings plus one / dot's", mean, 0.6)
    report.at_most("the number of graphs with more crossings than dot", more, 2)
    report.at_most("the number of backward edges", *backward)
    report.at_most("the median area / dot's", area, 1.5)
    report.at_most("the median edge length / dot's", length, 1.6)
    report.at_most("the total time / dot's", seconds / dot_seconds, 0.25)


def _slowest(report: Report, comparisons: list[Comparison]) -> None:
    slowest = sorted(comparisons, key=lambda each: -each.dot_seconds)[:GRAPHS_TO_NAME]
    report.table(
        ["graphs that take dot longest", "edges", "crossings", "dot's", "time", "dot's"],
        [
            [
                each.name,
                f"{each.edge_count:,}",
                f"{each.ours.crossings:,}",
                f"{each.dots.crossings:,}" if each.dots else "no drawing",
                duration(each.seconds),
                ("" if each.dots else "over ") + duration(each.dot_seconds),
            ]
            for each in slowest
        ],
    )
