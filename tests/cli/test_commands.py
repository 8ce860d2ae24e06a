"""`test`, `embed`, `explain` and the options that the commands share."""

import itertools
import os
import pty
import signal
import subprocess
from pathlib import Path

import pytest
from program import CYCLE, DATA, DIAMOND, K33, PROGRAM, WHEEL, edge_list, upward, write

from bench.families import generate

TRAPS = [line.split()[:2] for line in (DATA / "traps.txt").read_text().splitlines()]
STREAM = "".join(graph + "\n" for graph, _ in TRAPS)


@pytest.mark.parametrize(
    ("graph", "reason", "graph_class", "named"),
    [
        (CYCLE, "cycle", "partial-2-tree", "a -> b -> c -> a"),
        ("x x\n", "cycle", "partial-2-tree", "x -> x"),
        (K33, "not-planar", "not-planar", "not planar"),
        (WHEEL, "no-upward-embedding", "planar", "hub"),
    ],
)
def test_a_no_has_its_reason(graph, reason, graph_class, named):
    for command in ["test"], ["embed"], ["draw"]:
        run = upward(*command, "--json", given=graph)
        expected = {
            "file": "-",
            "index": 0,
            "verdict": "no",
            "reason": reason,
            "class": graph_class,
        }
        assert run.code == 1
        assert expected.items() <= run.object.items()
        assert run.object["edges"] == graph.count("\n")
    assert named in upward("test", given=graph).text


@pytest.mark.parametrize(
    ("graph", "vertices", "edges"),
    [("", 0, 0), ("a\n", 1, 0), ("a b\na b\nc\n", 3, 2), ("7 007\n", 2, 1)],
)
def test_odd_graphs_are_valid(graph, vertices, edges):
    result = upward("test", "--json", given=graph).object
    assert (result["verdict"], result["vertices"], result["edges"]) == ("yes", vertices, edges)
    for command in "embed", "draw":
        assert upward("verify", given=upward(command, "--json", given=graph).data).code == 0
    assert upward("draw", "-T", "png", given=graph).data.startswith(b"\x89PNG")


def test_bad_input_wins_over_unknown_and_unknown_over_no():
    yes, no = write("yes.txt", DIAMOND), write("no.txt", CYCLE)
    slow = write("slow.txt", edge_list(generate("mesh", 20_000)))
    for files, code in ([yes], 0), ([yes, no], 1), ([slow, no], 3), (["gone", slow, no, yes], 2):
        run = upward("test", "--json", "--time-limit", "0.001", *files)
        assert run.code == code
        assert [result["file"] for result in run.objects] == [f for f in files if f != "gone"]
    assert run.objects[0]["reason"] == "time-limit"
    assert run.errors == "gone: cannot read: No such file or directory\n"


def test_filters_and_totals():
    for verdict in "yes", "no":
        kept = upward("test", "--only", verdict, given=STREAM).text.split()
        assert kept == [graph for graph, known in TRAPS if known == verdict]
    assert upward("test", "--count", given=STREAM).text == "3 yes, 4 no, 0 unknown\n"
    assert upward("test", "--count", "--json", given=STREAM).text == (
        '{"yes":3,"no":4,"unknown":0}\n'
    )
    assert upward("test", "--count", given="").text == "0 yes, 0 no, 0 unknown\n"


@pytest.mark.parametrize("command", ["test", "embed", "explain", "draw"])
def test_threads_change_no_byte(command):
    dots = [
        write(f"{n}.dot", f"digraph {{ a -> b{n} [color=red] }} digraph {{ -> }}")
        for n in range(20)
    ]
    files = [write("many.d6", STREAM * 30 + "&bad\n" + STREAM), *dots]
    one, many = (upward(command, "--json", "-j", threads, *files) for threads in "15")
    assert one == many
    assert len(one.objects) == 31 * len(TRAPS) + len(dots)
    assert one.errors.count("DOT needs") == len(dots)


