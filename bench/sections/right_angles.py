"""`untangle --edges orthogonal` on a quarter of the North graphs, beside ELK's router and dot."""

import itertools
import statistics
from functools import partial

from .. import pictures
from ..inputs import north
from ..peers import dot, npm
from ..peers.store import measured
from ..report import Report, Skipped, duration

ORTHOGONAL = {"elk.edgeRouting": "ORTHOGONAL"}
OUR_GAPS = {"elk.spacing.nodeNode": "18", "elk.layered.spacing.nodeNodeBetweenLayers": "36"}


def run(report: Report) -> None:
    elk = npm.version("ELK")
    if elk is None:
        raise Skipped("it needs node and npm")
    graphs = north()[::4]
    edges = [graph.edges for graph in graphs]
    drawings, seconds = pictures.untangle([graph.path for graph in graphs], "--edges", "orthogonal")
    crossings = [drawing["crossings"] for drawing in drawings]
    bends = list(map(bends_of, drawings))
    areas = [pictures.measures(drawing).area for drawing in drawings]

    rows = [["`untangle`", f"{sum(crossings):,}", f"{sum(bends):,}", "", "", duration(seconds)]]
    for name, options in (f"{elk}, with our gaps", OUR_GAPS), (f"{elk}, with its own", {}):
        theirs = measured(report, name, partial(npm.measure, "ELK", ORTHOGONAL | options), edges)
        # One is added, as a graph may need no bend.
        bend_ratio = statistics.median((b + 1) / (t.bends + 1) for b, t in zip(bends, theirs))
        area_ratio = statistics.median(area / their.area for area, their in zip(areas, theirs))
        report.at_most(f"the median of bends / those of {name}", bend_ratio, 1)
        report.at_most(f"the median of area / that of {name}", area_ratio, 1)
        rows.append(
            [
                name,
                f"{sum(their.crossings for their in theirs):,}",
                f"{sum(their.bends for their in theirs):,}",
                f"{bend_ratio:.2f}",
                f"{area_ratio:.2f}",
                duration(sum(their.seconds for their in theirs)),
            ]
        )
    header = ["crossings", "bends", "our bends / theirs", "our area / theirs", "time"]
    report.table([f"{len(graphs)} graphs", *header], rows)

    dots, _ = dot.lay_out([graph.edges for graph in graphs if graph.verdict == "no"])
    planar = sum(count for count, graph in zip(crossings, graphs) if graph.verdict == "yes")
    share = (sum(crossings) - planar) / sum(drawing.crossings for drawing in dots)
    report.at_most("the number of crossings in upward planar graphs", planar, 0)
    report.at_most("the crossings of the other graphs / dot's", share, 0.75)
    report.text(
        f"The ratios are medians over the graphs. The upward planar graphs get {planar} crossings, "
        f"and the others {share:.2f} of dot's own count."
    )


def bends_of(drawing: pictures.Json) -> int:
    count = 0
    for edge in drawing["edges"]:
        is_upright = [p[0] == q[0] for p, q in itertools.pairwise(edge["points"])]
        count += sum(one != other for one, other in itertools.pairwise(is_upright))
    return count
