"""The npm package beside the other layout engines of JavaScript."""

import statistics

from ..inputs import north
from ..peers import npm
from ..report import Report, Skipped, duration, figure, median_and_95th

# The peers are slow, so all engines are compared on every so many graphs.
STRIDE = 13


def run(report: Report) -> None:
    graphs = [graph.edges for graph in north()]
    if not all(map(npm.version, npm.ENGINES)):
        raise Skipped("it needs node, and the package that `make npm` builds")
    sample = graphs[::STRIDE]
    rows, totals = [], {}
    for engine in npm.ENGINES:
        # The first round warms the engine up, and each graph's faster time of two more counts.
        results = npm.lay_out(engine, sample * 3)
        second, third = results[len(sample) : -len(sample)], results[-len(sample) :]
        times = [min(one, other) for (_, one), (_, other) in zip(second, third, strict=True)]
        totals[engine] = sum(times)
        crossings = "" if engine == "viz.js" else f"{sum(count for count, _ in third):,}"
        ratio = figure(totals[engine] / totals["upward-layout"])
        cells = [duration(totals[engine]), ratio, duration(statistics.median(times)), crossings]
        rows.append([str(npm.version(engine)), *cells])
    report.table([f"{len(sample)} North graphs", "time", "of ours", "median", "crossings"], rows)

    _, slow = median_and_95th([seconds for _, seconds in npm.lay_out("upward-layout", graphs)])
    size = npm.tarball().stat().st_size
    report.text(
        f"Of all {len(graphs):,} North graphs, 95% take at most {duration(slow)} each. "
        f"The package's tarball, which is gzipped, has {size / 1000:.0f} kB."
    )
    report.at_least("dagre's time / ours", totals["dagre"] / totals["upward-layout"], 4)
    report.at_least("viz.js's time / ours", totals["viz.js"] / totals["upward-layout"], 1)
    report.at_most("the 95th percentile of the time, in seconds", slow, 0.05)
    report.at_most("the size of the tarball", size, 450_000)
