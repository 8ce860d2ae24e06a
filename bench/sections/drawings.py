"""`draw`: the size and speed of its drawings beside dot's, and how they grow."""

import itertools
import statistics
import tempfile
from pathlib import Path

from .. import pictures
from ..families import FAMILIES
from ..inputs import family_file, measure_family, north
from ..peers import dot
from ..processes import PROGRAM, measure
from ..report import Report, duration, figure, median_and_95th, megabytes

Pairs = list[tuple[pictures.Drawing, dot.DotDrawing]]


def run_north(report: Report) -> None:
    graphs = [graph for graph in north() if graph.verdict == "yes"]
    edges = [graph.edges for graph in graphs]
    drawings, _ = pictures.lay_out("draw", [graph.path for graph in graphs])
    every = list(zip(map(pictures.measures, drawings), dot.lay_out(edges)[0], strict=True))
    uncrossed = [(ours, dots) for ours, dots in every if not dots.crossings]
    columns = [_column(every), _column(uncrossed)]
    report.table(
        ["`draw` / dot", f"all {len(every)}", f"the {len(uncrossed)} that dot does not cross"],
        [[what, *(f"{round(column[what], 2):g}" for column in columns)] for what in columns[0]],
    )
    for what, limit in [
        ("area, median", 0.935),
        ("area, 95th percentile", 1.195),
        # This is 1.0 to one decimal, as the same layout measures 1.01 against dot's curves.
        ("edge length, median", 1.05),
        ("edge length, 95th percentile", 1.15),
        ("graphs with more rows", 10),
    ]:
        report.at_most(f"beside dot's drawings without a crossing: {what}", columns[1][what], limit)

    bends = [_bends(edge["points"]) for drawing in drawings for edge in drawing["edges"]]
    ours, dots = pictures.svg_seconds("draw", edges)
    report.at_most("the time to SVG / dot's", ours / dots, 1)
    report.text(
        f"An edge has {figure(statistics.mean(bends))} bends on average, "
        f"and {bends.count(0) / len(bends):.0%} of the edges have none.\n"
        f"From DOT files to SVG files, `draw` takes {duration(ours)} and dot {duration(dots)}."
    )


def _column(pairs: Pairs) -> dict[str, float]:
    area = median_and_95th([ours.area / dots.area for ours, dots in pairs])
    length = median_and_95th([ours.length / dots.length for ours, dots in pairs])
    return {
        "area, median": area[0],
        "area, 95th percentile": area[1],
        "edge length, median": length[0],
        "edge length, 95th percentile": length[1],
        "graphs with more rows": sum(ours.rows > dots.rows for ours, dots in pairs),
    }


def _bends(points: list[list[int]]) -> int:
    steps = [(bx - ax, by - ay) for (ax, ay), (bx, by) in itertools.pairwise(points)]
    return sum(ax * by != ay * bx for (ax, ay), (bx, by) in itertools.pairwise(steps))


def run_families(report: Report) -> None:
    rows = []
    for name in FAMILIES:
        if name.endswith("-no"):
            continue
        (small_time, small_bytes), (time, size) = (_draw(name, n) for n in (10**4, 10**5))
        test = measure_family(name, 10**5, "test").seconds
        report.at_most(f"{name}: seconds at 10⁵", time, max(2, 10 * test))
        report.at_most(f"{name}: the time at 10⁵ / 10⁴", time / small_time, 20)
        report.at_most(f"{name}: the output at 10⁵ / 10⁴", size / small_bytes, 20)
        rows.append([name, duration(small_time), duration(time), megabytes(size)])
    report.table(["family", "10⁴ vertices", "10⁵ vertices", "output at 10⁵"], rows)


def _draw(name: str, size: int) -> tuple[float, int]:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "drawing.json")
        run = measure([PROGRAM, "draw", "-T", "json", family_file(name, size)], output=output)
        return run.seconds, output.stat().st_size
