"""Graphs for the tests of the Python module."""

from bench.families import generate

DIAMOND = [("s", "a"), ("s", "b"), ("a", "t"), ("b", "t")]
K33 = [(u, v) for u in "abc" for v in "xyz"]
# Planar and acyclic, but the hub's edges alternate between in and out.
WHEEL = [(0, 1), (2, 1), (2, 3), (0, 3), (0, 4), (4, 1), (2, 4), (4, 3)]
# Upward planar, but never with the edge (3, 4) on the outer face.
CAGE = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (3, 2), (1, 4), (3, 4), (4, 2)]


def slow_to_explain():
    """Decided at once, but nearly every edge is to blame, and each needs a test of its own."""
    return generate("spirals-no", 100_000)
