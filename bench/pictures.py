"""Runs `draw` and `untangle`, and checks and measures their JSON."""

import itertools
import json
import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import check_untangled

from .peers import dot
from .processes import PROGRAM, MeasureError, measure, run_for_output, run_once

# The checker in Python needs minutes for larger drawings, so only `upward verify` checks those.
MOST_EDGES_TO_CHECK = 1000
SECONDS_CAP = 600

Json = dict[str, Any]


@dataclass(frozen=True)
class Drawing:
    """The same measures as those of a `DotDrawing`."""

    crossings: int
    area: float
    length: float
    backward: int
    rows: int


def lay_out(command: str, files: Sequence[Path], *options: str) -> tuple[list[Json], float]:
    """The drawings of one process, which `verify` has accepted, and the seconds that it took."""
    text, run = run_for_output([PROGRAM, command, "-T", "json", *options, *files], cap=SECONDS_CAP)
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(text)
        file.flush()
        run_once([PROGRAM, "verify", file.name], cap=SECONDS_CAP)
    return list(map(json.loads, text.splitlines())), run.seconds


def untangle(files: Sequence[Path], *options: str) -> tuple[list[Json], float]:
    """The drawings have also passed a checker that shares no code with the program."""
    drawings, seconds = lay_out("untangle", files, *options)
    for drawing in drawings:
        if len(drawing["edges"]) <= MOST_EDGES_TO_CHECK:
            try:
                check_untangled.measure(drawing)
            except check_untangled.Fault as fault:
                raise MeasureError(f"{drawing['file']}: {fault}") from fault
    return drawings, seconds


def measures(drawing: Json) -> Drawing:
    """The area is that of the bounding box, and the length is that of the edges between boxes."""
    # The checker's boxes have doubled coordinates.
    boxes = {vertex["id"]: check_untangled.box(vertex) for vertex in drawing["vertices"]}
    corners = [corner for box in boxes.values() for corner in (box[:2], box[2:])]
    length = 0.0
    for edge in drawing["edges"]:
        points = [(2 * x, 2 * y) for x, y in edge["points"]]
        corners += points
        ends = {boxes[edge["source"]], boxes[edge["target"]]}
        for p, q in itertools.pairwise(points):
            hidden = sum(check_untangled.share_inside(box, p, q) for box in ends)
            length += math.dist(p, q) * (1 - hidden)
    xs, ys = zip(*corners)
    return Drawing(
        crossings=drawing.get("crossings", 0),
        area=(max(xs) - min(xs)) * (max(ys) - min(ys)) / 4,
        length=length / 2,
        backward=sum(edge.get("flow") == "backward" for edge in drawing["edges"]),
        rows=len({vertex["y"] for vertex in drawing["vertices"]}),
    )


def svg_seconds(command: str, graphs: Sequence[dot.EdgeList]) -> tuple[float, float]:
    """Our time and dot's. Each reads the same DOT files in one process, and writes SVG files."""
    with tempfile.TemporaryDirectory() as folder:
        files = dot.write_files(folder, graphs)
        ours = measure([PROGRAM, command, "-o", folder, *files], cap=SECONDS_CAP)
        return ours.seconds, measure(["dot", "-Tsvg", "-O", *files], cap=SECONDS_CAP).seconds
