"""Coordinates and a picture for any graph."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from ._graph import Edge, Graph, NumberedGraph, as_text, is_undirected, number_graph
from ._layout import Point, Route
from ._picture import Direction, Picture, PictureRequest, node_texts

# The nodes that share a layer, or a mapping such as {"min": nodes}.
RankGroup: TypeAlias = Iterable[Any] | Mapping[str, Iterable[Any]]

_RANK_KINDS = ("same", "min", "max", "source", "sink")


class Box(NamedTuple):
    """A rectangle, by its centre and its size."""

    x: int
    y: int
    width: int
    height: int


class Untangled(Picture):
    """What `untangle` returns: a picture, and the coordinates behind it.

    These are whole points between the origin and `size`. y grows along the flow, whatever the
    direction of the picture.
    """

    def __init__(self, request: PictureRequest, svg: str, cluster_names: list[Any]) -> None:
        super().__init__(request, svg)
        graph, native = request.graph, request.native
        self.size: Point = native.size
        # The centre of each node's box.
        self.positions: dict[Any, Point] = dict(zip(graph.nodes, native.centers))
        self.box_sizes: dict[Any, Point] = dict(zip(graph.nodes, native.box_sizes))
        # One for each edge, in the order of the graph's edges.
        self.routes = [Route(graph.edge(edge), points) for edge, points in enumerate(native.routes)]
        self.label_boxes = {graph.edge(edge): Box(*box) for edge, box in native.label_boxes.items()}
        self.frames = {cluster_names[index]: Box(*box) for index, box in native.frames.items()}
        self.crossings: int = native.crossings
        self.backward_edges = list(map(graph.edge, native.backward_edges))
        # None if a fixed amount of work did not settle it.
        self.is_upward_planar: bool | None = native.is_upward_planar

    def __repr__(self) -> str:
        crossings = f"{self.crossings} crossing{'' if self.crossings == 1 else 's'}"
        return f"<Untangled picture of {self._request.graph}, with {crossings}>"


def untangle(
    G: Graph,
    *,
    labels: Mapping[Any, object] | None = None,
    edge_labels: Mapping[Edge, object] | None = None,
    weights: Mapping[Edge, float] | None = None,
    clusters: Mapping[Any, Iterable[Any]] | None = None,
    ranks: Iterable[RankGroup] = (),
    marked: Iterable[Edge] = (),
    direction: Direction = "up",
    fewest_layers: bool = False,
    effort: float = 1,
    time_limit: float | None = None,
) -> Untangled:
    """Draws any graph, directed or not, with as few crossings as it can find.

    `clusters` maps a label to the nodes that get a frame with that label. A cluster whose nodes
    are all in another is drawn inside it. Each group in `ranks` shares a layer. A heavier edge is
    kept shorter, and `marked` edges are dashed and red. `time_limit` ends the search with the best
    picture so far. Constraints that contradict each other cause a warning.

    >>> untangle([("try", "check"), ("check", "try")]).backward_edges
    [('check', 'try')]
    """
    if not 0 < effort < math.inf:
        raise ValueError(f"effort must be a positive number, not {effort!r}")
    graph = number_graph(G, allow_undirected=True)
    numbers = _Numbers(graph, is_undirected(G))
    members = {name: numbers.of_nodes(nodes) for name, nodes in (clusters or {}).items()}
    cluster_names = sorted(members, key=lambda name: -len(members[name]))
    constraints = (
        _nested([(as_text(name), members[name]) for name in cluster_names]),
        [(kind, numbers.of_nodes(nodes)) for group in ranks for kind, nodes in _kinds_of(group)],
        [(edge, as_text(text)) for edge, text in numbers.per_edge(edge_labels or {}).items()],
        [(edge, _weight(weight)) for edge, weight in numbers.per_edge(weights or {}).items()],
        list(numbers.per_edge(dict.fromkeys(marked))),
        is_undirected(G),
        bool(fewest_layers),
        float(effort),
    )
    texts = node_texts(graph, labels)
    request = PictureRequest(graph, texts, direction, time_limit, constraints=constraints)
    return Untangled(request, request.write("svg").decode(), cluster_names)


class _Numbers:
    """Finds the numbers of the nodes and edges that the caller names."""

    def __init__(self, graph: NumberedGraph, undirected: bool) -> None:
        self._graph = graph
        self._undirected = undirected

    def of_nodes(self, nodes: Iterable[Any]) -> list[int]:
        if isinstance(nodes, str | bytes):
            raise TypeError(f"expected a collection of nodes, not {nodes!r}")
        try:
            return list(dict.fromkeys(self._graph.numbers[node] for node in nodes))
        except KeyError as missing:
            raise ValueError(f"the graph has no node {missing}") from None

    def per_edge(self, values: Mapping[Edge, Any]) -> dict[int, Any]:
        """A pair without a key names all parallel edges."""
        for edge in values:
            if edge not in self._edges:
                raise ValueError(f"the graph has no edge {edge!r}")
        return {number: value for edge, value in values.items() for number in self._edges[edge]}

    @cached_property
    def _edges(self) -> Mapping[Edge, list[int]]:
        edges = defaultdict(list)
        for number in range(self._graph.digraph.edge_count):
            source, target, *key = self._graph.edge(number)
            for ends in [(source, target), (target, source)][: 1 + self._undirected]:
                for name in {ends, (*ends, *key)}:
                    edges[name].append(number)
        return edges


def _nested(clusters: list[tuple[str, list[int]]]) -> list[tuple[str, list[int], int | None]]:
    """Adds to each cluster the index of the last one before it that holds all its nodes."""
    holders: dict[int, set[int]] = defaultdict(set)
    nested = []
    for index, (name, nodes) in enumerate(clusters):
        around = set.intersection(*(holders[node] for node in nodes)) if nodes else set()
        nested.append((name, nodes, max(around, default=None)))
        for node in nodes:
            holders[node].add(index)
    return nested


def _kinds_of(group: RankGroup) -> Iterable[tuple[str, Iterable[Any]]]:
    kinds = group if isinstance(group, Mapping) else {"same": group}
    for kind in kinds:
        if kind not in _RANK_KINDS:
            raise ValueError(f"the kind of a rank is one of {', '.join(_RANK_KINDS)}, not {kind!r}")
    return kinds.items()


def _weight(weight: float) -> float:
    if not 0 <= weight < math.inf:
        raise ValueError(f"a weight must be a number of 0 or more, not {weight!r}")
    return float(weight)
