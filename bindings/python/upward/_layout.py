"""Coordinates for an upward planar graph."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._graph import Edge, Graph, number_graph
from ._search import Result, Search, is_yes

Point: TypeAlias = tuple[int, int]
Size: TypeAlias = tuple[float, float]


class NotUpwardPlanarError(ValueError):
    """The graph has no upward planar drawing. `untangle` draws it all the same, and
    `check_upward_planarity` finds the edges to blame."""


class Route(NamedTuple):
    """An edge as a polyline, from the centre of its source to that of its target."""

    edge: Edge
    points: list[Point]


@dataclass(frozen=True)
class Layout:
    """Whole points (1/72 inch), with y growing upward, between the origin and `size`."""

    # The centre of each node's box.
    positions: dict[Any, Point]
    # One for each edge, in the order of the graph's edges.
    routes: list[Route]
    size: Point


def layout(
    G: Graph,
    *,
    box_size: Size | Mapping[Any, Size] = (54, 36),
    box_gap: float = 18,
    layer_gap: float = 36,
    outer_edge: Edge | None = None,
    time_limit: float | None = None,
) -> Layout:
    """Positions and edge routes, with every edge rising and no crossing.

    `box_size` is the width and height of every node, or a mapping with those of each. The gaps are
    the least room between boxes side by side, and between layers. Lengths are rounded up.
    Raises `NotUpwardPlanarError` if there is no such drawing.

    >>> layout([("a", "b")]).positions
    {'a': (27, 18), 'b': (27, 90)}
    """
    graph = number_graph(G)
    sizes = (box_size[node] if isinstance(box_size, Mapping) else box_size for node in graph.nodes)
    boxes = list(map(whole_size, sizes))
    call = partial(_native.layout, boxes, math.ceil(box_gap), math.ceil(layer_gap))
    result = drawn(Search(graph, outer_edge, time_limit), call)
    return Layout(
        positions=dict(zip(graph.nodes, result.centers)),
        routes=[Route(graph.edge(number), points) for number, points in enumerate(result.routes)],
        size=result.size,
    )


def whole_size(size: Size) -> Point:
    width, height = size
    return math.ceil(width), math.ceil(height)


def drawn(search: Search, call: Callable[[_native.Digraph, _native.Options], Result]) -> Result:
    result = search.run(call)
    if not is_yes(result):
        raise NotUpwardPlanarError(f"not upward planar: {result.describe(search.graph.name)}")
    return result
