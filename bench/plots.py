"""The look that the plots of docs/benchmarks.md share."""

from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullLocator

from .report import PAGE

# These stay distinct to readers with any common colour blindness.
BLUE, ORANGE, GREY = "#0072b2", "#d55e00", "#999999"


@contextmanager
def plot(name: str) -> Iterator[Axes]:
    """Axes to draw on, which are then saved as the SVG file `name` beside the page."""
    figure = Figure(figsize=(7.5, 4.6), layout="constrained")
    axes = figure.subplots()
    yield axes
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
        axis.set_minor_locator(NullLocator())
    axes.grid(color="#eeeeee")
    axes.spines[["top", "right"]].set_visible(False)
    with matplotlib.rc_context({"svg.hashsalt": "upward", "svg.fonttype": "none"}):
        figure.savefig(PAGE.parent / name, metadata={"Date": None})
