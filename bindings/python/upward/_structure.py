"""Ports, frame ends, directions and shapes, checked and spelled as the attributes of a DOT file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from ._graph import NumberedGraph, as_text
from ._picture import Direction

Side: TypeAlias = Literal["top", "right", "bottom", "left"]
# For all sides; or for the top, the right, the bottom and the left.
Padding: TypeAlias = float | tuple[float, float, float, float]
# The number of what has it, a name and a value.
Attributes: TypeAlias = list[tuple[int, str, str]]

_SIDES = {"top": "n", "right": "e", "bottom": "s", "left": "w"}
_DIRECTIONS = {"up": "BT", "down": "TB", "left": "RL", "right": "LR"}
_WIDEST_PADDING = 1000


@dataclass(frozen=True)
class End:
    """Where one end of an edge lies."""

    # The label of a cluster that holds the node. The edge then ends at its frame.
    cluster: Any = None
    # A side of the node's box, and how far to the right or down on it, from 0 to 1.
    side: Side | None = None
    at: float | None = None
    # The edges that leave a node with the same joint, or enter it so, meet it at one point.
    joint: object = None


def graph_attributes(aspect: float | tuple[float, float] | None, concentrate: bool) -> Attributes:
    attributes = [(0, "compound", "true"), (0, "concentrate", "true" if concentrate else "false")]
    if aspect is not None:
        width, height = aspect if isinstance(aspect, Iterable) else (aspect, 1)
        if not (height > 0 and 0.01 <= width / height <= 100):
            raise ValueError(f"aspect must be from 1:100 to 100:1, not {aspect!r}")
        attributes.append((0, "aspect", f"{width / height:.6f}"))
    return attributes


def port_attributes(sides: Iterable[tuple[int, Side]]) -> Attributes:
    return [(node, "frameside", _spelled(side, _SIDES)) for node, side in sides]


def cluster_attributes(
    names: list[Any], directions: Mapping[Any, Direction], paddings: Mapping[Any, Padding]
) -> Attributes:
    numbers = {name: number for number, name in enumerate(names)}
    for name in *directions, *paddings:
        if name not in numbers:
            raise ValueError(f"there is no cluster {name!r}")
    attributes = [
        (numbers[name], "direction", _spelled(direction, _DIRECTIONS))
        for name, direction in directions.items()
    ]
    for name, padding in paddings.items():
        lengths = tuple(padding) if isinstance(padding, Iterable) else (padding,) * 4
        if len(lengths) != 4 or not all(0 <= length <= _WIDEST_PADDING for length in lengths):
            raise ValueError(
                f"a padding is one or four lengths from 0 to {_WIDEST_PADDING}, not {padding!r}"
            )
        attributes.append((numbers[name], "padding", ",".join(f"{x:.1f}" for x in lengths)))
    return attributes


def end_attributes(
    ends: Mapping[int, tuple[End | None, End | None]],
    members: Mapping[Any, list[int]],
    graph: NumberedGraph,
) -> Attributes:
    attributes = []
    joints: dict[object, int] = {}
    held = {name: set(nodes) for name, nodes in members.items()}
    for edge, pair in ends.items():
        for which, node, end in zip(("tail", "head"), graph.edge(edge)[:2], pair, strict=True):
            if end is None:
                continue
            if end.cluster is not None:
                if graph.numbers[node] not in held.get(end.cluster, ()):
                    raise ValueError(f"{node!r} is in no cluster {end.cluster!r}")
                attributes.append((edge, f"l{which}", as_text(end.cluster)))
            if end.side is not None or end.at is not None:
                attributes.append((edge, f"{which}side", _place(end)))
            if end.joint is not None:
                number = joints.setdefault(end.joint, len(joints))
                attributes.append((edge, f"same{which}", str(number)))
    return attributes


def _place(end: End) -> str:
    side = _spelled(end.side, _SIDES)
    if end.at is None:
        return side
    if not 0 <= end.at <= 1:
        raise ValueError(f"a place on a side is from 0 to 1, not {end.at!r}")
    return f"{side}:{end.at:.6f}"


def _spelled(word: str | None, words: Mapping[str, str]) -> str:
    if word is None or word not in words:
        raise ValueError(f"{word!r} is not one of {', '.join(words)}")
    return words[word]
