// The package's main entry.
import assert from "node:assert/strict";
import { test } from "node:test";

import { explain, fix, isUpwardPlanar, layout, svgPath, test as decide } from "upward-layout";

import {
  assertApart,
  assertNear,
  beyond,
  graphOf,
  holds,
  isOrthogonal,
  randomGraph,
  seeded,
} from "./support.js";

const K33 = graphOf("ax ay az bx by bz cx cy cz");
const byId = (list) => Object.fromEntries(list.map((item) => [item.id, item]));

test("the result has the graph's order, and the graph is left as it is", () => {
  const graph = {
    nodes: [{ id: "b", width: 80.5, height: 20 }, { id: 7 }],
    edges: [{ id: "e", source: 7, target: "b" }],
  };
  const before = structuredClone(graph);
  const { nodes, edges, width, height, crossings, verdict } = layout(graph);
  assert.deepEqual(graph, before);
  assert.deepEqual(nodes, [
    { id: "b", x: nodes[1].x, y: 82, width: 80.5, height: 20 },
    { id: 7, x: nodes[0].x, y: 18, width: 54, height: 36 },
  ]);
  assert.deepEqual([edges[0].id, edges[0].source, edges[0].flow], ["e", 7, "forward"]);
  assertNear(width, 81, 1);
  assert.deepEqual([height, crossings, verdict], [92, 0, "yes"]);
});

test("the empty graph has an empty picture", () => {
  const { nodes, edges, width } = layout({ nodes: [], edges: [] });
  assert.deepEqual([nodes, edges, width], [[], [], 0]);
});

test("edges point in the direction that is asked for", () => {
  const ways = { down: [0, 1], up: [0, -1], right: [1, 0], left: [-1, 0] };
  for (const [direction, way] of Object.entries(ways)) {
    const [a, b] = layout(graphOf("ab"), { direction }).nodes;
    assert.deepEqual([Math.sign(b.x - a.x), Math.sign(b.y - a.y)], way, direction);
  }
});

test("a curve ends on the outline, and leaves room for the arrowhead", () => {
  const nodes = [
    { id: "a", width: 60, height: 60, outline: "diamond" },
    { id: "b", width: 40, height: 40, outline: "ellipse" },
    { id: "c" },
  ];
  const edges = ["b", "c"].map((target) => ({ source: "a", target, targetArrow: 10 }));
  const result = layout({ nodes, edges });
  const [a, b] = result.nodes;
  const { curve, targetTip: tip } = result.edges[0];
  assertNear(Math.abs(curve[0].x - a.x) + Math.abs(curve[0].y - a.y), 30);
  assertNear(Math.hypot(tip.x - b.x, tip.y - b.y), 20);
  assertNear(Math.hypot(tip.x - curve.at(-1).x, tip.y - curve.at(-1).y), 10);
  assert.match(svgPath(result.edges[0]), /^M[\d.]+,[\d.]+C([\d.]+,[\d.]+ ?){3,}$/);
});

test("an edge leaves by its port", () => {
  const edges = [{ source: "a", target: "b", sourcePort: { side: "right", y: -10 } }];
  const result = layout({ ...graphOf("ab"), edges });
  const [start] = result.edges[0].curve;
  assertNear(start.x, result.nodes[0].x + 27);
  assertNear(start.y, result.nodes[0].y - 10);
});

test("nodes of one rank share a layer", () => {
  const [, b, , d] = layout({ ...graphOf("ab ac cd"), ranks: [{ nodes: ["b", "d"] }] }).nodes;
  assert.equal(b.y, d.y);
});

test("in random graphs, frames hold their members and nothing overlaps", () => {
  const below = seeded(1);
  for (let round = 0; round < 150; round++) {
    const graph = randomGraph(below);
    const result = layout(graph, { direction: ["up", "down", "left", "right"][round % 4] });
    const boxes = byId([...result.nodes, ...result.clusters]);
    const page = { ...result, x: result.width / 2, y: result.height / 2 };
    for (const { id, parent } of [...graph.nodes, ...graph.clusters]) {
      assert.ok(holds(boxes[parent] ?? page, boxes[id]), `${id} in round ${round}`);
    }
    const labels = graph.edges.flatMap(({ labelSize }, place) => {
      return labelSize ? [{ ...result.edges[place].label, ...labelSize }] : [];
    });
    assertApart([...result.nodes, ...labels]);
  }
});

test("an edge may end at a cluster, and at an empty one", () => {
  const result = layout({
    nodes: [{ id: "a" }, { id: "b", parent: "inner" }],
    clusters: [{ id: "inner", parent: "outer" }, { id: "outer" }, { id: "empty" }],
    edges: ["outer", "empty"].map((target) => ({ source: "a", target })),
  });
  const frames = byId(result.clusters);
  assert.deepEqual(Object.keys(frames), ["inner", "outer", "empty"]);
  for (const { target, curve } of result.edges) assertNear(beyond(frames[target], curve.at(-1)), 0);
});

test("a cluster may have a direction of its own", () => {
  const nodes = [{ id: "a", parent: "row" }, { id: "b", parent: "row" }, { id: "c" }];
  const clusters = [{ id: "row", direction: "right" }];
  const [a, b, c] = layout({ ...graphOf("ab bc"), nodes, clusters }).nodes;
  assert.ok(a.y === b.y && a.x < b.x && b.y < c.y);
});

