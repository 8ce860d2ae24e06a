"""The finished geometry of a picture, for programs that paint it themselves."""

from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._graph import Edge, NumberedGraph
from ._layout import Point

Spot: TypeAlias = tuple[float, float]


class Box(NamedTuple):
    """A rectangle, by its centre and its size."""

    x: int
    y: int
    width: int
    height: int


class Curve(NamedTuple):
    """An edge as it is painted."""

    edge: Edge
    # Cubic Bézier pieces: the start, and then three points for each piece.
    points: list[Spot]
    # The arrowhead runs from the last point to this one. An undirected edge has none.
    tip: Spot | None
    # The centre of its label.
    label: Spot | None


@dataclass(frozen=True)
class Page:
    """Points (1/72 inch) between the origin and `size`, with y growing downward as in SVG."""

    size: Point
    boxes: dict[Any, Box]
    # One for each edge, in the order of the graph's edges.
    curves: list[Curve]
    frames: dict[Any, Box]
    # The centre of each cluster's label.
    titles: dict[Any, Spot]


def page_of(native: _native.Picture, graph: NumberedGraph, framed: list[Any]) -> Page:
    """`framed` has the names of the clusters that got a frame."""
    size, boxes, edges, clusters = native.page
    return Page(
        size,
        {node: Box(*box) for node, box in zip(graph.nodes, boxes)},
        [Curve(graph.edge(number), *edge) for number, edge in enumerate(edges)],
        {name: Box(*frame) for name, (frame, _) in zip(framed, clusters)},
        {name: title for name, (_, title) in zip(framed, clusters) if title},
    )
