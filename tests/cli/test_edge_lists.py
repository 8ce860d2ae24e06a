"""Tables that are edge lists, and tables that only look like one."""

import pytest
from program import edges_read, read, refusal, upward

PATH = [("a", "b"), ("b", "c")]


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c\n",
        "  a \t b  \n\n b\tc # note\n",
        "a,b\nb,c\n",
        "a, b\nb, c\n",
        "a;b\n;\nb;c\n",
        '"a","b"\n"b","c"\n',
        "sep=;\na;b\nb;c\n",
        "% KONECT\n% 2 3\na b 1 1234\nb c 1 1235\n",
        "a -> b\nb --> c\n",
        "a -> b -> c\n",
        "a->b;\nb->c;\n",
        "a b 0.5\nb c -2e3\n",
        "source,target\na,b\nb,c\n",
        "FROM TO\na b\nb c\n",
        "Target;Weight;Source\nb;1;a\nc;2;b\n",
        "to,from\nb,a\nc,b\n",
        "src_id\tdst_id\na\tb\nb\tc\n",
        "My graph\n\nSource,Target\na,b\nb,c\n",
        "My graph,,\n,,\nsource,target,label\na,b,x\nb,c,y\n",
        "source,target\na,b\nsource,target\nb,c\n",
        ",source,target\n0,a,b\n1,b,c\n",
    ],
)
def test_ways_to_write_a_path(text):
    assert read(given=text) == (["a", "b", "c"], PATH)


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("New York,Boston\n", [("New York", "Boston")]),
        ("New York\tLos Angeles\n", [("New York", "Los Angeles")]),
        ("Doe, Jane;Roe, Jim\n", [("Doe, Jane", "Roe, Jim")]),
        ('"a,b","say ""c"""\n', [("a,b", 'say "c"')]),
        ('"two\nlines",b\n', [("two\nlines", "b")]),
        ("7 007\n007 07\n", [("7", "007"), ("007", "07")]),
        ("C# F#\n", [("C#", "F#")]),
        ("(0, 0) (0, 1) {}\n", [("(0, 0)", "(0, 1)")]),
        ("start end\n", [("start", "end")]),
        ("source a\na sink\n", [("source", "a"), ("a", "sink")]),
    ],
)
def test_names(text, edges):
    assert edges_read(given=text) == edges


@pytest.mark.parametrize(
    ("text", "line", "flags", "edges"),
    [
        ("a b c\nb c\n", 1, ["--columns", "1,2"], PATH),
        ("0 1 2\n1 3 4\n", 1, ["--columns", "1,2"], [("0", "1"), ("1", "3")]),
        ("a: b\nb: c\n", 1, ["--columns", "1,2"], [("a:", "b"), ("b:", "c")]),
        ("job,needs\n1,2\n2,3\n", 1, ["--header"], [("1", "2"), ("2", "3")]),
        ("job,needs\n1,2\n2,3\n", 1, ["--columns", "needs,job"], [("2", "1"), ("3", "2")]),
        ("from to\nto c\n", 1, ["--no-header"], [("from", "to"), ("to", "c")]),
        ("0,0 0,1\n", 1, ["--separator", "blank"], [("0,0", "0,1")]),
        ("a,b\nb,c\nc d\n", 3, ["--separator", "comma"], PATH),
    ],
)
def test_a_refusal_names_the_flag_that_settles_it(text, line, flags, edges):
    message = refusal(given=text)
    assert message.startswith(f"<stdin>:{line}: ")
    assert flags[0] in message
    assert edges_read(*flags, given=text) == edges


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0 1 1\n0 0 1\n0 0 0\n", "adjacency matrix"),
        (",a,b,c\na,0,1,1\nb,0,0,1\nc,0,0,0\n", "adjacency matrix"),
        ("a b c d\nb d\nc d\nd\n", "adjacency list"),
        ("a: b, c\nb: d, e\n", "adjacency list"),
        ("a [b, c]\nb [d]\n", "adjacency list"),
        ("*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n", "Pajek"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n", "Matrix Market"),
        ("a[Start] --> b\nb --> a\n", "flowchart TD"),
        ("a <- b\n", "point to the right"),
        ("a -> b\nb ->\n", "points at nothing"),
        ('a,"b\nc,d\n', "never closed"),
    ],
)
def test_other_tables_are_refused(text, cause):
    assert cause in refusal(given=text)


@pytest.mark.parametrize(
    ("text", "edges", "flag"),
    [("3 3\n1 2\n2 3\n1 3\n", 4, "--header"), ("1 2 50\n2 3 7\n", 2, "--columns")],
)
def test_an_unlikely_second_meaning_gets_a_warning(text, edges, flag):
    run = upward("test", "--json", given=text)
    assert run.object["edges"] == edges
    assert "warning" in run.errors
    assert flag in run.errors
