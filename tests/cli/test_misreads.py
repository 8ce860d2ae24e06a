"""Ordinary files that are easy to misread: each gets the right graph, or a warning."""

import unicodedata

import pytest
from program import DATA, edges_read, read, refusal, upward, write

REPORTS = DATA / "reports"
PATH = [("a", "b"), ("b", "c")]


def edges_and_warnings(text, *flags):
    run = upward("test", "--only", "yes", *flags, given=text)
    return [(edge["source"], edge["target"]) for edge in run.object["edges"]], run.errors


@pytest.mark.parametrize(
    ("name", "vertices", "edges", "reason"),
    [
        ("mermaid-semicolon.mmd", 3, 2, None),
        ("mermaid-state.mmd", 3, 2, None),
        ("mermaid-amp-cycle.mmd", 3, 3, "cycle"),
        ("mermaid-label-cycle.mmd", 2, 2, "cycle"),
        ("elk.json", 2, 1, None),
        ("pairs.json", 3, 2, None),
        ("hash-tags.csv", 3, 3, "cycle"),
        ("hash-in-name.csv", 4, 3, None),
        ("no-id.gml", 3, 1, None),
    ],
)
def test_reported_files(name, vertices, edges, reason):
    path = REPORTS / name
    for run in upward("test", "--json", path), upward("test", "--json", given=path.read_bytes()):
        found = run.object
        assert (found["vertices"], found["edges"], found.get("reason")) == (vertices, edges, reason)
        assert (run.code, run.errors) == (1 if reason else 0, "")


def test_named_entities():
    assert "α→€ (a) -> β (b)" in upward("test", REPORTS / "entities.dot").text
    acyclic = (REPORTS / "entities.dot").read_text().replace("b->a", "b")
    assert "α→€" in upward("draw", "-T", "graphml", given=acyclic).text
    assert read(given='graph [ directed 1 node [ id 1 label "&Omega;&hellip;&amp;lt;" ] ]')[0] == [
        "Ω…&lt;"
    ]


def test_a_dot_name_is_shown_as_graphviz_shows_it():
    assert edges_read(given=r'digraph { "&alpha;" -> "two\nlines" }') == [("α", "two\nlines")]


@pytest.mark.parametrize(
    "text",
    [
        "| from | to |\n|---|:--:|\n| a | b |\n| b | c |\n",
        "source | target\n--- | ---\na | b\nb | c\n",
        "a-.->b\nb ----> c\n",
    ],
)
def test_rules_and_arrows_are_no_names(text):
    assert read(given=text) == (["a", "b", "c"], PATH)


@pytest.mark.parametrize("above", ["mermaid\n", "My chart\n\n", "// note\n"])
def test_mermaid_below_other_text(above):
    message = refusal(given=above + "graph TD\n  a --> b\n")
    assert message.startswith(f"<stdin>:{len(above.splitlines()) + 1}: a Mermaid diagram starts")


def test_a_message_gives_the_text_of_a_record():
    assert (
        '"top: count" (n1) -> "step: add one" (n2)'
        in upward("test", REPORTS / "record-message.dot").text
    )


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
@pytest.mark.parametrize(
    "edges",
    [
        [("a", "#ml"), ("#ml", "#ai"), ("#db", "a")],
        [("#ff0000", "#00ff00"), ("#00ff00", "#0000ff")],
        [("%1", "%2"), ("%2", "%add"), ("%entry", "%1")],
        [("step #1", "step #2"), ("step #2", "50% done")],
        [("step #A", "step #B"), ("step #B", "end")],
        [("x", "my #tag"), ("my #tag", "y")],
    ],
)
@pytest.mark.parametrize("header", [False, True])
def test_signs_in_names(edges, separator, header):
    rows = [("source", "target")] * header + edges
    text = "# A true comment, at the top\n" + "".join(separator.join(row) + "\n" for row in rows)
    assert edges_and_warnings(text) == (edges, "")


@pytest.mark.parametrize("text", ["%1 %2\n%2 %3\n", "a #b\n#b c\n", "a -> #b\n#b -> c\n"])
def test_signs_in_names_between_blanks_and_arrows(text):
    [(_, middle), (same, _)] = edges_read(given=text)
    assert middle == same


@pytest.mark.parametrize(
    "text",
    [
        "# made by hand, in May\na,b\n# b,a\nb,c # the last, for now\n",
        "#made by hand, in May\na,b\nb,c\n",
        "#source,target\na,b\nb,c\n",
        "#exported,2024\nsource,target\na,b\n## part two\nb,c\n",
        "# FromNodeId\tToNodeId\na\tb\nb\tc\n",
        "% asym unweighted\n%2 3\na b\n#b a\nb c #note\n",
        'a,b\n# he said,"no\nb,c\n',
        "a,b\xa0#\xa0from\xa0a\xa0page\nb,c\n",
        '"# FromNodeId"\t"ToNodeId"\n"a"\t"b"\n"b"\t"c"\n',
        "a,b,1 #first\nb,c,2\n",
        "a -> b\n#b -> a\nb -> c\n",
    ],
)
def test_true_comments(text):
    assert edges_and_warnings(text) == (PATH, "")


