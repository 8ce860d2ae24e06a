// Each test runs twice: on dagre itself, which shows that the test is right, and on our stand-in.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describe, test } from "node:test";

import real from "@dagrejs/dagre";
import ours, * as named from "upward-layout/dagre";

import { assertApart, assertNear, beyond, graphOf, holds, seeded } from "./support.js";

function laidOut(dagre, words, settings = {}, edgeLabel = {}) {
  const g = new dagre.graphlib.Graph({ multigraph: true, compound: true }).setGraph(settings);
  const { nodes, edges } = graphOf(words);
  for (const { id } of nodes) g.setNode(id, { width: 60, height: 40, label: id });
  edges.forEach(({ source, target }, at) => g.setEdge(source, target, { ...edgeLabel }, `${at}`));
  return dagre.layout(g);
}

const firstEdge = (g) => g.edge(g.edges()[0]);

for (const [name, dagre] of Object.entries({ real, ours })) {
  describe(name, () => {
    test("rankdir, in any case", () => {
      const ways = { TB: [0, 1], bt: [0, -1], LR: [1, 0], rl: [-1, 0] };
      for (const [rankdir, way] of Object.entries(ways)) {
        const g = laidOut(dagre, "ab", { rankdir });
        const [a, b] = [g.node("a"), g.node("b")];
        assert.deepEqual([Math.sign(b.x - a.x), Math.sign(b.y - a.y)], way);
      }
    });

    test("gaps and margins, also as text or in capitals", () => {
      const g = laidOut(dagre, "ab ac", { nodeSep: 70, ranksep: "90", marginx: 7, marginy: 11 });
      assert.equal(Math.abs(g.node("c").x - g.node("b").x), 60 + 70);
      assert.deepEqual([g.node("a").y, g.node("b").y], [11 + 20, 11 + 40 + 90 + 20]);
      assert.deepEqual([g.graph().width, g.graph().height], [14 + 190, 22 + 170]);
    });

    test("edgesep", () => {
      const reach = (edgesep) => {
        const g = laidOut(dagre, "ab ad ac bd cd", { edgesep });
        return Math.abs(g.node("c").x - g.node("b").x);
      };
      assert.ok(reach(200) > reach(10) + 40);
    });

    test("rank, order and minlen", () => {
      const g = laidOut(dagre, "ab ac", {}, { minlen: 2 });
      const [a, b, c] = g.nodes().map((id) => g.node(id));
      assert.deepEqual([a.rank, b.rank, c.rank], [0, 4, 4]);
      assert.deepEqual([b.order, c.order], b.x < c.x ? [0, 1] : [1, 0]);
      assert.ok(b.y - a.y > 40 + 50);
    });

    test("a heavy edge stays short", () => {
      const rankWithHeavy = (...edge) => {
        const g = laidOut(dagre, "ax xe ab bc cd de");
        g.edge(...edge).weight = 20;
        return dagre.layout(g, { useDynamic: false }).node("x").rank;
      };
      assert.deepEqual([rankWithHeavy("a", "x", "0"), rankWithHeavy("x", "e", "1")], [2, 6]);
    });

    test("labelpos and labeloffset", () => {
      for (const [labelpos, offset] of Object.entries({ l: -45, c: 0, r: 45 })) {
        const g = laidOut(dagre, "ab", {}, { width: 50, height: 20, labelpos, labeloffset: 20 });
        const { x, y, points } = firstEdge(g);
        assertNear(x - points[1].x, offset, 1);
        assert.ok(g.node("a").y + 30 <= y && y <= g.node("b").y - 30);
      }
      assert.equal("x" in firstEdge(laidOut(dagre, "ab")), false);
    });

    test("parallel edges have lines of their own", () => {
      const g = laidOut(dagre, "ab ab ba");
      assert.equal(new Set(g.edges().map((key) => g.edge(key).points[1].x)).size, 3);
    });

    test("random compound graphs", () => {
      const below = seeded(3);
      for (let round = 0; round < 40; round++) {
        const g = new dagre.graphlib.Graph({ compound: true });
        g.setGraph({ rankdir: ["TB", "BT", "LR", "RL"][round % 4] });
        g.setNode("outer", {}).setNode("inner", {}).setParent("inner", "outer");
        const ids = [..."abcdefghij"];
        for (const id of ids) {
          g.setNode(id, { width: 20.5 + below(80), height: 20 + below(30) });
          g.setParent(id, id === "a" ? "inner" : [undefined, "inner", "outer"][below(3)]);
        }
        for (let count = 0; count < 12; count++) {
          const [v, w] = [ids[below(10)], ids[below(10)]];
          if (v !== w) g.setEdge(v, w, {});
        }
        dagre.layout(g);
        assertApart(ids.map((id) => g.node(id)));
        for (const id of g.nodes().filter((it) => g.parent(it))) {
          assert.ok(holds(g.node(g.parent(id)), g.node(id)), `${id} in round ${round}`);
        }
        for (const key of g.edges()) {
          const { points } = g.edge(key);
          assert.ok(points.length >= 3);
          assertNear(beyond(g.node(key.v), points[0]), 0, 1e-6);
          assertNear(beyond(g.node(key.w), points.at(-1)), 0, 1e-6);
        }
      }
    });

    test("a cluster with a rankdir of its own", () => {
      const g = laidOut(dagre, "ab cd");
      g.setNode("row", { rankdir: "LR" }).setParent("a", "row").setParent("b", "row");
      dagre.layout(g);
      assert.ok(g.node("a").y === g.node("b").y && g.node("a").x < g.node("b").x);
    });

    test("nodes without a size or a label", () => {
      const g = new dagre.graphlib.Graph().setGraph({}).setDefaultEdgeLabel(() => ({}));
      g.setNode("a", {}).setEdge("a", "b");
      assert.equal(dagre.layout(g).graph().height, 50);
    });
  });
}

test("we write the fields that dagre writes, and no others", () => {
  const keysOf = (dagre) => {
    const g = laidOut(dagre, "ab bc ac", {}, { width: 30, height: 10 });
    return [g.graph(), g.node("b"), firstEdge(g)].map((label) => Object.keys(label).sort());
  };
  assert.deepEqual(keysOf(ours), keysOf(real));
});

test("it is imported and required as dagre is, and takes dagre's own graphs", () => {
  const required = createRequire(import.meta.url)("upward-layout/dagre");
  for (const exported of [named, required]) {
    assert.equal(exported.layout, ours.layout);
    assert.equal(exported.Graph, ours.graphlib.Graph);
  }
  assert.equal(laidOut({ ...ours, graphlib: real.graphlib }, "ab").node("b").y, 110);
});

test("a loop leaves its node and comes back", () => {
  const g = laidOut(ours, "aa");
  const distances = firstEdge(g).points.map((point) => beyond(g.node("a"), point));
  assert.deepEqual([distances[0], distances.at(-1)], [0, 0]);
  assert.ok(Math.max(...distances) > 5);
});

test("bad input names the node or the edge", () => {
  const g = laidOut(ours, "ab");
  g.node("b").width = NaN;
  assert.throws(() => ours.layout(g), /node "b": width/);
  assert.throws(() => laidOut(ours, "ab", {}, { minlen: -1 }), /"a" -> "b"\): minlen/);
});
