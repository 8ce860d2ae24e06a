"""Check the JSON of `upward untangle` by exact geometry, and measure it."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from check_drawing import Box, Point, overlapping, turn

Json = dict[str, Any]
Spot = tuple[Fraction | int, Fraction | int]


class Fault(Exception):
    pass


class Figures(NamedTuple):
    crossings: int
    area: float
    length: float  # of all edges, outside the boxes
    backward: int


def box(thing: Json) -> Box:
    """Doubled, as are all coordinates here, so that corners are integers."""
    x, y, width, height = (thing[key] for key in ("x", "y", "width", "height"))
    if not all(isinstance(number, int) for number in (x, y, width, height)):
        raise Fault("a coordinate is not an integer")
    return 2 * x - width, 2 * y - height, 2 * x + width, 2 * y + height


def holds(b: Box, p: Spot) -> bool:
    return b[0] <= p[0] <= b[2] and b[1] <= p[1] <= b[3]


def encloses(outer: Box, inner: Box) -> bool:
    return holds(outer, inner[:2]) and holds(outer, inner[2:])


def on_border(b: Box, p: Spot) -> bool:
    return abs(min(p[0] - b[0], b[2] - p[0], p[1] - b[1], b[3] - p[1])) <= 1


def apart(a: Box, b: Box) -> bool:
    return a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]


def meeting(a: Point, b: Point, c: Point, d: Point) -> set[Spot]:
    """Of two segments whose bounds overlap: no point, one, or the ends of a shared stretch."""
    if turn(a, b, c) * turn(a, b, d) > 0 or turn(c, d, a) * turn(c, d, b) > 0:
        return set()
    across = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0])
    if not across:
        return set(sorted((a, b, c, d))[1:3])
    t = Fraction((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0]), across)
    return {(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]))}


def share_inside(b: Box, p: Point, q: Point) -> float:
    low, high = 0.0, 1.0
    for k in (0, 1):
        if p[k] != q[k]:
            ends = sorted((side - p[k]) / (q[k] - p[k]) for side in b[k::2])
            low, high = max(low, ends[0]), min(high, ends[1])
        elif not b[k] <= p[k] <= b[k + 2]:
            return 0
    return max(0, high - low)


def routes(drawing: Json) -> Iterator[list[Point]]:
    vertices = {v["id"]: v for v in drawing["vertices"]}
    frames = {c["id"]: box(c) for c in drawing.get("clusters", [])}
    turned = {v for c in drawing.get("clusters", []) if "direction" in c for v in c["vertices"]}
    orthogonal = drawing.get("routing") == "orthogonal"
    for e in drawing["edges"]:
        name, source, target = (
            f"{e['source']}->{e['target']}",
            vertices[e["source"]],
            vertices[e["target"]],
        )
        points = [(2 * x, 2 * y) for x, y in e["points"]]
        if len(points) < 2 or not all(
            on_border(frames[e[key]], point) if key in e else holds(box(vertex), point)
            for key, vertex, point in (
                ("source_cluster", source, points[0]),
                ("target_cluster", target, points[-1]),
            )
        ):
            raise Fault(f"edge {name} does not join its ends")
        if orthogonal and any(p[0] != q[0] and p[1] != q[1] for p, q in pairwise(points)):
            raise Fault(f"edge {name} has a slanted stretch")
        rise = (target["y"] > source["y"]) - (target["y"] < source["y"])
        at_frame = "source_cluster" in e or "target_cluster" in e
        if not at_frame and e["flow"] != (
            "loop" if source is target else ("flat", "forward", "backward")[rise]
        ):
            raise Fault(f"edge {name} is not {e['flow']}")
        is_free = (
            at_frame
            or "source_port" in e
            or "target_port" in e
            or turned & {e["source"], e["target"]}
        )
        if (
            rise
            and not is_free
            and any((q[1] - p[1]) * rise < (0 if orthogonal else 1) for p, q in pairwise(points))
        ):
            raise Fault(f"edge {name} turns back")
        yield points


def check_clusters(drawing: Json) -> None:
    clusters = [(c["id"], box(c), set(c["vertices"])) for c in drawing.get("clusters", [])]
    for name, frame, members in clusters:
        for v in drawing["vertices"]:
            if not (encloses if v["id"] in members else apart)(frame, box(v)):
                raise Fault(f"vertex {v['id']} is on the wrong side of cluster {name}")
    for (one, a, in_a), (other, b, in_b) in combinations(clusters, 2):
        if not (
            apart(a, b) or (in_b <= in_a and encloses(a, b)) or (in_a <= in_b and encloses(b, a))
        ):
            raise Fault(f"clusters {one} and {other} overlap")


def check_bundles(drawing: Json) -> None:
    common: dict[int, set[tuple[str, str]]] = {}
    for e in drawing["edges"]:
        ends = {
            ("cluster", e[f"{end}_cluster"]) if f"{end}_cluster" in e else ("vertex", e[end])
            for end in ("source", "target")
        }
        if "bundle" in e:
            common[e["bundle"]] = ends & common.get(e["bundle"], ends)
            if not common[e["bundle"]]:
                raise Fault(f"the edges of bundle {e['bundle']} have no common end")


def measure(drawing: Json) -> Figures:
    """Raises Fault unless the drawing is sound."""
    check_clusters(drawing)
    check_bundles(drawing)
    edges, place = drawing["edges"], {v["id"]: i for i, v in enumerate(drawing["vertices"])}
    names = [f"vertex {name}" for name in place]
    solids = [box(v) for v in drawing["vertices"]]
    own = [{place[e["source"]], place[e["target"]]} for e in edges]
    for number, e in enumerate(edges):
        if "label_box" in e:
            own[number].add(len(solids))
            solids.append(box(e["label_box"]))
            names.append(f"the label of {e['source']}->{e['target']}")
    segments = [
        (p, q, k) for k, points in enumerate(routes(drawing)) for p, q in pairwise(points) if p != q
    ]
    bounds = solids + [(*map(min, p, q), *map(max, p, q)) for p, q, _ in segments]
    met, n = set(), len(solids)
    for i, j in overlapping(bounds):
        if j < n:
            raise Fault(f"{names[i]} and {names[j]} overlap")
        a, b, edge = segments[j - n]
        if i < n:
            sides = {turn(a, b, (x, y)) for x in solids[i][::2] for y in solids[i][1::2]}
            if i not in own[edge] and sides not in ({1}, {-1}):
                raise Fault(f"edge {edge} touches {names[i]}")
            continue
        c, d, other = segments[i - n]
        is_one = other == edge or edges[edge].get("bundle", -1) == edges[other].get("bundle", -2)
        spots = set() if is_one else meeting(a, b, c, d)
        if spots and not any(
            all(holds(solids[k], p) for p in spots) for k in own[edge] & own[other]
        ):
            if len(spots) > 1:
                raise Fault(f"edges {other} and {edge} share a stretch")
            met.add((other, edge, *spots))
    if len(met) != drawing["crossings"]:
        raise Fault(f"it has {len(met)} crossings, not {drawing['crossings']}")
    bounds += [box(c) for c in drawing.get("clusters", [])]
    left, bottom, right, top = zip(*bounds or [(0, 0, 0, 0)])
    length = sum(
        math.dist(p, q)
        * (1 - sum(share_inside(solids[k], p, q) for k in own[edge] if k < len(place)))
        for p, q, edge in segments
    )
    area = (max(right) - min(left)) * (max(top) - min(bottom))
    return Figures(len(met), area / 4, length / 2, sum(e["flow"] == "backward" for e in edges))
