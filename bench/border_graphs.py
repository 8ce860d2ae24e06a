"""Random connected planar DAGs in twins: one is upward planar, and the other only just is not.

The undirected graph is glued together from small pieces, along edges and at vertices, so that rigid
parts nest and blocks meet at cut vertices. Edges point from lower to higher vertices, and the twins
differ in the height of one vertex. The library steers the search, so each twin is a claim of its
that the slightest change would overturn.
"""

import random
from collections import Counter
from dataclasses import dataclass, field, replace

import upward

from .families import Edges

FEWEST_VERTICES, MOST_VERTICES = 8, 40


def _ring(size: int) -> Edges:
    return [(v, (v + 1) % size) for v in range(size)]


def _wheel(spokes: int) -> Edges:
    return _ring(spokes) + [(v, spokes) for v in range(spokes)]


def _prism(side: int) -> Edges:
    lid = [(u + side, v + side) for u, v in _ring(side)]
    return _ring(side) + lid + [(v, v + side) for v in range(side)]


OCTAHEDRON = _wheel(4) + [(v, 5) for v in range(4)]
RIGID_PIECES = [_wheel(3), _wheel(3), _wheel(4), _wheel(5), _prism(3), _prism(4), OCTAHEDRON]
SOFT_PIECES = [_ring(3), _ring(3), _ring(4), _ring(5), [(0, 1)]]


@dataclass(frozen=True)
class Sample:
    # The height of each vertex.
    heights: list[float]
    # Each undirected edge, and the block that it is in.
    blocks: dict[tuple[int, int], int]
    # Per block, the number of its rigid pieces.
    rigid_pieces: Counter[int] = field(default_factory=Counter)

    def edges(self) -> Edges:
        return [(u, v) if self.heights[u] < self.heights[v] else (v, u) for u, v in self.blocks]

    def is_yes(self) -> bool:
        return upward.is_upward_planar(self.edges())

    @property
    def has_cut_vertex(self) -> bool:
        return len(set(self.blocks.values())) > 1

    @property
    def has_nested_rigid_parts(self) -> bool:
        return max(self.rigid_pieces.values(), default=0) > 1


def _glue(sample: Sample, piece: Edges, rng: random.Random) -> Sample:
    """Adds the piece along an edge, which may then go, or else at a vertex."""
    blocks = dict(sample.blocks)
    seam = rng.choice(piece)
    if len(piece) > 1 and rng.random() < 0.75:
        edge = rng.choice(list(blocks))
        block = blocks[edge]
        place = dict(zip(seam, rng.sample(edge, 2)))
        is_bridge = list(blocks.values()).count(block) == 1
        if not is_bridge and rng.random() < 0.6:
            del blocks[edge]
        new_edges = [other for other in piece if other != seam]
    else:
        block = max(blocks.values()) + 1
        place = {seam[0]: rng.randrange(len(sample.heights))}
        new_edges = piece
    heights = list(sample.heights)
    for vertex in sorted({end for edge in piece for end in edge} - place.keys()):
        place[vertex] = len(heights)
        heights.append(rng.random())
    blocks |= {(place[u], place[v]): block for u, v in new_edges}
    return Sample(heights, blocks, sample.rigid_pieces + Counter({block: piece in RIGID_PIECES}))


def _grow(size: int, rng: random.Random) -> Sample:
    """A yes of at most `size` vertices, and mostly of just that many."""
    sample = Sample([rng.random(), rng.random()], {(0, 1): 0})
    for _ in range(20 * size):
        wants_rigid = not sample.rigid_pieces or rng.random() < 0.7
        larger = _glue(sample, rng.choice(RIGID_PIECES if wants_rigid else SOFT_PIECES), rng)
        if len(larger.heights) <= size and larger.is_yes():
            sample = larger
        if len(sample.heights) == size:
            break
    return sample


def _move_vertex(sample: Sample, rng: random.Random) -> Sample:
    heights = list(sample.heights)
    heights[rng.randrange(len(heights))] = rng.random()
    return replace(sample, heights=heights)


def _obstruction_size(sample: Sample) -> int:
    _, proof = upward.check_upward_planarity(sample.edges())
    return len(proof.edges) if isinstance(proof, upward.Obstruction) else 0


def twins(rng: random.Random) -> tuple[Sample, Sample]:
    """A yes and a no. Of several such steps over the border, the one with the widest cause."""
    while True:
        sample = _grow(rng.randint(FEWEST_VERTICES, MOST_VERTICES), rng)
        crossings: list[tuple[Sample, Sample]] = []
        for _ in range(100):
            moved = _move_vertex(sample, rng)
            if moved.is_yes():
                sample = moved
            else:
                crossings.append((sample, moved))
            if len(crossings) == 6:
                break
        if crossings and len(sample.heights) >= FEWEST_VERTICES:
            return max(crossings, key=lambda pair: _obstruction_size(pair[1]))