def test_an_outer_edge_can_turn_a_yes_into_a_no():
    # In K4 with one source and one sink, the outer face has both, and so lacks the middle edge.
    k4 = edge_list(itertools.combinations("abcd", 2))
    assert upward("test", "--outer-edge", "b", "c", given=k4).code == 1
    proof = upward("embed", "--outer-edge", "a", "b", given=k4).data
    assert upward("verify", "--outer-edge", "a", "b", given=proof).code == 0
    assert upward("verify", "--outer-edge", "b", "c", given=proof).code == 1
    assert "only one the other way" in upward("test", "--outer-edge", "b", "a", given=k4).errors


def test_explain_lists_the_edges_to_blame_and_no_others():
    graph = WHEEL + "s far\nfar away\n"
    wheel = [line.split() for line in WHEEL.splitlines()]
    assert upward("explain", "--json", given=graph).object["obstruction"] == wheel
    words = upward("explain", given=graph).text
    assert all(f"  {source} -> {target}\n" in words for source, target in wheel)
    assert "Removing any one of them clears this obstruction" in words
    assert "far" not in words


def test_fix_lists_edges_to_remove_and_marks_them_in_the_whole_graph():
    graph = WHEEL + "s far\nfar far\n"
    run = upward("explain", "--fix", "--json", "-o", "fixed.svg", given=graph)
    assert (run.code, run.object["minimal"], run.object["remove_minimal"]) == (1, True, True)
    [in_wheel, loop] = run.object["remove"]
    assert " ".join(in_wheel) in WHEEL.splitlines()
    assert loop == ["far", "far"]
    picture = Path("fixed.svg").read_text()
    assert picture.count("stroke-dasharray") == 2
    assert ">hub<" in picture

    words = upward("explain", "--fix", given=graph).text
    assert words.endswith(f"upward planar:\n  {' -> '.join(in_wheel)}\n  far -> far\n")
    assert "remove" not in upward("explain", "--json", given=graph).object
    assert upward("explain", "--fix", "--json", given=DIAMOND).object["remove"] == []


def test_fix_past_its_time_limit_still_leaves_a_yes():
    edges = [(str(u), str(v)) for v in range(40) for u in range(v)]
    given = "".join(f"{u} {v}\n" for u, v in edges)
    result = upward("explain", "--fix", "--json", "--time-limit", "0", given=given).object
    assert result["remove_minimal"] is False
    rest = set(edges) - set(map(tuple, result["remove"]))
    assert len(rest) >= 39
    assert upward("test", given="".join(f"{u} {v}\n" for u, v in rest)).code == 0


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["tset"],
        ["test", "--nonsense"],
        ["test", "-j", "-1"],
        ["test", "--time-limit", "soon"],
        ["test", "--from", "xls"],
        ["test", "--count", "--only", "yes"],
        ["draw", "-o", "picture.bmp"],
        ["shapes"],
    ],
)
def test_bad_usage(arguments):
    run = upward(*arguments, given=DIAMOND)
    assert (run.code, run.text) == (2, "")
    assert "--help" in run.errors


@pytest.mark.parametrize(
    "command", ["test", "embed", "draw", "untangle", "explain", "verify", "shapes"]
)
def test_help_has_examples(command):
    run = upward(command, "--help")
    assert run.code == 0
    assert f"upward {command}" in run.text.partition("Examples:")[2]


def test_a_terminal_shows_progress_and_ctrl_c_leaves_the_output_whole():
    output = Path(write("out.txt", "old"))
    terminal, line = pty.openpty()
    command = [PROGRAM, "test", "-o", output]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=line) as process:
        assert b"working for" in os.read(terminal, 100)
        process.send_signal(signal.SIGINT)
        assert process.wait() == -signal.SIGINT
    assert os.listdir() == [output.name]
    assert output.read_text() == "old"
