"""The verdict, and its proof either way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from . import _native
from ._graph import Edge, Graph, Node, NumberedGraph, number_graph
from ._search import Search, TimeLimitError, is_yes


class Embedding:
    """The proof of a yes: at each node, the order of its edges from left to right."""

    def __init__(self, graph: NumberedGraph, orders: _native.Embedding) -> None:
        self._graph = graph
        self._orders = orders

    @property
    def nodes(self) -> Sequence[Node]:
        return tuple(self._graph.nodes)

    def incoming(self, node: Node) -> list[Edge]:
        """The edges that reach `node` from below, from left to right."""
        return list(map(self._graph.edge, self._orders.incoming(self._graph.numbers[node])))

    def outgoing(self, node: Node) -> list[Edge]:
        """The edges that leave `node` upward, from left to right."""
        return list(map(self._graph.edge, self._orders.outgoing(self._graph.numbers[node])))

    def __repr__(self) -> str:
        return f"<Embedding of {self._graph}>"


@dataclass(frozen=True)
class Obstruction:
    """The proof of a no: edges that are not upward planar together."""

    edges: list[Edge]
    # "cycle", "not-planar" or "no-upward-embedding".
    reason: str
    # Without any one of the edges, the others are upward planar. False only past a time limit.
    minimal: bool
    # A clause for people, such as "it has the cycle a -> b -> a".
    description: str


@dataclass(frozen=True)
class Fix:
    """Edges whose removal leaves an upward planar graph."""

    remove: list[Edge]
    # None of the edges can be put back. False only past a time limit.
    minimal: bool


def is_upward_planar(
    G: Graph, *, outer_edge: Edge | None = None, time_limit: float | None = None
) -> bool:
    """Can `G` be drawn with every edge rising and no crossing?

    `G` is a NetworkX DiGraph or MultiDiGraph, an iterable of (source, target) pairs, or a NumPy
    array with one row per edge. If `outer_edge` is given, it must lie on the outer face.
    Raises `TimeLimitError` when `time_limit` seconds pass without a verdict.

    >>> is_upward_planar([("a", "b"), ("b", "c"), ("a", "c")])
    True
    >>> is_upward_planar([("a", "b"), ("b", "a")])
    False
    """
    return is_yes(Search(number_graph(G), outer_edge, time_limit).run(_native.test))


def check_upward_planarity(
    G: Graph, *, outer_edge: Edge | None = None, time_limit: float | None = None
) -> tuple[Literal[True], Embedding] | tuple[Literal[False], Obstruction]:
    """As `is_upward_planar`, with the proof: `(True, embedding)` or `(False, obstruction)`.

    >>> verdict, embedding = check_upward_planarity([("a", "b"), ("b", "c")])
    >>> verdict, embedding.incoming("b"), embedding.outgoing("b")
    (True, [('a', 'b')], [('b', 'c')])
    >>> verdict, obstruction = check_upward_planarity([("a", "b"), ("b", "a"), ("b", "c")])
    >>> verdict, obstruction.edges
    (False, [('a', 'b'), ('b', 'a')])
    """
    graph = number_graph(G)
    search = Search(graph, outer_edge, time_limit)
    result = search.run(_native.embed)
    if is_yes(result):
        return True, Embedding(graph, result.embedding)
    blamed: Sequence[int]
    try:
        explained = search.run(_native.explain)
        blamed, minimal = explained.obstruction, explained.minimal
    except TimeLimitError:  # The verdict stands, but no time was left to narrow it down.
        blamed, minimal = range(graph.digraph.edge_count), False
    return False, Obstruction(
        edges=list(map(graph.edge, blamed)),
        reason=result.reason.name.replace("_", "-"),
        minimal=minimal,
        description=result.describe(graph.name),
    )


def fix(G: Graph, *, outer_edge: Edge | None = None, time_limit: float | None = None) -> Fix:
    """A few edges to remove from `G`, so that the rest is upward planar; none if it already is.

    The arguments are as for `is_upward_planar`. If the time limit passes after the verdict, the
    result is the best so far. `untangle(G, marked=fix(G).remove)` shows the edges.

    >>> fix([("a", "b"), ("b", "c"), ("c", "c")])
    Fix(remove=[('c', 'c')], minimal=True)
    """
    graph = number_graph(G)
    result = Search(graph, outer_edge, time_limit).run(_native.fix)
    return Fix(remove=list(map(graph.edge, result.remove)), minimal=result.minimal)