test("a node may stand on its cluster's frame", () => {
  const port = { id: "b", parent: "group", onFrame: "top", width: 8, height: 8 };
  const nodes = [{ id: "a" }, port, { id: "c", parent: "group" }];
  const result = layout({ ...graphOf("ab bc"), nodes, clusters: [{ id: "group" }] });
  const [frame] = result.clusters;
  assertNear(result.nodes[1].y, frame.y - frame.height / 2, 5);
});

test("orthogonal edges have right angles only", () => {
  for (const { curve } of layout(K33, { edges: "orthogonal" }).edges) {
    assert.ok(isOrthogonal(curve));
  }
});

test("with right angles, a label lies on its edge and an arrowhead on the last stretch", () => {
  const style = { labelSize: { width: 90, height: 20 }, labelSide: "center", targetArrow: 30 };
  const graph = { ...K33, edges: K33.edges.map((edge) => ({ ...edge, ...style })) };
  for (const { curve, targetTip, label } of layout(graph, { edges: "orthogonal" }).edges) {
    assert.ok(isOrthogonal([...curve, targetTip]));
    assert.ok(curve.some(({ x }) => x === label.x));
  }
});

test("with right angles, a parent can be centred", () => {
  const [a, b, c] = layout(graphOf("ab ac"), { edges: "orthogonal", balanced: true }).nodes;
  assertNear(a.x, (b.x + c.x) / 2, 1);
});

test("an aspect staggers a wide fan", () => {
  const fan = graphOf([..."bcdefghijklmnopqrstu"].map((leaf) => `a${leaf}`).join(" "));
  const shape = ({ width, height }) => width / height;
  assert.ok(shape(layout(fan, { aspect: "1:1" })) < shape(layout(fan)) / 2);
});

test("concentrated parallel edges share a bundle", () => {
  const [one, other] = layout(graphOf("ab ab"), { concentrate: true }).edges;
  assert.ok(one.bundle !== undefined && one.bundle === other.bundle);
});

test("the fewest crossings come with their proof", () => {
  const { crossings, lowerBound } = layout(K33, { fewestCrossings: true, timeLimit: 60 });
  assert.equal(lowerBound, crossings);
  assert.ok(crossings > 0);
});

test("a layout keeps the order of an earlier one", () => {
  const orderIn = ({ nodes }) => {
    const leaves = nodes.filter(({ id }) => "bcd".includes(id));
    return leaves.sort((one, other) => one.x - other.x).map(({ id }) => id);
  };
  const earlier = layout(graphOf("ad ab ac"));
  assert.deepEqual(orderIn(layout(graphOf("ab ac ad be"), { like: earlier })), orderIn(earlier));
});

test("a no has its reason, its obstruction and its fix", () => {
  const graph = graphOf("da ab bc ca");
  assert.equal(isUpwardPlanar(graph), false);
  assert.deepEqual(explain(graph), {
    verdict: "no",
    reason: "cycle",
    message: "it has the cycle a -> b -> c -> a",
    obstruction: [1, 2, 3],
    minimal: true,
  });
  assert.equal(decide(K33).reason, "not_planar");
  const { remove } = fix(K33);
  assert.ok(isUpwardPlanar({ ...K33, edges: K33.edges.filter((_, at) => !remove.includes(at)) }));
  assert.deepEqual(decide(graphOf("ab")), { verdict: "yes", message: "" });
});

test("bad input names the node or the edge, and the next call works", () => {
  const good = graphOf("ab");
  const expected = layout(good);
  const node = (fields) => ({ ...good, nodes: [{ id: "a", ...fields }, { id: "b" }] });
  const edge = (fields) => ({ ...good, edges: [{ source: "a", target: "b", ...fields }] });
  const circle = [
    { id: "p", parent: "q" },
    { id: "q", parent: "p" },
  ];
  const cases = [
    [undefined, /the graph must be an object/],
    [{ nodes: [] }, /edges must be an array/],
    [{ nodes: [null], edges: [] }, /node at index 0/],
    [node({ id: undefined }), /node at index 0: id must be/],
    [node({ id: "b" }), /node "b": its id is taken/],
    [node({ width: NaN }), /node "a": width must be .* NaN/],
    [node({ width: "9" }), /node "a": width must be .* "9"/],
    [node({ height: -1 }), /node "a": height/],
    [node({ height: Infinity }), /node "a": height/],
    [node({ parent: "b" }), /node "a": its parent "b" is not a cluster/],
    [node({ outline: [{ x: 0, y: 0 }] }), /node "a": the number of corners/],
    [edge({ target: "z" }), /edge at index 0 \("a" -> "z"\): its target "z" is not a node/],
    [edge({ id: "e", weight: 1e9 }), /edge "e" .*: weight/],
    [edge({ labelSize: { width: 1 } }), /"a" -> "b"\): labelSize.height/],
    [edge({ sourcePort: { side: "north" } }), /"a" -> "b"\): sourcePort.side must be one of/],
    [{ ...good, clusters: circle }, /cluster "p": .* inside itself/],
    [{ ...good, ranks: [{ nodes: ["z"] }] }, /rank at index 0: its member "z"/],
    [good, /direction must be one of/, { direction: "TB" }],
    [good, /effort must be a positive number/, { effort: 0 }],
    [good, /aspect must be/, { aspect: "wide" }],
  ];
  for (const [graph, message, options] of cases) {
    assert.throws(() => layout(graph, options), { name: "Error", message });
    assert.deepEqual(layout(good), expected);
  }
});

test("a long path needs no deep stack", () => {
  const nodes = Array.from({ length: 50_000 }, (_, id) => ({ id }));
  const edges = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }));
  assert.equal(layout({ nodes, edges }).crossings, 0);
});
