"""Graphviz's own samples, and what common tools write, by the command and by `dot -Kupward`."""

import gzip
import itertools
import json
import re
import shutil
import subprocess
from pathlib import Path

import graphviz
import numpy as np
import pytest
from check_untangled import measure
from program import upward, write
from svg import groups, points_along

SAMPLES = Path("/usr/share/doc/graphviz/examples/graphs/directed")
with_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="graphviz-doc is not installed")


def dot(*arguments, given=b""):
    given = given.encode() if isinstance(given, str) else given
    return subprocess.run(["dot", *arguments], input=given, capture_output=True, check=True)


def sample_files():
    return [
        write(
            path.name.removesuffix(".gz"), gzip.decompress(data) if path.suffix == ".gz" else data
        )
        for path in sorted(SAMPLES.iterdir())
        for data in [path.read_bytes()]
    ]


def json_documents(data):
    text = data.decode(errors="replace")
    return [json.loads(part + "}") for part in re.split(r"^}$", text, flags=re.MULTILINE)[:-1]]


@with_samples
def test_the_command_draws_every_sample_with_its_clusters_and_ranks():
    files = sample_files()
    run = upward("untangle", "--json", *files)
    assert (run.code, len(run.objects)) == (0, len(files))
    assert upward("verify", given=run.data).code == 0
    assert [measure(drawing).crossings for drawing in run.objects] == [
        drawing["crossings"] for drawing in run.objects
    ]
    assert upward("untangle", *files, "-o", "all/").code == 0

    for name, drawing in zip(files, run.objects, strict=True):
        # One call for all files would crash Graphviz 14.
        [parsed] = json_documents(dot("-Tdot_json", name).stdout)
        objects = parsed.get("objects", [])
        subgraphs = [item for item in objects[: parsed["_subgraph_cnt"]] if item.get("nodes")]
        clusters = sorted(item["name"] for item in subgraphs if item["name"].startswith("cluster"))
        svg = Path("all", name).with_suffix(".svg").read_bytes()
        assert sorted(title for title, _ in groups(svg, "cluster")) == clusters, name
        y = {vertex["id"]: vertex["y"] for vertex in drawing["vertices"]}
        for item in subgraphs:
            if item.get("rank") == "same":
                assert len({y[objects[node]["name"]] for node in item["nodes"]}) == 1, name


@with_samples
def test_the_samples_get_few_crossings():
    drawings = upward("untangle", "--json", "--fewest-crossings", *sample_files()).objects
    assert len(drawings) == len(sample_files())
    assert sum(measure(drawing).crossings for drawing in drawings) <= 142


def positions(text):
    """Of nodes and edges in DOT, in an order that does not depend on that of the statements."""
    spelled = re.findall(rb'\bpos="([^"]*)"', text.replace(b"\\\n", b""))
    return np.sort(np.array(re.findall(rb"-?[\d.]+(?:e-?\d+)?", b" ".join(spelled)), float))


@with_samples
def test_the_plugin_places_every_sample_as_the_command_does(plugin):
    files = sample_files()
    # A file without any look gets rounded boxes from the command, but ellipses from `dot`.
    for name in files:
        write(name, Path(name).read_bytes().rstrip().removesuffix(b"}") + b"\nlabelloc=b }")
    theirs = re.split(rb"\n}\n", dot("-Kupward", "-Tdot", *files).stdout)[:-1]
    ours = re.split(rb"\n}\n", upward("untangle", "--allow-crossings", "-T", "dot", *files).data)[
        :-1
    ]
    for name, one, other in zip(files, theirs, ours, strict=True):
        assert positions(one) == pytest.approx(positions(other), abs=0.6), name
    assert dot("-Kupward", "-Tsvg", *files).stdout.count(b"</svg>") == len(files)


@pytest.mark.parametrize("format", ["svg", "png", "pdf", "ps", "plain", "json", "xdot", "cmapx"])
def test_the_plugin_serves_every_format(plugin, format):
    graph = "digraph { layout=upward; subgraph cluster { label=k; a -> b [label=x] } b -> a }"
    done = dot(
        f"-T{format}", given=graph + "graph { layout=upward; a -- a } graph { layout=upward }"
    )
    assert (bool(done.stdout), done.stderr) == (True, b"")


