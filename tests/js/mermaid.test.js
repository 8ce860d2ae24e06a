// The engine inside the real Mermaid, and on its own under Mermaid's check of a layout.
import assert from "node:assert/strict";
import { test } from "node:test";

import { validateLayout } from "@mermaid-js/core/layout";
import mermaid from "mermaid";
import loaders from "upward-layout/mermaid";

import { beyond, diagrams, isOrthogonal, randomGraph, seeded } from "./support.js";

const engine = await loaders[0].loader();

/** The last graph that Mermaid has asked about, and the answer. */
let last;
mermaid.registerLayoutLoaders([
  ...loaders,
  {
    name: "watched",
    loader: async () => (graph, context) => (last = { graph, model: engine(graph, context) }).model,
  },
]);

async function laidOut(text, config = {}, options = {}) {
  mermaid.initialize({ layout: "watched", ...config });
  last = undefined;
  await mermaid.render("diagram", text, options);
  assert.deepEqual(validateLayout(last.graph, last.model), []);
  return last;
}

test("`layout: upward` in a diagram's front matter picks the engine", async () => {
  mermaid.initialize({});
  const text = "flowchart TD\n a --> b & c\n b & c --> d\n a --> d";
  const ours = await mermaid.render("diagram", `---\nconfig:\n  layout: upward\n---\n${text}`);
  const paths = ({ svg }) => svg.match(/ d="[^"]+"/g);
  assert.deepEqual(ours.warnings, []);
  assert.notDeepEqual(paths(ours), paths(await mermaid.render("diagram", text)));
});

for (const [name, text] of diagrams()) {
  test(`${name} is valid with each kind of routing`, async () => {
    for (const curve of ["rounded", "basis", "linear"]) {
      const { graph, model } = await laidOut(text, { curve });
      for (const { id, target } of graph.edges) {
        // Mermaid turns an arrowhead as the last stretch runs, so that must come from outside.
        const [before, end] = model.edges.get(id).points.slice(-2);
        const box = model.nodes.get(target) ?? model.groups.get(target);
        assert.ok(Math.hypot(end.x - before.x, end.y - before.y) > 1, id);
        assert.ok(beyond(box, before) > beyond(box, end) - 0.01, id);
      }
      if (graph.routing !== "stepped") continue;
      for (const [id, { points }] of model.edges) assert.ok(isOrthogonal(points), id);
    }
  });
}

test("a group keeps its direction, unless an edge crosses its frame", async () => {
  const group = "flowchart TB\n subgraph g\n direction LR\n a --> b\n end\n";
  const own = (await laidOut(`${group} g --> c`)).model.nodes;
  assert.ok(own.get("a").y === own.get("b").y && own.get("a").x < own.get("b").x);
  const crossed = (await laidOut(`${group} b --> c`)).model.nodes;
  assert.ok(crossed.get("a").y < crossed.get("b").y);
});

test("edges of groups end on their frames", async () => {
  const text = "flowchart TB\n subgraph g\n a --> b\n end\n c --> g\n g --> g\n g --> b";
  const { graph, model } = await laidOut(text);
  for (const { id, source, target } of graph.edges) {
    const { points } = model.edges.get(id);
    if (source === "g") assert.ok(Math.abs(beyond(model.groups.get("g"), points[0])) < 0.5, id);
    if (target === "g") assert.ok(Math.abs(beyond(model.groups.get("g"), points.at(-1))) < 0.5, id);
  }
});

test("a title stays in the middle when an edge ends on the frame above it", async () => {
  const text = "flowchart TB\n subgraph g [Title]\n direction LR\n a --> b --> c\n end\n d --> g";
  const frame = (await laidOut(text)).model.groups.get("g");
  assert.ok(Math.abs(frame.title.x - frame.x) < 1);
});

test("a label does not hide its loop", async () => {
  const { graph, model } = await laidOut("flowchart TB\n a -->|again| a");
  const [{ id, label }] = graph.edges;
  const loop = model.edges.get(id);
  for (const point of loop.points) assert.ok(beyond({ ...loop.label, ...label }, point) > 0);
});

test("a row that is too long for its room is turned", async () => {
  const { graph } = await laidOut("flowchart LR\n a --> b --> c --> d --> e --> f");
  const narrow = { ...graph, availableWidth: 300 };
  const model = engine(narrow);
  assert.deepEqual([model.direction, validateLayout(narrow, model)], ["TB", []]);
});

test("random graphs are valid", () => {
  const below = seeded(4);
  const pick = (choices) => choices[below(choices.length)];
  const directions = ["TB", "BT", "LR", "RL"];
  const endLabel = () => (below(4) === 0 ? { width: 10 + below(50), height: 18 } : undefined);
  for (let round = 0; round < 300; round++) {
    const { nodes, edges, clusters } = randomGraph(below);
    const end = (id) => (below(8) === 0 ? pick([...clusters, { id }]).id : id);
    const graph = {
      direction: pick(directions),
      routing: pick(["curved", "stepped", "straight"]),
      spacing: { node: pick([50, 10]), rank: pick([50, 20]), edge: 20 },
      diagramPadding: pick([0, 8]),
      nodes: nodes.map((node) => ({ ...node, shape: pick(["rect", "diam", "circle"]) })),
      groups: clusters.map(({ id, parent, labelSize }) => ({
        id,
        parent,
        title: labelSize,
        titlePosition: pick([undefined, "top-left", "bottom-center"]),
        padding: { top: 16, right: 20, bottom: 20, left: 20 },
        direction: pick([undefined, ...directions]),
      })),
      edges: edges.map(({ id, source, target, labelSize }) => ({
        id,
        source: end(source),
        target: end(target),
        minLen: pick([1, 1, 1, 2]),
        label: labelSize,
        startLabel: endLabel(),
        endLabel: endLabel(),
      })),
    };
    const before = structuredClone(graph);
    assert.deepEqual(validateLayout(graph, engine(graph)), [], `round ${round}`);
    assert.deepEqual(graph, before);
  }
});
