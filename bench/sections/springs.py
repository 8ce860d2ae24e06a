"""Walls of spirals, whose verdict takes the SAT search."""

import itertools
import random
from pathlib import Path
from tempfile import TemporaryDirectory

from ..families import Edges
from ..processes import PROGRAM, run_once
from ..report import Report, duration
from ..springs import generate

# The seconds that a wall of each side may take.
LIMITS = {4: 1, 10: 5, 20: 30}
WALLS_PER_VERDICT = 3


def run(report: Report) -> None:
    first_seed = random.randrange(10**6)
    rows = []
    for side, limit in LIMITS.items():
        walls = _walls(side, first_seed)
        slowest = {
            verdict: max(_seconds(edges, verdict) for edges in graphs)
            for verdict, graphs in walls.items()
        }
        for verdict, seconds in slowest.items():
            report.at_most(f"seconds for a {verdict} of side {side}", seconds, limit)
        edge_count = max(map(len, itertools.chain(*walls.values())))
        rows.append([f"{side * side}", f"{edge_count:,}", *map(duration, slowest.values())])
    report.table(["bricks", "most edges", "slowest yes", "slowest no"], rows)
    report.footnote(f"The first seed was {first_seed}.")


def _walls(side: int, seed: int) -> dict[str, list[Edges]]:
    walls: dict[str, list[Edges]] = {"yes": [], "no": []}
    while any(len(graphs) < WALLS_PER_VERDICT for graphs in walls.values()):
        # One changed weight gives the noes that are nearest to a yes.
        changes = int(len(walls["no"]) < WALLS_PER_VERDICT)
        edges, verdict = generate(side, seed, changes)
        if len(walls[verdict]) < WALLS_PER_VERDICT:
            walls[verdict].append(edges)
        seed += 1
    return walls


def _seconds(edges: Edges, verdict: str) -> float:
    """The time of `embed`, which must give this verdict, and for a yes an embedding that holds."""
    with TemporaryDirectory() as folder:
        graph, proof = Path(folder, "wall.txt"), Path(folder, "wall.json")
        graph.write_text("".join(f"{source} {target}\n" for source, target in edges))
        seconds = run_once([PROGRAM, "embed", graph], [int(verdict == "no")], proof).seconds
        if verdict == "yes":
            run_once([PROGRAM, "verify", proof])
        return seconds
