"""Time against size on log-log axes, beside tsort and OGDF's SAT test."""

from collections.abc import Iterator

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullLocator

from ..families import PARTIAL_2_TREES, generate
from ..inputs import measure_family, measure_tsort
from ..report import PAGE
from ..timers import OGDF_SAT, time_graphs

PLOT = "benchmarks.svg"
SIZES = [10**exponent for exponent in range(2, 7)]
OGDF_SIZES = [25, 50, 100, 200, 400]
OGDF_FAMILIES = ["nested", "strip", "cactus"]
OGDF_SECONDS = 10

Curve = list[tuple[int, float]]


def run() -> str:
    ours = [[(n, measure_family(f, n, "test").seconds) for n in SIZES] for f in PARTIAL_2_TREES]
    tsort = [[(n, measure_tsort(f, n).seconds) for n in SIZES] for f in PARTIAL_2_TREES]
    ogdf = [list(_ogdf_curve(family)) for family in OGDF_FAMILIES]
    _plot(
        {
            f"OGDF's SAT test, until {OGDF_SECONDS} s or its memory runs out": ("#d55e00", ogdf),
            "tsort, which only orders the vertices": ("#999999", tsort),
            "upward test": ("#0072b2", ours),
        }
    )
    return f"![Seconds against vertices for upward, tsort and OGDF]({PLOT})\n"


def _ogdf_curve(family: str) -> Iterator[tuple[int, float]]:
    for size in OGDF_SIZES:
        [timing] = time_graphs(OGDF_SAT, [generate(family, size)], OGDF_SECONDS)
        if timing.seconds is None:
            return
        yield size, timing.seconds


def _plot(programs: dict[str, tuple[str, list[Curve]]]) -> None:
    figure = Figure(figsize=(7.5, 4.6), layout="constrained")
    axes = figure.subplots()
    for label, (colour, curves) in programs.items():
        for curve in curves:
            sizes, seconds = zip(*curve)
            [line] = axes.loglog(sizes, seconds, "o-", color=colour, linewidth=1, markersize=3)
        line.set_label(label)
    axes.set(xlabel="vertices", ylabel="seconds", title="Partial 2-trees, one line per family")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
        axis.set_minor_locator(NullLocator())
    axes.grid(color="#eeeeee")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", frameon=False, ncols=2)
    with matplotlib.rc_context({"svg.hashsalt": "upward", "svg.fonttype": "none"}):
        figure.savefig(PAGE.parent / PLOT, metadata={"Date": None})
