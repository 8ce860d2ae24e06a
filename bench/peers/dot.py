"""Graphviz's dot, and the measures of its drawings."""

import itertools
import json
import math
import re
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from ..processes import CapError, MeasureError, run_for_output

SECONDS_CAP = 180
ARROWHEAD_LENGTH = 10

EdgeList = Sequence[tuple[object, object]]


@dataclass(frozen=True)
class DotDrawing:
    # This is dot's own count, which is lower than what its splines show.
    crossings: int
    area: float
    length: float
    backward: int
    rows: int


@cache
def version() -> str:
    said = subprocess.run(["dot", "-V"], capture_output=True, text=True, check=True).stderr
    return "dot " + said.split()[4]


def write_files(folder: str | Path, graphs: Iterable[EdgeList], defaults: str = "") -> list[Path]:
    """A DOT file for each graph."""
    files = []
    for number, graph in enumerate(graphs):
        edges = "".join(f"{_quoted(source)} -> {_quoted(target)}\n" for source, target in graph)
        files.append(Path(folder, f"{number}.dot"))
        files[-1].write_text(f"digraph {{\n{defaults}\n{edges}}}\n")
    return files


def _quoted(name: object) -> str:
    return json.dumps(str(name), ensure_ascii=False)


def lay_out(graphs: Sequence[EdgeList]) -> tuple[list[DotDrawing], float]:
    """The drawings of one process, with boxes of 54 by 36 points, and the seconds that it took."""
    with tempfile.TemporaryDirectory() as folder:
        files = write_files(folder, graphs, 'node [shape=box, label=""]')
        text, run = run_for_output(["dot", "-v", "-Tjson0", *files], cap=SECONDS_CAP)
    layouts = [json.loads(part) for part in re.findall(r"(?ms)^\{$.*?^\}$", text)]
    counts = crossings_in(run.errors)
    if not len(graphs) == len(layouts) == len(counts):
        raise MeasureError(f"dot did not lay out all {len(graphs)} graphs")
    return list(map(_measure, layouts, counts)), run.seconds


def lay_out_each(graphs: Sequence[EdgeList]) -> list[tuple[DotDrawing | None, float]]:
    """A process for each graph. One that reaches the cap gives no drawing."""
    results: list[tuple[DotDrawing | None, float]] = []
    for graph in graphs:
        try:
            [drawing], seconds = lay_out([graph])
            results.append((drawing, seconds))
        except CapError:
            results.append((None, SECONDS_CAP))
    return results


def crossings_in(log: str) -> list[int]:
    """The count for each layout of which `dot -v` tells."""
    return list(map(int, re.findall(r"^mincross .*: (\d+) crossings", log, re.MULTILINE)))


def _measure(layout: Any, crossings: int) -> DotDrawing:
    y = [float(vertex["pos"].split(",")[1]) for vertex in layout["objects"]]
    width, height = (math.ceil(float(number)) for number in layout["bb"].split(",")[2:])
    return DotDrawing(
        crossings=crossings,
        area=width * height,
        length=sum(_length(edge["pos"]) for edge in layout["edges"] if "pos" in edge),
        backward=sum(y[edge["tail"]] < y[edge["head"]] for edge in layout["edges"]),
        rows=len(set(y)),
    )


def _length(spline: str) -> float:
    """The length of an edge with its arrowhead, from four chords of each Bézier curve."""
    words = spline.split(";")[0].split()
    knots = [complex(*map(float, word.split(","))) for word in words if word[0] not in "es"]
    points = knots[:1] + [
        (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t * t * (1 - t) * c + t**3 * d
        for a, b, c, d in zip(knots[::3], knots[1::3], knots[2::3], knots[3::3])
        for t in (0.25, 0.5, 0.75, 1)
    ]
    return sum(abs(p - q) for p, q in itertools.pairwise(points)) + ARROWHEAD_LENGTH
