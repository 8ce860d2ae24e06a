"""Hard rigid digraphs, in the manner of Garg and Tamassia's reduction.

Each edge of a wall of six-sided bricks becomes a spiral that turns by exactly +16 w or -16 w, for
a weight w of its own. The angles of a face cannot make up for 16 turns, so the graph is upward
planar exactly when the weights take signs that cancel around every brick. That small problem
goes to a SAT solver, which knows nothing of embeddings.

The weights start as differences of heights, which cancel. A few of them then change by 2.
"""

import itertools
import random

from pysat.solvers import Solver

from .families import Edges, add_spiral, shuffled

Point = tuple[int, int]
Weights = dict[tuple[Point, Point], int]


def bricks(side: int) -> list[list[Point]]:
    return [
        [(x, y), (x + 1, y), (x + 2, y), (x + 2, y + 1), (x + 1, y + 1), (x, y + 1)]
        for y in range(side)
        for x in range(y % 2, 2 * side, 2)
    ]


def sides(brick: list[Point]) -> list[tuple[Point, Point]]:
    return [(min(pair), max(pair)) for pair in zip(brick, brick[1:] + brick[:1])]


def weigh(side: int, changes: int, rng: random.Random) -> Weights:
    points = sorted({point for brick in bricks(side) for point in brick})
    height = {(x, y): 2 * rng.randrange(4) + (x + y) % 2 for x, y in points}
    weights = {
        (p, q): abs(height[p] - height[q]) for brick in bricks(side) for p, q in sides(brick)
    }
    for edge in rng.sample(sorted(weights), changes):
        weights[edge] += 2 if weights[edge] < 4 else -2
    return weights


def cancels(side: int, weights: Weights) -> bool:
    number = {edge: i + 1 for i, edge in enumerate(weights)}
    with Solver() as solver:
        for brick in bricks(side):
            edges = sides(brick)
            along = [1 if p == start else -1 for (p, _), start in zip(edges, brick)]
            for signs in itertools.product((1, -1), repeat=len(edges)):
                if sum(s * a * weights[e] for s, a, e in zip(signs, along, edges)):
                    solver.add_clause([-s * number[e] for s, e in zip(signs, edges)])
        return bool(solver.solve())


def generate(side: int, seed: int, changes: int = 0) -> tuple[Edges, str]:
    """A wall of `side` by `side` bricks, and its verdict."""
    rng = random.Random(seed)
    weights = weigh(side, changes, rng)
    fresh = itertools.count()
    vertex = {point: next(fresh) for point in sorted(set(itertools.chain(*weights)))}
    edges: Edges = []
    for (p, q), weight in weights.items():
        add_spiral(vertex[p], 16 * weight, fresh, edges)
        edges[-1] = (edges[-1][0], vertex[q])
    return shuffled(edges, rng), "yes" if cancels(side, weights) else "no"
