"""Time against size on log-log axes, beside tsort and OGDF's SAT test."""

from collections.abc import Iterator

from ..families import PARTIAL_2_TREES, generate
from ..inputs import measure_family, measure_tsort
from ..plots import BLUE, GREY, ORANGE, plot
from ..report import Report
from ..timers import OGDF_SAT, time_graphs

PLOT = "img/growth.svg"
SIZES = [10**exponent for exponent in range(2, 7)]
OGDF_SIZES = [25, 50, 100, 200, 400]
OGDF_FAMILIES = ["nested", "strip", "cactus"]
OGDF_SECONDS = 10

Curve = list[tuple[int, float]]


def run(report: Report) -> None:
    ours = [[(n, measure_family(f, n, "test").seconds) for n in SIZES] for f in PARTIAL_2_TREES]
    tsort = [[(n, measure_tsort(f, n).seconds) for n in SIZES] for f in PARTIAL_2_TREES]
    ogdf = [list(_ogdf_curve(family)) for family in OGDF_FAMILIES]
    _plot(
        {
            f"OGDF's SAT test, until {OGDF_SECONDS} s or its memory runs out": (ORANGE, ogdf),
            "tsort, which only orders the vertices": (GREY, tsort),
            "upward test": (BLUE, ours),
        }
    )
    report.text(f"![Seconds against vertices for upward, tsort and OGDF]({PLOT})")


def _ogdf_curve(family: str) -> Iterator[tuple[int, float]]:
    for size in OGDF_SIZES:
        [timing] = time_graphs(OGDF_SAT, [generate(family, size)], OGDF_SECONDS)
        if timing.seconds is None:
            return
        yield size, timing.seconds


def _plot(programs: dict[str, tuple[str, list[Curve]]]) -> None:
    with plot(PLOT) as axes:
        for label, (colour, curves) in programs.items():
            for curve in curves:
                sizes, seconds = zip(*curve)
                [line] = axes.loglog(sizes, seconds, "o-", color=colour, linewidth=1, markersize=3)
            line.set_label(label)
        axes.set(xlabel="vertices", ylabel="seconds", title="Partial 2-trees, one line per family")
        axes.figure.legend(loc="outside lower center", frameon=False, ncols=2)