def test_the_plugin_reads_options_and_warns(plugin):
    graph = 'digraph { splines=none; {a b c} -> {x y z}; a [URL="javascript:alert(1)"] }'
    done = dot("-Kupward", "-Gfewestlayers=true", "-Tplain", given=graph)
    assert (
        len({line.split()[3] for line in done.stdout.splitlines() if line.startswith(b"node")}) == 2
    )
    assert b"upward: these attributes are ignored: splines" in done.stderr
    assert b"alert" not in dot("-Kupward", "-Tsvg", given=graph).stdout


def test_the_plugin_fails_with_a_message(plugin):
    graph = "digraph { a -> b; a [label=<<table><tr><td colspan='5000'>x</td></tr></table>>] }"
    done = subprocess.run(["dot", "-Kupward", "-Tsvg"], input=graph, capture_output=True, text=True)
    assert done.returncode == 1
    assert "upward: the cells of a label's table span too many" in done.stderr


def test_pythons_graphviz_package_uses_the_plugin(plugin):
    graph = graphviz.Digraph(graph_attr={"layout": "upward", "fewestcrossings": "true"})
    graph.edges((u, v) for u in "abc" for v in "xyz")
    nodes = json.loads(graph.pipe(format="json0"))["objects"]
    # `dot` draws this graph in two rows, with nine crossings.
    assert len({node["pos"].split(",")[1] for node in nodes}) > 2


SOURCE = """
int gcd(int a, int b) { while (b) { int r = a % b; a = b; b = r; } return a; }
int count(const char *text, int limit) {
  int words = 0;
  for (int i = 0; text[i]; i++) {
    switch (text[i]) {
      case ' ': words++; break;
      case '#': while (text[i] && text[i] != '\\n') i++; continue;
      case '!': goto done;
    }
    if (words > limit || gcd(words, i) == 7) return -1;
  }
done:
  return words;
}
int main(int n, char **words) { return count(words[0], n); }
"""
PROJECT = """cmake_minimum_required(VERSION 3.16)
project(p C)
foreach(name base text net disk)
  add_library(${name} a.c)
endforeach()
foreach(name text net disk)
  target_link_libraries(${name} PUBLIC base m)
endforeach()
foreach(name client server tool)
  add_executable(${name} a.c)
  target_link_libraries(${name} text net disk)
endforeach()
"""
TOOLS = {
    "gcc": "gcc -c -fdump-tree-cfg-graph a.c && cat *.dot",
    "cmake": "cmake -B build --graphviz=g.dot >&2 && cat g.dot",
    "ninja": "cmake -G Ninja -B build >&2 && ninja -C build -t graph",
    "apt-cache": "apt-cache -o APT::Cache::GivenOnly=true dotty bash libc6 graphviz dpkg tar",
}


def crossings_by_dot(graph):
    """The count that `dot` reports, or that of its picture if ports add crossings to that."""
    done = dot("-v", "-Tsvg", given=graph)
    lines = [points_along(edge) @ (1, 1j) for _, edge in groups(done.stdout, "edge")]

    def straddles(one, other):
        sides = (np.diff(one)[:, None].conj() * (other - one[:-1, None])).imag
        return sides[:, :-1] * sides[:, 1:] < 0

    pairs = itertools.combinations(lines, 2)
    painted = sum((straddles(one, other) & straddles(other, one).T).sum() for one, other in pairs)
    return max(painted, int(re.findall(rb"mincross .*: (\d+) crossings", done.stderr)[-1]))


@pytest.mark.parametrize("tool", TOOLS)
def test_what_tools_write_has_no_more_crossings_than_with_dot(tool):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    write("a.c", SOURCE)
    write("CMakeLists.txt", PROJECT)
    graph = subprocess.run(TOOLS[tool], shell=True, capture_output=True, check=True).stdout
    run = upward("untangle", "--json", given=graph)
    assert run.code == 0
    assert len(run.object["edges"]) > 10
    assert measure(run.object).crossings <= crossings_by_dot(graph)
    assert len(groups(upward("untangle", given=graph).data, "cluster")) == len(
        run.object["clusters"]
    )
