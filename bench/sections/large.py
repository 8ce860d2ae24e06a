"""Partial 2-trees of a million vertices, beside tsort."""

from ..families import PARTIAL_2_TREES
from ..inputs import family_file, measure_family, measure_tsort
from ..report import at_most, duration, figure, headline, table

SIZE = 10**6
HEADER = [
    "family",
    "`test`",
    "`tsort`",
    "`test` / `tsort` ≤ 0.25",
    "`embed` / `test` ≤ 3",
    "time at 10⁶ / 10⁵ ≤ 20",
    "bytes per edge ≤ 200",
]


def run() -> str:
    rows, times = [], []
    for name in PARTIAL_2_TREES:
        test = measure_family(name, SIZE, "test")
        tsort = measure_tsort(name, SIZE)
        edge_count = family_file(name, SIZE).read_bytes().count(b"\n")
        times.append(test.seconds)
        rows.append(
            [
                name,
                duration(test.seconds),
                duration(tsort.seconds),
                at_most(test.seconds / tsort.seconds, 0.25),
                at_most(measure_family(name, SIZE, "embed").seconds / test.seconds, 3),
                at_most(test.seconds / measure_family(name, SIZE // 10, "test").seconds, 20),
                at_most(test.peak_bytes / edge_count, 200),
            ]
        )
    headline("million", f"{figure(min(times))} to {figure(max(times))} s")
    return table(HEADER, rows)
