"""`shapes`. The sets themselves are held against brute force in tests/core."""

from program import CYCLE, WHEEL, edge_list, upward

from bench.families import generate

TRIANGLE = "a b\na c\nc b\n"


def test_one_edge_has_one_shape():
    run = upward("shapes", "--json", "--edge", "a", "b", given="a b\n")
    assert run.object["shapes"] == [[0, 0, 1, 1, "out", "out", "in", "in"]]


def test_the_tree_of_a_triangle():
    result = upward("shapes", "--json", "--edge", "a", "b", given=TRIANGLE).object
    tree = result["tree"]
    assert result["shapes"] == tree[0]["shapes"]
    leaves = {frozenset((node["u"], node["v"])) for node in tree if node["kind"] == "Q"}
    assert leaves == {frozenset("ab"), frozenset("ac"), frozenset("bc")}
    assert sorted(child for node in tree for child in node["children"]) == [*range(1, len(tree))]
    text = upward("shapes", "--edge", "a", "b", given=TRIANGLE).text
    assert "S u=a v=b" in text
    assert "<0, 0, 1, 1, out, out, in, in>" in text


def test_a_deep_tree_stays_readable():
    edges = generate("strip", 300)
    run = upward("shapes", "--edge", *map(str, edges[0]), given=edge_list(edges))
    assert run.text.count("Q u=") == len(edges)
    assert max(map(len, run.text.splitlines())) < 120


def test_graphs_without_a_tree():
    assert upward("shapes", "--json", "--edge", "a", "b", given=CYCLE).object["shapes"] == []
    assert "K4 minor" in upward("shapes", "--edge", "p", "q", given=WHEEL).errors
    assert 'no vertex "z"' in upward("shapes", "--edge", "a", "z", given=TRIANGLE).errors
