"""The sizes of obstructions and of removals, and the time to find them."""

import json
import statistics

from ..inputs import family_file, north
from ..processes import PROGRAM, run_for_output
from ..report import Report, duration, figure

# A family and its vertices, then the seconds and the edges that its obstruction may take.
FAMILIES = [
    ("mesh-no", 10**5, 2, 15),
    ("spirals-no", 10**4, 2, None),
    ("hearts-no", 10**4, 10, None),
]


def run_families(report: Report) -> None:
    rows = []
    for name, size, most_seconds, most_edges in FAMILIES:
        path = family_file(name, size)
        output, run = run_for_output([PROGRAM, "explain", "--json", path], [1])
        result = json.loads(output)
        blamed = len(result["obstruction"])
        report.require(f"the obstruction of {name} is minimal", result["minimal"])
        report.at_most(f"seconds to explain {name}", run.seconds, most_seconds)
        if most_edges:
            report.at_most(f"edges in the obstruction of {name}", blamed, most_edges)
        edge_count = path.read_bytes().count(b"\n")
        rows.append([name, f"{size:,}", f"{edge_count:,}", f"{blamed:,}", duration(run.seconds)])
    report.table(["family", "vertices", "edges", "edges to blame", "`explain`"], rows)


def run_north(report: Report) -> None:
    paths = [graph.path for graph in north() if graph.verdict == "no"]
    output, run = run_for_output([PROGRAM, "explain", "--fix", "--json", *paths], [1])
    results = [json.loads(line) for line in output.splitlines()]
    rows = []
    for what, key in [("to blame", "obstruction"), ("to remove", "remove")]:
        sizes = [len(result[key]) for result in results]
        rows.append([what, f"{sum(sizes):,}", figure(statistics.median(sizes)), f"{max(sizes)}"])
    report.at_most("edges to remove", sum(len(result["remove"]) for result in results), 5300)
    report.at_most("seconds for `explain --fix`", run.seconds, 10)
    report.table(["edges", "in all", "median", "most"], rows)
    report.text(f"`explain --fix` takes {duration(run.seconds)} for all {len(paths)} graphs.")
