"""Partial 2-trees of a million vertices, beside tsort."""

from ..families import PARTIAL_2_TREES
from ..inputs import family_file, measure_family, measure_tsort
from ..report import Report, duration, figure

SIZE = 10**6
HEADER = ["family", "`test`", "`tsort`", "`test` / `tsort`", "`embed`", "bytes per edge"]


def run(report: Report) -> None:
    rows, times = [], []
    for name in PARTIAL_2_TREES:
        test = measure_family(name, SIZE, "test")
        tsort = measure_tsort(name, SIZE).seconds
        embed = measure_family(name, SIZE, "embed").seconds
        growth = test.seconds / measure_family(name, SIZE // 10, "test").seconds
        per_edge = test.peak_bytes / family_file(name, SIZE).read_bytes().count(b"\n")
        report.at_most(f"{name}: `test` / `tsort`", test.seconds / tsort, 0.1)
        report.at_most(f"{name}: `embed` / `test`", embed / test.seconds, 3)
        report.at_most(f"{name}: the time at 10⁶ / 10⁵", growth, 20)
        report.at_most(f"{name}: bytes per edge", per_edge, 200)
        times.append(test.seconds)
        beside_tsort = [duration(test.seconds), duration(tsort), figure(test.seconds / tsort)]
        rows.append([name, *beside_tsort, duration(embed), figure(per_edge)])
    report.table(HEADER, rows)
    report.headline("million", f"{figure(min(times))} to {figure(max(times))} s")
