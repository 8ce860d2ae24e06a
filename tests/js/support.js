// Graphs and checks that several tests use.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), "../..");
export const NORTH = join(ROOT, "../shared/data/north");
export const needsNorth = { skip: !existsSync(NORTH) && "the North graphs are absent" };

/** From words of two letters each: `graphOf("ab bc")`. */
export function graphOf(words) {
  const edges = words.split(" ").map(([source, target]) => ({ source, target }));
  const ids = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return { nodes: [...ids].map((id) => ({ id })), edges };
}

export function northGraphs() {
  return readdirSync(NORTH).map((name) => {
    const text = readFileSync(join(NORTH, name), "utf8");
    const nodes = [...text.matchAll(/<node id="(\w+)"/g)].map(([, id]) => ({ id }));
    const ends = [...text.matchAll(/source="(\w+)" target="(\w+)"/g)];
    return { name, nodes, edges: ends.map(([, source, target]) => ({ source, target })) };
  });
}

/** The diagrams of diagrams.md, as pairs of a name and a text. */
export function diagrams() {
  const page = readFileSync(join(ROOT, "tests/js/diagrams.md"), "utf8");
  return [...page.matchAll(/^## (.+)\n\n```mermaid\n([^`]+)```/gm)].map((it) => it.slice(1));
}

/** A function that gives whole numbers below its argument. */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

/** It has cycles, loops, parallel edges, nested clusters, labels and ports. */
export function randomGraph(below) {
  const pick = (choices) => choices[below(choices.length)];
  const sometimes = (make) => (below(4) === 0 ? make() : undefined);
  const size = () => ({ width: 10 + below(300) / 4, height: 10 + below(120) / 4 });
  const port = () => ({ side: pick(["top", "bottom", "left", "right"]) });
  const clusters = [];
  for (let count = below(4); count > 0; count--) {
    const parent = sometimes(() => pick(clusters)?.id);
    clusters.push({ id: `c${count}`, parent, labelSize: sometimes(size), padding: 4 + below(20) });
  }
  const nodes = Array.from({ length: 2 + below(16) }, (_, id) => {
    return { id: `n${id}`, ...size(), parent: pick([...clusters, {}, {}]).id };
  });
  const edges = Array.from({ length: below(1.6 * nodes.length) }, (_, id) => ({
    id: `e${id}`,
    source: pick(nodes).id,
    target: pick(nodes).id,
    labelSize: sometimes(size),
    sourcePort: sometimes(port),
    targetPort: sometimes(port),
  }));
  return { nodes, edges, clusters };
}

/** How far the point lies outside the box; negative inside it. */
export function beyond(box, { x, y }) {
  return Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2);
}

export function holds(outer, inner) {
  const room = { ...outer, width: outer.width - inner.width, height: outer.height - inner.height };
  return beyond(room, inner) <= 0.5;
}

export function overlap(one, other) {
  const both = { ...one, width: one.width + other.width, height: one.height + other.height };
  return beyond(both, other) < -0.5;
}

export function assertNear(actual, expected, tolerance = 0.5) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);
}

export function assertApart(boxes) {
  boxes.forEach((box, place) => {
    const other = boxes.slice(0, place).find((earlier) => overlap(box, earlier));
    assert.equal(other, undefined, `${JSON.stringify(box)} overlaps ${JSON.stringify(other)}`);
  });
}

export function isOrthogonal(points) {
  return points.slice(1).every(({ x, y }, at) => {
    return Math.min(Math.abs(x - points[at].x), Math.abs(y - points[at].y)) < 0.01;
  });
}
