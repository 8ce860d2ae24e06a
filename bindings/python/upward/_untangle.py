"""Coordinates and a picture for any graph."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Literal, TypeAlias

from ._graph import Edge, Graph, NumberedGraph, as_text, is_undirected, number_graph
from ._layout import Point, Route, Size, whole_size
from ._page import Box, Page, page_of
from ._picture import Direction, Picture, PictureRequest, node_texts
from ._structure import (
    End,
    Padding,
    Side,
    cluster_attributes,
    end_attributes,
    graph_attributes,
    port_attributes,
)

# The nodes that share a layer, or a mapping such as {"min": nodes}.
RankGroup: TypeAlias = Iterable[Any] | Mapping[str, Iterable[Any]]

_RANK_KINDS = ("same", "min", "max", "source", "sink")


class Untangled(Picture):
    """What `untangle` returns: a picture, and the coordinates behind it.

    These are whole points between the origin and `size`. y grows along the flow, whatever the
    direction of the picture. `page` has the picture as it is painted.
    """

    def __init__(self, request: PictureRequest, cluster_names: list[Any]) -> None:
        super().__init__(request)
        graph, native = request.graph, request.native
        self.size: Point = native.size
        # The centre of each node's box.
        self.positions: dict[Any, Point] = dict(zip(graph.nodes, native.centers))
        self.box_sizes: dict[Any, Point] = dict(zip(graph.nodes, native.box_sizes))
        # One for each edge, in the order of the graph's edges.
        self.routes = [Route(graph.edge(edge), points) for edge, points in enumerate(native.routes)]
        self.label_boxes = {graph.edge(edge): Box(*box) for edge, box in native.label_boxes.items()}
        self.frames = {cluster_names[index]: Box(*box) for index, box in native.frames.items()}
        # Edges with the same number share a part of their routes.
        self.bundles = {graph.edge(edge): number for edge, number in native.bundles.items()}
        self.crossings: int = native.crossings
        # With `fewest_crossings`, for an acyclic digraph: no upward drawing has fewer crossings.
        self.lower_bound: int | None = native.lower_bound
        self.backward_edges = list(map(graph.edge, native.backward_edges))
        # None if a fixed amount of work did not settle it.
        self.is_upward_planar: bool | None = native.is_upward_planar

    @cached_property
    def page(self) -> Page:
        return page_of(self._request.native, self._request.graph, list(self.frames))

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "page": self.page}

    def __repr__(self) -> str:
        crossings = f"{self.crossings} crossing{'' if self.crossings == 1 else 's'}"
        if self.crossings == self.lower_bound:
            crossings += ", the fewest possible"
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
    box_size: Size | Mapping[Any, Size] | None = None,
    label_sizes: Mapping[Edge, Size] | None = None,
    box_gap: float = 18,
    layer_gap: float = 36,
    allow_crossings: bool = False,
    fewest_crossings: bool = False,
    edges: Literal["curved", "polyline", "orthogonal"] = "curved",
    aspect: float | tuple[float, float] | None = None,
    concentrate: bool = False,
    cluster_directions: Mapping[Any, Direction] | None = None,
    cluster_padding: Mapping[Any, Padding] | None = None,
    cluster_ports: Mapping[Any, Side] | None = None,
    ends: Mapping[Edge, tuple[End | None, End | None]] | None = None,
    like: "Untangled | Mapping[Any, tuple[float, float]] | None" = None,
) -> Untangled:
    """Draws any graph, directed or not, so that it is easy to read.

    `clusters` maps a label to the nodes that get a frame with that label. A cluster whose nodes
    are all in another is drawn inside it. Each group in `ranks` shares a layer. A heavier edge is
    kept shorter, and `marked` edges are dashed and red. `time_limit` ends the search with the best
    picture so far. Constraints that contradict each other cause a warning.

    `box_size` and the gaps are as for `layout`; a node without a size gets that of its text.
    `label_sizes` keeps room beside edges, for labels that the caller paints. An upward planar graph
    gets no crossing unless `allow_crossings` is set. With `fewest_crossings`, only crossings count,
    the result has a `lower_bound`, and `time_limit` is spent on making the two meet.
    `like` is an earlier result, or its `positions`: the picture then keeps their order.

    `aspect` is a shape to come near, such as `(16, 9)`. `concentrate` lets edges with a common end
    share their lines. `cluster_directions` and `cluster_padding` go by a cluster's label, and
    `cluster_ports` puts nodes on a side of their cluster's frame. `ends` has an `End` or None for
    an edge's source and for its target.

    >>> untangle([("try", "check"), ("check", "try")]).backward_edges
    [('check', 'try')]
    """
    if not 0 < effort < math.inf:
        raise ValueError(f"effort must be a positive number, not {effort!r}")
    graph = number_graph(G, allow_undirected=True)
    numbers = _Numbers(graph, is_undirected(G))
    members = {name: numbers.of_nodes(nodes) for name, nodes in (clusters or {}).items()}
    cluster_names = sorted(members, key=lambda name: -len(members[name]))
    per_edge = numbers.per_edge
    constraints = {
        "clusters": _nested([(as_text(name), members[name]) for name in cluster_names]),
        "ranks": [
            (kind, numbers.of_nodes(nodes)) for group in ranks for kind, nodes in _kinds_of(group)
        ],
        "edge_labels": [(edge, as_text(text)) for edge, text in per_edge(edge_labels).items()],
        "weights": [(edge, _weight(weight)) for edge, weight in per_edge(weights).items()],
        "marked": list(per_edge(dict.fromkeys(marked))),
        "undirected": is_undirected(G),
        "fewest_layers": bool(fewest_layers),
        "effort": float(effort),
        "box_sizes": numbers.box_sizes(box_size),
        "label_sizes": [(edge, whole_size(size)) for edge, size in per_edge(label_sizes).items()],
        "box_gap": math.ceil(box_gap),
        "layer_gap": math.ceil(layer_gap),
        "allow_crossings": bool(allow_crossings),
        "fewest_crossings": bool(fewest_crossings),
        "edges": edges,
        "graph_attributes": graph_attributes(aspect, concentrate),
        "vertex_attributes": port_attributes(
            zip(numbers.of_nodes(cluster_ports or {}), (cluster_ports or {}).values())
        ),
        "edge_attributes": end_attributes(per_edge(ends), members, graph),
        "cluster_attributes": cluster_attributes(
            cluster_names, cluster_directions or {}, cluster_padding or {}
        ),
        "like": _earlier_places(graph, like),
    }
    texts = node_texts(graph, labels)
    request = PictureRequest(graph, texts, direction, time_limit, constraints=constraints)
    request.warn()
    return Untangled(request, cluster_names)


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

    def box_sizes(self, given: Size | Mapping[Any, Size] | None) -> list[tuple[int, Point]]:
        if given is None:
            return []
        sizes = given if isinstance(given, Mapping) else dict.fromkeys(self._graph.nodes, given)
        return list(zip(self.of_nodes(sizes), map(whole_size, sizes.values())))

    def per_edge(self, values: Mapping[Edge, Any] | None) -> dict[int, Any]:
        """A pair without a key names all parallel edges."""
        values = values or {}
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


def _earlier_places(
    graph: NumberedGraph, like: Untangled | Mapping[Any, tuple[float, float]] | None
) -> list[Point | None]:
    if like is None:
        return []
    places = like.positions if isinstance(like, Untangled) else like
    return [whole_size(places[node]) if node in places else None for node in graph.nodes]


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