@pytest.mark.parametrize(
    ("text", "rule", "as_comment", "as_name"),
    [
        ("a,b\n#b,a\n", "spaced", [("a", "b")], [("a", "b"), ("#b", "a")]),
        ("source,target\n#ml,a\na,b\n", "spaced", [("a", "b")], [("#ml", "a"), ("a", "b")]),
        ("a,b #todo\nb,c\n", "spaced", PATH, [("a", "b #todo"), ("b", "c")]),
        ("a,b\nb,c #ok\n", "spaced", PATH, [("a", "b"), ("b", "c #ok")]),
        ("a,b\nRoom # 5,b\n", "never", [("a", "b")], [("a", "b"), ("Room # 5", "b")]),
        ("a b\nb #ml\n", "spaced", [("a", "b")], [("a", "b"), ("b", "#ml")]),
    ],
)
def test_an_unclear_sign_gets_a_warning_whose_advice_works(text, rule, as_comment, as_name):
    edges, warning = edges_and_warnings(text)
    assert edges in (as_comment, as_name)
    assert f"--comments {rule}" in warning
    assert "--comments always" in warning
    assert edges_and_warnings(text, "--comments", rule) == (as_name, "")
    assert edges_and_warnings(text, "--comments", "always") == (as_comment, "")


@pytest.mark.parametrize(
    "text",
    [
        "```\na b\nb c\n```\n",
        "\n~~~csv\nsource,target\na,b\nb,c\n~~~\n\n",
        "```text\na -> b\nb -> c\n",
        "```\ndigraph { a -> b -> c }\n```",
        '```json\n[["a", "b"], ["b", "c"]]\n```',
        '<p align="center">Hi</p>\n\n```sh\nmake it\n```\n\n'
        '- A 5" disk:\n  ````mermaid\n  graph TD\n  a-->b-->c\n  ````\n',
    ],
)
def test_a_code_fence_is_no_part_of_the_graph(text):
    assert read(given=text) == (["a", "b", "c"], PATH)
    assert upward("test", given=text).errors == ""


def test_text_around_a_plain_fence_gets_a_warning():
    edges, warning = edges_and_warnings("The edges:\n```\na b\nb c\n```\n")
    assert edges == PATH
    assert ":1: warning: this is read as Markdown" in warning


def test_each_diagram_of_a_page_is_a_graph_with_its_own_lines():
    write(
        "page.md",
        "```mermaid\ngraph TD\na-->b\n```\n\n```mermaid\ngantt\n```\n"
        "```dot\ndigraph { a -> }\n```\n",
    )
    run = upward("test", "page.md")
    assert (run.code, run.text.count("yes")) == (2, 1)
    assert 'page.md:7: this is a Mermaid "gantt"' in run.errors
    assert "page.md:10: DOT needs" in run.errors


def test_a_fence_inside_a_string_is_text():
    assert edges_read(given='source,target,note\na,b,"x\n```\ny z\n```\n"\nb,c,\n') == PATH
    assert edges_read(given="digraph { a -> b -> c [label=<\n```\n>] }") == PATH


@pytest.mark.parametrize(
    "row", ["Total,,3", "TOTAL,2,3", 'Grand Total,,"1,234"', ",Sum:,3", "Total"]
)
def test_a_row_of_totals_gets_a_warning(row):
    errors = upward("test", given=f"source,target,weight\na,b,1\nb,c,2\n{row}\n").errors
    assert ":4: warning: " in errors
    assert "sums a spreadsheet" in errors


def test_a_vertex_may_be_named_total():
    assert upward("test", given="price,total\ntotal,42\nsum,price\n").errors == ""


@pytest.mark.parametrize(
    "form",
    [
        "{},x\nx,{}\n",
        'digraph {{ "{}" -> x -> "{}" }}',
        '[["{}", "x"], ["x", "{}"]]',
        "graph TD\n{} --> x --> {}",
    ],
)
@pytest.mark.parametrize("name", ["Zürich", "한글"])
def test_names_that_differ_only_in_normalization(form, name):
    run = upward("test", "--json", given=form.format(name, unicodedata.normalize("NFD", name)))
    assert run.object["vertices"] == 3
    assert "are two vertices, as Unicode has two ways" in run.errors


@pytest.mark.parametrize(
    "text",
    [
        "New York,x\nx,New\xa0York\n",
        '[["a", "x"], ["x", "a "]]',
        "a x\nx a\u200b\n",
        "1,2.0\n2,3.0\n",
    ],
)
def test_other_names_that_were_likely_meant_as_one(text):
    assert "are two vertices" in upward("test", given=text).errors


def test_case_and_width_make_different_names():
    run = upward("test", "--json", given="a,A\nA,\uff21\n\uff21,e\u0301\n")
    assert (run.object["vertices"], run.errors) == (4, "")


@pytest.mark.parametrize(
    ("text", "bad_advice"),
    [
        ("*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n", "--from"),
        (",a,b,c\na,0,1,1\nb,0,0,1\nc,0,0,0\n", "--columns"),
        ("a -- yes --> b\n", "--assume-directed"),
        ("% bip unweighted\n1 1\n", "--assume-directed"),
        ("a[Start] --> b\nb --> a\n", "--separator"),
    ],
)
def test_no_flag_is_offered_that_would_misread(text, bad_advice):
    assert bad_advice not in refusal(given=text)


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("a,b\nb,c\nc a\n", ["--separator", "comma"]),
        ("a(Start) --> b\nb --> a\n", []),
        ("a --> b & c\n", []),
        ('[["source", "target"], ["a", "b"]]', []),
    ],
)
def test_a_likely_misread_is_never_silent(text, flags):
    assert "warning" in upward("test", *flags, given=text).errors
