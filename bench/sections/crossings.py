"""`untangle` on the North graphs, beside dot, OGDF, ELK and dagre."""

from dataclasses import dataclass, replace
from functools import partial
from importlib import metadata

from .. import pictures
from ..families import Edges
from ..inputs import NorthGraph, north
from ..peers import dot, npm
from ..peers.store import measured
from ..plots import BLUE, ORANGE, plot
from ..processes import MeasureError
from ..report import Report, duration, median_and_95th
from ..timers import OGDF_PLANARIZE, time_graphs

PLOT = "img/crossings.svg"
OTHER_OPTIONS = ("--fewest-crossings", "--fewest-crossings --effort 8")
FURTHER_ROUNDS = 3


@dataclass(frozen=True)
class Result:
    program: str
    crossings: list[int]
    seconds: float

    def or_faster(self, seconds: float) -> "Result":
        return replace(self, seconds=min(self.seconds, seconds))


def run(report: Report) -> None:
    yeses = [graph for graph in north() if graph.verdict == "yes"]
    noes = [graph for graph in north() if graph.verdict == "no"]
    graphs, files = [graph.edges for graph in noes], [graph.path for graph in noes]

    dots, seconds = dot.lay_out(graphs)
    peers = [Result(dot.version(), [drawing.crossings for drawing in dots], seconds)]
    peers += slow_peers(report, graphs)
    drawings, seconds = pictures.untangle(files)
    ours = [_result("`untangle`", drawings, seconds)]
    for options in OTHER_OPTIONS:
        name = f"`untangle {options}`"
        ours.append(_result(name, *pictures.lay_out("untangle", files, *options.split())))

    # A shared machine changes its speed, so the programs whose times are compared take turns.
    for _ in range(FURTHER_ROUNDS):
        peers[0] = peers[0].or_faster(dot.lay_out(graphs)[1])
        ours[0] = ours[0].or_faster(pictures.lay_out("untangle", files)[1])
        ours[1] = ours[1].or_faster(pictures.lay_out("untangle", files, OTHER_OPTIONS[0])[1])

    _crossings(report, ours, peers)
    _plot(ours, peers)
    report.text(f"![Crossings against time for each program]({PLOT})")
    _sizes(report, list(map(pictures.measures, drawings)), dots)
    _to_svg(report, graphs)
    _upward_planar(report, yeses)


def _result(program: str, drawings: list[pictures.Json], seconds: float) -> Result:
    return Result(program, [drawing["crossings"] for drawing in drawings], seconds)


def slow_peers(report: Report, graphs: list[Edges]) -> list[Result]:
    programs = {f"OGDF {metadata.version('ogdf-wheel')}": _planarize}
    for peer in "dagre", "ELK":
        if name := npm.version(peer):
            programs[name] = partial(npm.lay_out, peer)
        else:
            report.footnote(f"{peer} is left out, as it needs node and npm.")
    results = []
    for name, work in programs.items():
        crossings, seconds = zip(*measured(report, name, work, graphs))
        results.append(Result(name, list(crossings), sum(seconds)))
    return results


def _planarize(graphs: list[Edges]) -> list[tuple[int, float]]:
    results = []
    for timing in time_graphs(OGDF_PLANARIZE, graphs):
        if timing.seconds is None:
            raise MeasureError(f"OGDF gave no drawing: {timing.outcome}")
        results.append((int(timing.outcome), timing.seconds))
    return results


def _crossings(report: Report, ours: list[Result], peers: list[Result]) -> None:
    dots = peers[0].crossings

    def worse_than_dot(result: Result) -> int:
        return sum(count > limit for count, limit in zip(result.crossings, dots, strict=True))

    header = [f"{len(dots)} graphs", "crossings", "of dot's", "graphs worse than dot's", "time"]
    rows = [
        [
            result.program,
            f"{sum(result.crossings):,}",
            f"{sum(result.crossings) / sum(dots):.2f}",
            str(worse_than_dot(result)),
            duration(result.seconds),
        ]
        for result in ours + peers
    ]
    report.table(header, rows)
    total = sum(ours[0].crossings)
    report.at_most("the number of crossings", total, 31_500)
    report.at_most(f"the crossings of {ours[1].program}", sum(ours[1].crossings), 22_500)
    report.at_most("its time / dot's", ours[1].seconds / peers[0].seconds, 1.5)
    report.at_most("the number of graphs with more crossings than dot", worse_than_dot(ours[0]), 4)
    report.at_most(f"the crossings of {ours[-1].program}", sum(ours[-1].crossings), 22_000)
    report.headline("north-crossings", f"{total:,} crossings, where dot has {sum(dots):,}")


def _sizes(report: Report, ours: list[pictures.Drawing], dots: list[dot.DotDrawing]) -> None:
    area = median_and_95th([our.area / their.area for our, their in zip(ours, dots)])
    length = median_and_95th([our.length / their.length for our, their in zip(ours, dots)])
    report.at_most("the median area / dot's", area[0], 1.25)
    report.at_most("the 95th percentile of area / dot's", area[1], 2.2)
    report.at_most("the median edge length / dot's", length[0], 1.4)
    report.at_most("the number of backward edges", sum(our.backward for our in ours), 0)
    report.table(
        ["`untangle` / dot", "median", "95th percentile"],
        [[what, *map("{:.2f}".format, row)] for what, row in [("area", area), ("length", length)]],
    )


def _to_svg(report: Report, graphs: list[Edges]) -> None:
    ours, dots = pictures.svg_seconds("untangle", graphs)
    report.at_most("the time to SVG / dot's", ours / dots, 1)
    report.text(
        f"From DOT files to SVG files, `untangle` takes {duration(ours)} and dot {duration(dots)}."
    )
    report.headline("north-time", f"{duration(ours)}, where dot takes {duration(dots)}")


def _upward_planar(report: Report, graphs: list[NorthGraph]) -> None:
    drawings, _ = pictures.untangle([graph.path for graph in graphs])
    ours = sum(drawing["crossings"] for drawing in drawings)
    dots, _ = dot.lay_out([graph.edges for graph in graphs])
    crossed = [drawing.crossings for drawing in dots if drawing.crossings]
    report.at_most("the number of crossings in upward planar graphs", ours, 0)
    report.text(
        f"In the {len(graphs)} upward planar graphs, `untangle` leaves {ours:,} crossings, "
        f"and dot leaves {sum(crossed):,} in {len(crossed)} of them."
    )


def _plot(ours: list[Result], peers: list[Result]) -> None:
    with plot(PLOT) as axes:
        for results, style, colour in (ours, "o-", BLUE), (peers, "s", ORANGE):
            points = [(result.seconds, sum(result.crossings)) for result in results]
            axes.semilogx(*zip(*points), style, color=colour, linewidth=1)
            for result, point in zip(results, points):
                name = result.program.strip("`")
                axes.annotate(name, point, (0, 8), textcoords="offset points", ha="center")
        axes.margins(x=0.15, y=0.15)
        axes.set_ylim(bottom=0)
        axes.set(xlabel="seconds for all graphs", ylabel="crossings in all graphs")
        axes.set(title="The North graphs that are not upward planar")
