"""How the time and memory of each reader grow with its input."""

import gzip
from collections.abc import Iterator
from pathlib import Path

from ..inputs import family_file, read_edges, stored
from ..processes import PROGRAM, measure
from ..report import Report, duration, figure, megabytes

SIZES = (10**5, 10**6)

# What opens the file, a vertex, what stands between vertices and edges, an edge, and the end.
TEMPLATES = {
    "csv": ("source,target,weight\n", "", "", '"v {0}","v {1}",1.5\n', ""),
    "dot": ("digraph {\n", "", "", "  v{0} -> v{1};\n", "}\n"),
    "mmd": ("flowchart TD\n", "", "", "  v{0} --> v{1}\n", ""),
    "graphml": (
        '<graphml><graph edgedefault="directed">\n',
        '<node id="v{0}"/>\n',
        "",
        '<edge source="v{0}" target="v{1}"/>\n',
        "</graph></graphml>\n",
    ),
    "gml": (
        "graph [ directed 1\n",
        'node [ id {0} label "v{0}" ]\n',
        "",
        "edge [ source {0} target {1} ]\n",
        "]\n",
    ),
    "json": (
        '{"directed": true, "nodes": [',
        '{{"id": "v{0}"}},\n',
        '{"id": "a"}, {"id": "b"}], "edges": [',
        '{{"source": "v{0}", "target": "v{1}"}},\n',
        '{"source": "a", "target": "b"}]}\n',
    ),
}
# One digraph6 line is quadratic in its vertices, so this input is a stream: of a graph of 10 edges.
DIGRAPH6_LINE = "&FC`OW?@_E?\n"


def run(report: Report) -> None:
    rows = []
    seconds = {}
    for kind in ["txt", "txt.gz", *TEMPLATES, "d6"]:
        verdict = [int(kind == "d6")]
        small, large = (measure([PROGRAM, "test", _file(kind, n)], verdict) for n in SIZES)
        seconds[kind] = large.seconds
        growth = large.seconds / small.seconds
        report.at_most(f"{kind}: the time at 10⁶ / 10⁵", growth, 20)
        report.at_most(f"{kind}: the memory at 10⁶ / 10⁵", large.peak_bytes / small.peak_bytes, 20)
        rows.append(
            [
                f"`.{kind}`",
                megabytes(_file(kind, SIZES[-1]).stat().st_size),
                duration(large.seconds),
                figure(large.seconds / seconds["txt"]),
                megabytes(large.peak_bytes),
                figure(growth),
            ]
        )
    report.at_most("DOT's time / the edge list's", seconds["dot"] / seconds["txt"], 5)
    header = ["10⁶ edges as", "file", "`test`", "against `.txt`", "memory", "time at 10⁶ / 10⁵"]
    report.table(header, rows)


def _file(kind: str, size: int) -> Path:
    plain = family_file("tree", size)
    if kind == "txt":
        return plain
    if kind == "txt.gz":
        packed = plain.with_suffix(".txt.gz")
        packed.write_bytes(gzip.compress(plain.read_bytes(), compresslevel=1))
        return packed
    lines = [DIGRAPH6_LINE] * (size // 10) if kind == "d6" else _lines(kind, plain, size)
    return stored(f"tree.{size}.{kind}", lines)


def _lines(kind: str, plain: Path, size: int) -> Iterator[str]:
    opening, vertex, middle, edge, end = TEMPLATES[kind]
    yield opening
    yield from map(vertex.format, range(size))
    yield middle
    yield from (edge.format(*ends) for ends in read_edges(plain))
    yield end
