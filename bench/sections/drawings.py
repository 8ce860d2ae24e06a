"""Drawings: their size and speed beside dot's, and how they grow."""

import json
import statistics
import tempfile
from pathlib import Path
from typing import Any

from ..families import FAMILIES
from ..inputs import NorthGraph, family_file, measure_family, north
from ..processes import PROGRAM, measure, output_of
from ..report import at_most, duration, figure, headline, judged, table


def run_north() -> str:
    graphs = [graph for graph in north() if graph.verdict == "yes"]
    lines = output_of("draw", "-T", "json", *(graph.path for graph in graphs)).splitlines()
    drawings = list(map(json.loads, lines))
    ratios = [_area(d) / graph.dot_area for d, graph in zip(drawings, graphs, strict=True)]
    median, high = statistics.median(ratios), statistics.quantiles(ratios, n=20)[-1]
    bends = [_bends(edge["points"]) for drawing in drawings for edge in drawing["edges"]]
    crossed = [graph.dot_crossings for graph in graphs if graph.dot_crossings]
    ours, dots = _svg_seconds(graphs)
    headline("area", f"{median:.2f} times")
    rows = [
        ["area / dot's, median", "1.25", judged(f"{median:.2f}", median <= 1.25)],
        ["area / dot's, 95th percentile", "2.5", judged(f"{high:.2f}", high <= 2.5)],
        ["bends per edge", "", figure(statistics.mean(bends))],
        ["edges without a bend", "", f"{bends.count(0) / len(bends):.0%}"],
        ["crossings in dot's drawings", "", f"{sum(crossed):,}, in {len(crossed)} graphs"],
        ["all to SVG", f"`dot -Tsvg`: {duration(dots)}", judged(duration(ours), ours < dots)],
    ]
    return table([f"the {len(graphs)} upward planar North graphs", "target", "measured"], rows)


def _area(drawing: Any) -> float:
    points = [point for edge in drawing["edges"] for point in edge["points"]]
    for box in drawing["vertices"]:
        points += [
            (box["x"] + side * box["width"], box["y"] + side * box["height"])
            for side in (-0.5, 0.5)
        ]
    xs, ys = zip(*points)
    return float((max(xs) - min(xs)) * (max(ys) - min(ys)))


def _bends(points: list[list[int]]) -> int:
    return sum(
        (bx - ax) * (cy - by) != (by - ay) * (cx - bx)
        for (ax, ay), (bx, by), (cx, cy) in zip(points, points[1:], points[2:])
    )


def _svg_seconds(graphs: list[NorthGraph]) -> tuple[float, float]:
    """Each program reads the same DOT files in one process, and writes a file for each."""
    with tempfile.TemporaryDirectory() as folder:
        files = []
        for graph in graphs:
            edges = "".join(f"n{source} -> n{target}\n" for source, target in graph.edges)
            files.append(Path(folder, graph.path.stem + ".dot"))
            files[-1].write_text(f"digraph {{\n{edges}}}\n")
        ours = measure([PROGRAM, "draw", "-o", folder, *files])
        return ours.seconds, measure(["dot", "-Tsvg", "-O", *files]).seconds


def run_families() -> str:
    rows = []
    for name in FAMILIES:
        if name.endswith("-no"):
            continue
        (small_time, small_bytes), (time, size) = (_draw(name, n) for n in (10**4, 10**5))
        allowed = max(2, 10 * measure_family(name, 10**5, "test").seconds)
        growth = [at_most(time / small_time, 20), at_most(size / small_bytes, 20)]
        rows.append([name, duration(allowed), judged(duration(time), time <= allowed), *growth])
    header = ["family", "target", "`draw` at 10⁵", "time at 10⁵ / 10⁴ ≤ 20", "output ≤ 20"]
    seconds = measure_family("hearts-no", 10**4, "explain").seconds
    explained = ["`explain` on hearts-no at 10⁴", "10 s", judged(duration(seconds), seconds < 10)]
    return "\n".join([table(header, rows), table(["work", "target", "measured"], [explained])])


def _draw(name: str, size: int) -> tuple[float, int]:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "drawing.json")
        run = measure([PROGRAM, "draw", "-T", "json", family_file(name, size)], output=output)
        return run.seconds, output.stat().st_size
