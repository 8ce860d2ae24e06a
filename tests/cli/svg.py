"""Reads the SVG that the program writes."""

import re
from xml.etree import ElementTree

import numpy as np

DIRECTIONS = {"up": (0, -1), "down": (0, 1), "left": (-1, 0), "right": (1, 0)}


def groups(svg, kind):
    """The title and the element of each cluster, node or edge."""
    found = ElementTree.fromstring(svg).iterfind(f".//{{*}}g[@class='{kind}']")
    return [(group.findtext("{*}title"), group) for group in found]


def pairs_in(text):
    return np.array(re.findall(r"-?[\d.]+", text), float).reshape(-1, 2)


def points_along(group):
    controls = pairs_in(group.find(".//{*}path").get("d"))
    t = np.linspace(0, 1, 16, endpoint=False)[:, None]
    weights = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    pieces = [weights @ controls[i : i + 4] for i in range(0, len(controls) - 1, 3)]
    return np.vstack([*pieces, controls[-1:]])


def arrowheads(edge):
    return [pairs_in(polygon.get("points")) for polygon in edge.iterfind(".//{*}polygon")]


def bounds(group):
    """The least and the greatest corner of the group's first shape."""
    shape = next(
        child for child in group.iter() if re.search("rect|ellipse|polygon|path", child.tag)
    )

    def pair(x, y):
        return np.array([shape.get(x), shape.get(y)], float)

    if shape.tag.endswith("rect"):
        return pair("x", "y"), pair("x", "y") + pair("width", "height")
    if shape.tag.endswith("ellipse"):
        return pair("cx", "cy") - pair("rx", "ry"), pair("cx", "cy") + pair("rx", "ry")
    points = pairs_in(shape.get("points") or shape.get("d"))
    return points.min(axis=0), points.max(axis=0)


def centers(svg):
    return {title: sum(bounds(group)) / 2 for title, group in groups(svg, "node")}


def texts(svg):
    """Where each text is anchored, on its baseline."""
    found = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return {text.text: np.array([text.get("x"), text.get("y")], float) for text in found}


def is_within(point, corners):
    return bool((corners[0] <= point).all() and (point <= corners[1]).all())


def links(svg):
    """The address and the tooltip of each link."""
    xlink = "{http://www.w3.org/1999/xlink}"
    found = ElementTree.fromstring(svg).iterfind(".//{*}a")
    return {(link.get(xlink + "href"), link.get(xlink + "title")) for link in found}
