// The extension inside the real Cytoscape, without a screen.
import assert from "node:assert/strict";
import { test } from "node:test";

import cytoscape from "cytoscape";
import upward from "upward-layout/cytoscape";

import { assertApart, graphOf, holds, overlap } from "./support.js";

cytoscape.use(upward);

function diagramOf(context, words, parents = {}) {
  const { nodes, edges } = graphOf(words);
  const groups = [...new Set(Object.values(parents))].map((id) => ({ id }));
  const items = [...groups, ...nodes.map(({ id }) => ({ id, parent: parents[id] })), ...edges];
  const cy = cytoscape({ styleEnabled: true, elements: items.map((data) => ({ data })) });
  context.after(() => cy.destroy());
  return cy;
}

const boxOf = (it) => ({ ...it.position(), width: it.outerWidth(), height: it.outerHeight() });

test("it places the nodes, and says when it has", (context) => {
  const cy = diagramOf(context, "ab ac bd cd");
  const events = [];
  cy.on("layoutstart layoutready layoutstop", ({ type }) => events.push(type));
  cy.layout({ name: "upward", stop: () => events.push("stop") }).run();
  assert.deepEqual(events.sort(), ["layoutready", "layoutstart", "layoutstop", "stop"]);
  assertApart(cy.nodes().map(boxOf));
  for (const edge of cy.edges()) assert.ok(edge.source().position().y < edge.target().position().y);
});

test("it takes our options, and those of cytoscape-dagre", (context) => {
  const cy = diagramOf(context, "ab");
  const gap = (options) => {
    cy.layout({ name: "upward", ...options }).run();
    return cy.$id("b").position().x - cy.$id("a").position().x - cy.$id("a").outerWidth();
  };
  assert.equal(gap({ direction: "right", layerGap: 70 }), 70);
  assert.equal(gap({ rankDir: "LR", rankSep: 90 }), 90);
  assert.ok(gap({ rankDir: "LR", rankSep: 90, minLen: () => 2 }) > 90);
});

test("a compound node covers its children and no others", (context) => {
  const cy = diagramOf(context, "ab ac ad be ce de", { b: "p", d: "p" });
  cy.add({ data: { source: "a", target: "p" } });
  cy.layout({ name: "upward" }).run();
  const frame = boxOf(cy.$id("p"));
  for (const node of cy.nodes(":childless")) {
    assert.ok(node.isChild() ? holds(frame, boxOf(node)) : !overlap(frame, boxOf(node)));
  }
});

test("a part is laid out alone", (context) => {
  const cy = diagramOf(context, "ab bc");
  const before = { ...cy.$id("c").position() };
  cy.elements().not("#c").layout({ name: "upward" }).run();
  assert.deepEqual(cy.$id("c").position(), before);
  assert.ok(cy.$id("a").position().y < cy.$id("b").position().y);
});

test("a long edge bends around the nodes", (context) => {
  const cy = diagramOf(context, "ad ab bc cd");
  cy.layout({ name: "upward", bendEdges: true }).run();
  const [long] = cy.edges();
  const [from, to] = [long.source().position(), long.target().position()];
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const offsets = long.numericStyle("segment-distances");
  long.numericStyle("segment-weights").forEach((weight, at) => {
    const x = from.x + (to.x - from.x) * weight - ((to.y - from.y) / length) * offsets[at];
    const y = from.y + (to.y - from.y) * weight + ((to.x - from.x) / length) * offsets[at];
    assertApart([...cy.nodes().map(boxOf), { x, y, width: 10, height: 10 }]);
  });
  assert.equal(long.style("curve-style"), "round-segments");
});
