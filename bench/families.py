"""Print a digraph whose verdict is known by construction, as a shuffled edge list.

usage: families.py NAME VERTICES [SEED]

A name that ends in -no is not upward planar; every other is. All but the meshes
and the grids are partial 2-trees. The vertex count is approximate.
"""

import itertools
import random
import sys
from collections.abc import Callable, Iterator

Edges = list[tuple[int, int]]


def nested(n: int, rng: random.Random) -> Edges:
    """Series-parallel with one source and one sink."""
    edges = [(0, 1)]
    for w in range(2, n):
        i = rng.randrange(len(edges))
        u, v = edges[i]
        if rng.random() < 0.5:
            edges.append((u, v))
        edges[i] = (u, w)
        edges.append((w, v))
    return edges


def tree(n: int, rng: random.Random) -> Edges:
    """Bridges only, with random directions."""
    pairs = ((rng.randrange(v), v) for v in range(1, n))
    return [(u, v) if rng.random() < 0.5 else (v, u) for u, v in pairs]


def zigzag(n: int, _: random.Random) -> Edges:
    """One cycle of alternating edges: the widest feasible sets."""
    n += n % 2
    return [(v, (v + step) % n) for v in range(0, n, 2) for step in (1, -1)]


def fan(n: int, rng: random.Random) -> Edges:
    """One P-node with about n/3 children."""
    edges: Edges = []
    fresh = 2
    while fresh < n:
        path = rng.choice(("><", ">><", "><><", "><><><"))
        stops = [0, *range(fresh, fresh + len(path) - 1), 1]
        fresh += len(path) - 1
        edges += [(u, v) if c == ">" else (v, u) for c, u, v in zip(path, stops, stops[1:])]
    return edges


def strip(n: int, rng: random.Random) -> Edges:
    """A triangulated strip: the decomposition is n levels deep."""
    height = [v % 2 * 10 + rng.random() for v in range(n)]
    pairs = ((u, v) for u in range(n) for v in (u + 1, u + 2) if v < n)
    return [(u, v) if height[u] < height[v] else (v, u) for u, v in pairs]


def cactus(n: int, rng: random.Random) -> Edges:
    """Short cycles in a deep block-cut tree."""
    edges: Edges = []
    fresh = 1
    while fresh < n:
        ring = [rng.randrange(max(0, fresh - 6), fresh), *range(fresh, fresh + rng.randint(2, 6))]
        fresh = ring[-1] + 1
        height = {v: rng.random() for v in ring}
        pairs = zip(ring, ring[1:] + ring[:1])
        edges += [(u, v) if height[u] < height[v] else (v, u) for u, v in pairs]
    return edges


def _heart(at: int, fresh: int) -> Edges:
    """A block that cannot hang below an edge that enters `at`."""
    a, b, c, d, e = range(fresh, fresh + 5)
    return [(a, b), (a, c), (b, d), (c, e), (b, at), (c, at), (at, d), (at, e)]


def _hearts(n: int, rng: random.Random, count: int) -> Edges:
    edges = cactus(n, rng)
    last = max(map(max, edges))
    for i, at in enumerate((last, 0)[:count]):
        fresh = last + 1 + 6 * i
        edges += [(at, fresh), *_heart(fresh, fresh + 1)]
    return edges


def add_spiral(u: int, turns: int, fresh: Iterator[int], edges: Edges) -> int:
    """Append a piece whose turn number is +turns or -turns, nothing between; return its end."""
    v = next(fresh)
    edges.append((u, v))
    for i in range(turns - 1):
        u, a, b, v = v, next(fresh), next(fresh), next(fresh)
        ring = [(v, u), (u, a), (b, a), (b, v)]
        edges += ring if i % 2 == 0 else [(y, x) for x, y in ring]
    u, v = v, next(fresh)
    edges.append((u, v))
    return v


