"""Damaged and outsized input, and output that cannot be written."""

import gzip
import os
import random
import re
import subprocess
from pathlib import Path

import pytest
from program import CYCLE, DATA, DIAMOND, PROGRAM, edge_list, refusal, upward, write

IN_LITTLE_MEMORY = ["prlimit", f"--as={1 << 30}"]
MILLION = 10**6


@pytest.mark.parametrize(
    "name", ["styled.dot", "yed.graphml", "yed.gml", "gephi.json", "gephi.csv.gz"]
)
def test_no_part_of_a_file_gets_a_verdict(name):
    content = (DATA / "formats" / name).read_bytes().rstrip(b"\n")
    files = [write(f"{size}-{name}", content[:size]) for size in range(2, len(content))]
    run = upward("test", *files)
    assert (run.code, run.text) == (2, "")
    assert set(re.findall(r"^(\S+):\d+: (?!warning)", run.errors, re.MULTILINE)) == set(files)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("digraph {\n a -> b\n c -> ;\n}", 3, 'not ";"'),
        ("digraph {\n a -> 2nd\n}", 2, "two names"),
        ("digraph {\n a }\n b -> c }", 3, "closing brace"),
        ('<graphml>\n<graph>\n<edge source="a" target="b"/></graph></graphml>', 3, "no vertex has"),
        ('<graphml><graph>\n<node id="a"/>\n<node id="a"/></graph></graphml>', 3, "two vertices"),
        ("<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedge"),
        ('<gexf version="1.3"></gexf>', 1, "not GraphML"),
        ("graph [ directed 1\n edge [ source 1 ] ]", 2, '"target" is missing'),
        ('{"nodes": [],\n "links": [,]}', 2, "not valid JSON"),
        ('{"a": ["b", "c"]}', 1, "not a node-link graph"),
        ("&CWP\n", 1, "need 3 characters"),
        ("a b\nc\0d\n", 2, "binary"),
        ("PK\x03\x04", 1, "zip"),
    ],
)
def test_a_message_has_the_file_the_line_and_the_cause(text, line, cause):
    message = refusal(write("graph", text))
    assert message.startswith(f"graph:{line}: ")
    assert cause in message


@pytest.mark.parametrize("name", ["a.dot", "a.graphml", "a.gml", "a.json"])
def test_an_empty_file_holds_no_graph(name):
    assert refusal(write(name, "")).startswith(f"{name}:1: ")


def test_noise_and_folders():
    files = [write(f"{seed}", random.Random(seed).randbytes(2000)) for seed in range(50)]
    assert refusal(*files).count("\n") == len(files)
    assert refusal(".") == ".: cannot read: Is a directory\n"


@pytest.mark.parametrize(
    "make",
    [
        lambda: "&~~_?????\n",
        lambda: "digraph " + "{" * MILLION,
        lambda: (
            "digraph { subgraph s {" + " ".join(map(str, range(10_000))) + "} -> subgraph s {} }"
        ),
        lambda: "<graphml>" + '<graph><node id="a">' * MILLION,
        lambda: "graph [ " * MILLION,
        lambda: '{"nodes": ' + "[" * MILLION,
        lambda: "a " * (2 * MILLION),
    ],
)
def test_limits(make):
    run = upward("test", given=make(), under=IN_LITTLE_MEMORY)
    assert run.code == 2
    assert "past the limit" in run.errors


@pytest.mark.parametrize(
    ("label", "format", "cause"),
    [
        ('<<table><tr><td colspan="65535" rowspan="65535">x</td></tr></table>>', "svg", "span"),
        ("<<table><tr><td ROWSPAN='9&#57;99'>x</td></tr></table>>", "json", "span"),
        ('"' + "{" * 3000 + '"', "svg", "braces"),
    ],
    ids=["cells", "entity", "record"],
)
def test_labels_that_graphviz_could_not_bear(label, format, cause):
    dot = f"digraph {{ a [shape=record, label={label}] }}"
    run = upward("draw", "-T", format, given=dot, under=IN_LITTLE_MEMORY)
    assert run.code == 2
    assert cause in run.errors


def test_a_png_is_never_empty():
    run = upward("untangle", "-T", "png", given="digraph { ranksep=1000; a -> b [minlen=100] }")
    assert (run.code, run.data) == (2, b"")
    assert "too long for PNG" in run.errors


def test_gzip_that_never_ends():
    member = gzip.compress(b"a b\n" * MILLION)
    with subprocess.Popen(
        [PROGRAM, "test"], bufsize=0, stdin=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        with pytest.raises(BrokenPipeError):
            while True:
                process.stdin.write(member)
        assert b"past the limit" in process.stderr.read()
    assert process.returncode == 2


@pytest.mark.parametrize(
    "text",
    [
        '<!DOCTYPE g [<!ENTITY e SYSTEM "pipe">]><graphml><graph id="&e;"/></graphml>',
        '<!DOCTYPE graphml SYSTEM "pipe"><graphml><graph><node id="a"/></graph></graphml>',
        'digraph { a [image="pipe"] }',
        'digraph { a [shape=epsf, shapefile="pipe"]; b [shape=custom, shapefile="pipe"] }',
        'digraph { a [label=<<table><tr><td><IMG SRC="pipe"/></td></tr></table>>] }',
    ],
)
@pytest.mark.parametrize("format", ["svg", "png"])
def test_no_other_file_is_opened(text, format):
    os.mkfifo("pipe")  # to open it would wait forever
    run = upward("draw", "-T", format, given=text, under=["timeout", "60"])
    assert run.code == (2 if "ENTITY" in text else 0)


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["test", "gone"], 2),
        (["embed", "yes.txt", "gone"], 2),
        (["draw", "gone"], 2),
        (["draw", "no.txt"], 1),
    ],
)
def test_a_failed_run_leaves_the_output_whole(arguments, code):
    write("yes.txt", DIAMOND)
    write("no.txt", CYCLE)
    assert upward(*arguments, "-o", write("out", "old")).code == code
    assert Path("out").read_text() == "old"


def test_a_drawing_as_json_of_a_no_is_its_verdict():
    assert upward("draw", "-o", "out.json", given=CYCLE).code == 1
    assert '"reason":"cycle"' in Path("out.json").read_text()


@pytest.mark.parametrize("command", ["embed", "draw"])
def test_a_full_disk(command):
    run = upward(command, "-o", write("out", "old"), given=DIAMOND, under=["prlimit", "--fsize=99"])
    assert (run.code, run.errors) == (2, "out: cannot write: File too large\n")
    assert os.listdir() == ["out"]
    assert Path("out").read_text() == "old"
    assert "No space left" in upward(command, "-o", "/dev/full", given=DIAMOND).errors


def test_a_closed_pipe():
    file = write("path.txt", edge_list((v, v + 1) for v in range(20_000)))
    command = [PROGRAM, "embed", file]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert b"Broken pipe" in process.stderr.read()
    assert process.returncode == 2


def test_an_input_is_never_replaced():
    assert upward("draw", write("a.dot", "digraph { a }"), "-o", "a.dot").code == 2
    assert Path("a.dot").read_text() == "digraph { a }"
