// The package beside the native build, whose folder is that of the program in $UPWARD.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { build } from "esbuild";
import { layout } from "upward-layout";

import { needsNorth, NORTH, northGraphs, randomGraph, ROOT, seeded } from "./support.js";

const UPWARD = process.env.UPWARD ?? join(ROOT, "build-test/upward");

/** The package's own `layout`, with its request answered by the native build. */
async function nativeLayout() {
  const contents = ["numbering", "request", "reply"].map((it) => `export * from "./${it}.js";`);
  const { outputFiles } = await build({
    stdin: { contents: contents.join(""), resolveDir: join(ROOT, "bindings/js/src") },
    bundle: true,
    format: "esm",
    write: false,
  });
  const source = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
  const { Numbering, request, Reply } = await import(source);
  return (graph, options) => {
    const numbering = new Numbering(graph);
    const input = request("layout", numbering, options);
    const reply = execFileSync(join(dirname(UPWARD), "native_call"), { input });
    return new Reply(new Uint8Array(reply), numbering).layout();
  };
}

/** Curves may differ in their last digits, as each C library has its own `hypot` and `atan2`. */
function firstDifference(one, other, path = "result") {
  if (typeof one === "number") return Math.abs(one - other) < 0.01 ? undefined : path;
  if (typeof one !== "object" || typeof other !== "object") return one === other ? undefined : path;
  for (const key of Object.keys({ ...one, ...other })) {
    const found = firstDifference(one[key], other[key], `${path}.${key}`);
    if (found) return found;
  }
}

test("North has the coordinates that the command gives", needsNorth, () => {
  const graphs = northGraphs();
  const files = graphs.map(({ name }) => join(NORTH, name));
  const output = execFileSync(UPWARD, ["untangle", "--json", ...files], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
  const drawings = output.trim().split("\n").map(JSON.parse);
  const differing = graphs.filter((graph, place) => {
    const { vertices, edges, crossings } = drawings[place];
    const ours = layout({ nodes: vertices, edges: graph.edges });
    // The page may have grown around a curve, which moves its origin.
    const [dx, dy] = ["x", "y"].map((axis) => ours.nodes[0][axis] - vertices[0][axis]);
    const pairs = (points) => points.map(({ x, y }) => [x - dx, y - dy]);
    return firstDifference(
      [ours.crossings, pairs(ours.nodes), ours.edges.map(({ points }) => pairs(points))],
      [crossings, vertices.map(({ x, y }) => [x, y]), edges.map(({ points }) => points)],
    );
  });
  assert.deepEqual(
    differing.map(({ name }) => name),
    [],
  );
});

test("clusters, labels and ports get the coordinates of the native build", async () => {
  const layOutNatively = await nativeLayout();
  const below = seeded(2);
  const differences = [];
  for (let round = 0; round < 240; round++) {
    const graph = randomGraph(below);
    const options = {
      direction: ["up", "down", "left", "right"][round % 4],
      edges: ["curved", "polyline", "orthogonal"][round % 3],
      allowCrossings: round % 5 === 0,
    };
    const found = firstDifference(layout(graph, options), layOutNatively(graph, options));
    if (found) differences.push(`round ${round}: ${found}`);
  }
  assert.deepEqual(differences, []);
});
