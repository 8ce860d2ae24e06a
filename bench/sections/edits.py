"""Whether a picture follows its file's order, and holds still when the file is edited."""

import json
import random
import tempfile
from pathlib import Path

import steadiness

from ..inputs import north
from ..pictures import Json
from ..plugin import dot_with_plugin
from ..processes import output_of
from ..report import Report

Graph = list[tuple[str, str]]

# Per verdict: the least share of siblings in order, and the greatest share of jumps.
LIMITS = {"yes": (0.83, 0.2), "no": (0.68, 0.4)}
NAMES = {"yes": "upward planar", "no": "the rest"}


def run(report: Report) -> None:
    columns = []
    for verdict, (least_order, most_jumps) in LIMITS.items():
        graphs = [steadiness.read(graph.path) for graph in north() if graph.verdict == verdict][::2]
        with dot_with_plugin():
            order, jumps = steadiness.measure(graphs, "upward")
            dot_order, dot_jumps = steadiness.measure(graphs, "dot")
        like_jumps, crossings, like_crossings = _with_like(graphs)
        report.at_least(f"siblings in order for a {verdict}", order, least_order)
        report.at_most(f"jumps for a {verdict}", jumps, most_jumps)
        report.at_most(f"jumps for a {verdict} with --like", like_jumps, 0.05)
        report.at_most(f"crossings for a {verdict} with --like", like_crossings, 1.15 * crossings)
        shares = map("{:.0%}".format, (order, dot_order, jumps, dot_jumps, like_jumps))
        columns.append([*shares, f"{crossings:,}", f"{like_crossings:,}"])
    names = [
        "siblings in the file's order",
        "the same for dot",
        "edits that make the picture jump",
        "the same for dot",
        "the same with `--like`",
        "crossings after the edits",
        "the same with `--like`",
    ]
    report.table(["every second North graph", *NAMES.values()], list(zip(names, *columns)))


def _with_like(graphs: list[Graph]) -> tuple[float, int, int]:
    """The share of jumps with `--like`, and the crossings without it and with it."""
    generator = random.Random(1)
    edited = [steadiness.edited(graph, generator) for graph in graphs]
    with tempfile.TemporaryDirectory() as folder:
        earlier = Path(folder, "earlier.json")

        def untangle(each: list[Graph], *options: str | Path) -> list[Json]:
            file = Path(folder, "graphs.gv")
            file.write_text("".join(map(steadiness.as_dot, each)))
            return list(
                map(json.loads, output_of("untangle", "--json", *options, file).splitlines())
            )

        before = untangle(graphs)
        earlier.write_text("\n".join(map(json.dumps, before)))
        afresh, alike = untangle(edited), untangle(edited, "--like", earlier)
    jumps = sum(
        steadiness.flipped(_places(one), _places(other)) > steadiness.JUMP
        for one, other in zip(before, alike, strict=True)
    )
    return jumps / len(graphs), _crossings(afresh), _crossings(alike)


def _places(drawing: Json) -> dict[str, tuple[int, int]]:
    return {vertex["id"]: (vertex["x"], vertex["y"]) for vertex in drawing["vertices"]}


def _crossings(drawings: list[Json]) -> int:
    return sum(drawing["crossings"] for drawing in drawings)
