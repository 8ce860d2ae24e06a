"""Print a sparse digraph with long edges and some cycles, as a shuffled edge list.

usage: python -m bench.sparse_graphs VERTICES [SEED]
"""

import random
import sys

from .families import Edges, shuffled

# Most edges join vertices that are at most this far apart in the order of their making.
NEAR = 50
# These are shares of the vertices.
WITH_A_SECOND_PARENT = 0.3
WITH_A_LONG_EDGE = 0.02
WITH_A_CYCLE = 0.01


def sparse_graph(size: int, seed: int = 1) -> Edges:
    """A deep random tree with about a third more edges, much as in a large build or history."""
    rng = random.Random(seed)
    parents = [0]
    edges = set()
    for vertex in range(1, size):
        parents.append(rng.randrange(max(0, vertex - NEAR), vertex))
        edges.add((parents[vertex], vertex))
        if rng.random() < WITH_A_SECOND_PARENT:
            edges.add((rng.randrange(max(0, vertex - NEAR), vertex), vertex))
        if vertex > NEAR and rng.random() < WITH_A_LONG_EDGE:
            # The logarithm of the distance is uniform, so some edges span most of the graph.
            distance = int(NEAR * (vertex / NEAR) ** rng.random())
            edges.add((vertex - distance, vertex))
        if rng.random() < WITH_A_CYCLE:
            ancestor = vertex
            for _ in range(rng.randint(2, 10)):
                ancestor = parents[ancestor]
            edges.add((vertex, ancestor))
    return shuffled(sorted(edges), rng)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.stdout.writelines(f"{u} {v}\n" for u, v in sparse_graph(*map(int, sys.argv[1:])))
