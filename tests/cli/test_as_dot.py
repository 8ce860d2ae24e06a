"""`upward -T...` and libexec/upward/dot in the place of `dot`, also under tools that call it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import graphviz
import pydot
import pytest
from program import DATA, PROGRAM, upward, write

FOLDER = Path(PROGRAM).parent / "libexec" / "upward"
OUR_DOT = FOLDER / "dot"
REAL_DOT = shutil.which("dot")
BAKERY = (DATA.parents[1] / "examples" / "bakery.dot").read_text()


def call(program, *arguments, given=BAKERY):
    return subprocess.run([program, *arguments], input=given.encode(), capture_output=True)


def ours(format, source=BAKERY):
    """The picture by our layout, which can be told from dot's."""
    picture = call(PROGRAM, f"-T{format}", given=source).stdout
    assert picture not in (b"", call(REAL_DOT, f"-T{format}", given=source).stdout)
    return picture


@pytest.fixture
def on_the_path(monkeypatch):
    monkeypatch.setenv("PATH", str(FOLDER), prepend=os.pathsep)


def test_it_draws_as_the_plugin_does(plugin):
    assert ours("svg") == call(REAL_DOT, "-Kupward", "-Tsvg").stdout


def test_the_places_are_those_of_untangle():
    dot = BAKERY.replace("{", "{ node [shape=box]", 1)
    drawing = upward("untangle", "--allow-crossings", "--json", given=dot).object
    painted = json.loads(ours("json", dot))["objects"]
    assert [float(node["pos"].split(",")[0]) for node in painted if "pos" in node] == [
        vertex["x"] for vertex in drawing["vertices"]
    ]


@pytest.mark.parametrize("program", [PROGRAM, OUR_DOT], ids=["upward", "dot"])
@pytest.mark.parametrize("flag", ["-Kdot", "-Kupward", "-Glayout=dot", "-q"])
def test_our_layout_stands_for_dots(program, flag):
    assert call(program, flag, "-Tsvg").stdout == ours("svg")


@pytest.mark.parametrize(
    ("arguments", "given"),
    [
        (["-Kneato", "-Tsvg"], BAKERY),
        (["-Tsvg"], "digraph { layout=circo; a -> b -> c -> a }"),
        (["-Tcanon", "-Nshape=box", "-Ecolor=red"], BAKERY),
        (["-V"], ""),
        (["-Tsvg"], "digraph { a -> }"),
        (["-Tsvg", "missing.gv"], ""),
        (["-Tnothing"], BAKERY),
        (["-Tsvg"], ""),
    ],
)
def test_all_else_is_as_with_dot(arguments, given):
    by_us, by_dot = call(OUR_DOT, *arguments, given=given), call("dot", *arguments, given=given)
    assert (by_us.returncode, by_us.stdout, by_us.stderr) == (
        by_dot.returncode,
        by_dot.stdout,
        by_dot.stderr,
    )


def test_several_files_graphs_and_formats():
    files = write("a.gv", BAKERY), write("b.gv", "digraph { a }" + BAKERY)
    assert call(OUR_DOT, *files, "-Tsvg", "-Tpng", "-O").returncode == 0
    assert Path("a.gv.svg").read_bytes() == ours("svg")
    assert Path("b.gv.2.png").read_bytes() == ours("png")
    assert b"pos=" in call(OUR_DOT).stdout


@pytest.mark.parametrize("owner", ["a", "graph"])
def test_a_failed_layout_leaves_the_old_picture(owner):
    label = '" + "'.join(["x\\n" * 1000] * 33)
    write("old.svg", "old")
    done = call(PROGRAM, "-Tsvg", "-o", "old.svg", given=f'digraph {{ {owner} [label="{label}"] }}')
    assert (done.returncode, Path("old.svg").read_text()) == (1, "old")
    assert b"32,000 lines" in done.stderr


def test_pythons_graphviz(on_the_path):
    assert graphviz.Source(BAKERY).pipe("svg") == ours("svg")


def test_pydot(on_the_path):
    [graph] = pydot.graph_from_dot_data(BAKERY)
    assert graph.create_svg() == ours("svg", graph.to_string())
    assert graph.create_svg(prog=str(OUR_DOT)) == graph.create_svg()


def test_dask(on_the_path):
    from dask import dot

    tasks = {"a": 1, "b": (abs, "a"), "c": (abs, "b"), "d": (max, "a", "b", "c")}
    graph = dot.to_graphviz(tasks)
    dot.graphviz_to_file(graph, "tasks", "svg")
    assert Path("tasks.svg").read_bytes() == ours("svg", graph.source)


def test_sphinx():
    write("conf.py", f"extensions = ['sphinx.ext.graphviz']\ngraphviz_dot = '{OUR_DOT}'\n")
    write("index.rst", f".. graphviz:: {write('bakery.dot', BAKERY)}\n")
    subprocess.run([sys.executable, "-m", "sphinx", "-q", "-W", ".", "html"], check=True)
    [picture] = Path("html/_images").glob("*.png")
    assert picture.read_bytes() == ours("png")


def test_doxygen():
    classes = "struct A {}; struct B : A {}; struct C : A {}; struct D : B, C { A a; };"
    write("code.h", f"/** \\file */ {classes}")
    settings = (
        f"HAVE_DOT=YES\nDOT_PATH={FOLDER}\nDOT_CLEANUP=NO\nEXTRACT_ALL=YES\nGENERATE_LATEX=NO"
    )
    done = call("doxygen", "-q", "-", given=settings)
    assert (done.returncode, done.stderr) == (0, b"")
    graph = Path("html/structD__coll__graph")
    assert graph.with_suffix(".png").read_bytes() == ours(
        "png", graph.with_suffix(".dot").read_text()
    )
    assert 'href="structA.html"' in Path("html/structD.html").read_text().partition("<map")[2]
