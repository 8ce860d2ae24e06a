"""Verdicts and their proofs."""

import pickle
import signal
import threading

import networkx as nx
import pytest
from samples import CAGE, DIAMOND, K33, WHEEL, slow_to_explain

import upward
from bench.families import FAMILIES, generate


@pytest.mark.parametrize("family", FAMILIES)
def test_families_have_their_known_verdict(family):
    assert upward.is_upward_planar(generate(family, 500)) is not family.endswith("-no")


@pytest.mark.parametrize("family", ["nested", "cactus", "hearts", "mesh"])
def test_networkx_accepts_the_embedding_as_planar(family):
    graph = nx.DiGraph(generate(family, 200))
    verdict, embedding = upward.check_upward_planarity(graph)
    assert verdict is True
    assert embedding.nodes == tuple(graph)
    clockwise = {}
    for node in graph:
        assert sorted(embedding.incoming(node)) == sorted(graph.in_edges(node))
        assert sorted(embedding.outgoing(node)) == sorted(graph.out_edges(node))
        above = [target for _, target in embedding.outgoing(node)]
        below = [source for source, _ in embedding.incoming(node)]
        clockwise[node] = above + below[::-1]
    rotation = nx.PlanarEmbedding()
    rotation.set_data(clockwise)
    rotation.check_structure()


@pytest.mark.parametrize(
    ("edges", "reason"),
    [
        ([("a", "b"), ("b", "a")], "cycle"),
        ([("a", "a")], "cycle"),
        (K33, "not-planar"),
        (WHEEL, "no-upward-embedding"),
    ],
)
def test_the_obstruction_leaves_out_innocent_edges(edges, reason):
    verdict, obstruction = upward.check_upward_planarity([("root", edges[0][0]), *edges])
    assert verdict is False
    assert (obstruction.edges, obstruction.reason, obstruction.minimal) == (edges, reason, True)


def test_the_description_uses_the_callers_names():
    _, obstruction = upward.check_upward_planarity([("Zoë", 7), (7, "Zoë")])
    assert obstruction.description == "it has the cycle Zoë -> 7 -> Zoë"


def test_an_outer_edge_is_honoured():
    assert upward.is_upward_planar(CAGE, outer_edge=(0, 1))
    assert not upward.is_upward_planar(CAGE, outer_edge=(3, 4))
    assert (3, 4) in upward.check_upward_planarity(CAGE, outer_edge=(3, 4))[1].edges


@pytest.mark.parametrize("edge", [(1, 0), (0, "nowhere")])
def test_an_outer_edge_must_exist(edge):
    with pytest.raises(ValueError, match="has no edge"):
        upward.is_upward_planar(CAGE, outer_edge=edge)


@pytest.mark.parametrize("call", [upward.is_upward_planar, upward.check_upward_planarity])
def test_a_time_limit_raises_and_never_guesses(call):
    with pytest.raises(upward.TimeLimitError):
        call(generate("mesh", 10_000), time_limit=0)


@pytest.mark.parametrize("seconds", [-1, float("nan")])
def test_a_time_limit_must_be_a_duration(seconds):
    with pytest.raises(ValueError, match="time_limit"):
        upward.is_upward_planar(DIAMOND, time_limit=seconds)


def test_a_no_stands_when_the_time_limit_ends_the_shrinking():
    edges = generate("spirals-no", 600)  # decided before the first look at the clock
    verdict, obstruction = upward.check_upward_planarity(edges, time_limit=0)
    assert (verdict, obstruction.minimal) == (False, False)
    assert not upward.is_upward_planar(obstruction.edges)


def test_other_threads_run_and_ctrl_c_is_heard_during_a_call():
    # Five rounds between a thread and the signal handler fit into a native call only if the call
    # both lets go of the GIL and looks for signals.
    graph, rounds = slow_to_explain(), []
    answered, over = threading.Semaphore(0), threading.Event()

    def handle(_number, frame):
        if frame.f_code.co_name == "run":
            rounds.append(frame)
        if len(rounds) == 5:
            raise KeyboardInterrupt
        answered.release()

    def press():
        while not over.wait(0.01):
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
            answered.acquire()

    previous = signal.signal(signal.SIGINT, handle)
    presser = threading.Thread(target=press)
    presser.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            upward.check_upward_planarity(graph, time_limit=30)
    finally:
        over.set()
        answered.release()
        presser.join()
        signal.signal(signal.SIGINT, previous)


def test_proofs_survive_pickling():
    graph = nx.MultiDiGraph(DIAMOND * 2)
    _, embedding = upward.check_upward_planarity(graph)
    copy = pickle.loads(pickle.dumps(embedding))
    for node in graph:
        assert copy.incoming(node) == embedding.incoming(node)
        assert copy.outgoing(node) == embedding.outgoing(node)
    assert len(copy.outgoing("s")) == 4
    no = upward.check_upward_planarity(WHEEL)
    assert pickle.loads(pickle.dumps(no)) == no


def test_fix_names_the_edges_to_remove_by_their_keys():
    graph = nx.MultiDiGraph([("a", "b"), ("b", "a"), ("a", "b"), ("b", "c")])
    assert upward.fix(graph) == upward.Fix(remove=[("b", "a", 0)], minimal=True)
    assert upward.fix(graph, outer_edge=("b", "a")).remove == [("a", "b", 0), ("a", "b", 1)]
    assert upward.fix([("a", "b")]) == upward.Fix(remove=[], minimal=True)
