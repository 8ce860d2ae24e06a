"""Clusters, ranks and orders that are known to need no crossing."""

import random
import tempfile
from pathlib import Path

import check_untangled
import planted

from .. import pictures
from ..inputs import north
from ..report import Report

NAMES = {"clusters": "clusters", "ranks": "ranks", "ordering": "ordering", "all": "all three"}


def run(report: Report) -> None:
    graphs = [graph for graph in north() if graph.verdict == "yes"]
    known, _ = pictures.lay_out("draw", [graph.path for graph in graphs[::4]])
    generator = random.Random(1)
    texts = {
        name: [planted.planted(drawing, kind, generator) for drawing in known]
        for kind, name in NAMES.items()
    }
    texts["one lone vertex in a cluster"] = [
        "digraph {"
        + "".join(f"{source} -> {target};" for source, target in graph.edges)
        + f"subgraph cluster {{ {generator.choice(graph.edges)[0]} }} }}\n"
        for graph in graphs
    ]
    rows = []
    for name, each in texts.items():
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "wishes.gv")
            file.write_text("".join(each))
            drawings, _ = pictures.lay_out("untangle", [file])
        crossed = sum(drawing["crossings"] > 0 for drawing in drawings)
        cut = sum(map(_cuts_a_frame, drawings))
        limit = 0.05 if name in NAMES.values() else 0
        report.at_most(f"the share with a crossing for {name}", crossed / len(each), limit)
        report.at_most(f"the share with a cut frame for {name}", cut / len(each), 0.02)
        rows.append([name, str(len(each)), str(crossed), str(cut)])
    report.table(["wishes", "graphs", "with a crossing", "with an edge through a frame"], rows)


def _cuts_a_frame(drawing: pictures.Json) -> bool:
    return any(
        planted.trespasses(edge, check_untangled.box(cluster), set(cluster["vertices"]))
        for cluster in drawing["clusters"]
        for edge in drawing["edges"]
    )