def _spirals(n: int, rng: random.Random, balanced: bool) -> Edges:
    """A ring of spirals: upward planar when their turns split into two equal sums."""
    half = max(1, n // 96)
    sizes = []
    for left in (half, half + (not balanced)):
        while left:
            sizes.append(min(left, rng.randint(1, int(half**0.5))))
            left -= sizes[-1]
    rng.shuffle(sizes)
    edges: Edges = []
    fresh, end = itertools.count(1), 0
    for size in sizes:
        end = add_spiral(end, 16 * size, fresh, edges)
    return [*edges, (0, end)]


def mesh(n: int, rng: random.Random) -> Edges:
    """A triangulated grid less a quarter of its edges: large rigid parts, many sources."""
    side = max(2, round(n**0.5))
    height = [v // side + rng.random() / 5 for v in range(side * side)]
    pairs = (
        (y * side + x, (y + dy) * side + x + dx)
        for y, x in itertools.product(range(side), repeat=2)
        for dx, dy in ((1, 0), (0, 1), (1, 1))
        if x + dx < side and y + dy < side and rng.random() < 0.75
    )
    return [(u, v) if height[u] < height[v] else (v, u) for u, v in pairs]


def _flawed_mesh(n: int, rng: random.Random) -> Edges:
    """A mesh with one small flaw: a hub whose ring of neighbours lies above and below in turn."""
    side = max(5, round(n**0.5))
    hub = rng.randrange(1, side - 1) * side + rng.randrange(1, side - 1)
    ring = [hub + step for step in (1, side + 1, side, -1, -side - 1, -side)]
    height = [v // side + rng.random() / 5 for v in range(side * side)]
    for i, v in enumerate(ring):
        height[v] = height[hub] + (-1) ** i * (0.3 + i / 100)
    pairs = {(min(pair), max(pair)) for pair in mesh(side * side, rng)}
    pairs |= {(min(u, v), max(u, v)) for i, v in enumerate(ring) for u in (hub, ring[i - 1])}
    return [(u, v) if height[u] < height[v] else (v, u) for u, v in sorted(pairs)]


def _grid(n: int, rng: random.Random, bridged: bool) -> Edges:
    """A grid with some diagonals and one source and sink; not planar if an edge bridges it."""
    side = max(5, round(n**0.5))
    edges = [
        (y * side + x, (y + dy) * side + x + dx)
        for y, x in itertools.product(range(side), repeat=2)
        for dx, dy in ((1, 0), (0, 1), (1, 1))
        if x + dx < side and y + dy < side and (dx != dy or rng.random() < 0.5)
    ]
    return [*edges, (side + 1, side * side - side - 2)] if bridged else edges


PARTIAL_2_TREES: dict[str, Callable[[int, random.Random], Edges]] = {
    "nested": nested,
    "tree": tree,
    "zigzag": zigzag,
    "fan": fan,
    "strip": strip,
    "cactus": cactus,
    "hearts": lambda n, rng: _hearts(n, rng, 1),
    "hearts-no": lambda n, rng: _hearts(n, rng, 2),
    "spirals": lambda n, rng: _spirals(n, rng, True),
    "spirals-no": lambda n, rng: _spirals(n, rng, False),
}
FAMILIES = PARTIAL_2_TREES | {
    "mesh": mesh,
    "mesh-no": _flawed_mesh,
    "grid": lambda n, rng: _grid(n, rng, False),
    "grid-no": lambda n, rng: _grid(n, rng, True),
}


def shuffled(edges: Edges, rng: random.Random) -> Edges:
    """The same graph, with its vertices renamed and its edges in another order."""
    names = list(range(1 + max(map(max, edges))))
    rng.shuffle(names)
    renamed = [(names[u], names[v]) for u, v in edges]
    rng.shuffle(renamed)
    return renamed


def generate(name: str, n: int, seed: int = 1) -> Edges:
    rng = random.Random(seed)
    return shuffled(FAMILIES[name](n, rng), rng)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nnames: {' '.join(FAMILIES)}")
    sys.stdout.writelines(f"{u} {v}\n" for u, v in generate(sys.argv[1], *map(int, sys.argv[2:])))
