// The package's main entry. Every call is synchronous, and bad input throws an `Error` that names
// the node or the edge.
import packed from "layout.wasm";

import * as check from "./checks.js";
import { load } from "./module.js";
import { Numbering } from "./numbering.js";
import { Reply } from "./reply.js";
import { request, type Call } from "./request.js";
import type {
  ExplainResult,
  FixResult,
  Graph,
  Layout,
  Limits,
  Options,
  PlacedEdge,
  TestResult,
} from "./types.js";

export type * from "./types.js";

const answer = load(packed);

function ask(call: Call, graph: Graph, options: Options): Reply {
  const numbering = new Numbering(graph);
  if (call !== "layout") {
    check.each("edge", graph.edges, ({ source, target }) => {
      numbering.vertex("source", source);
      numbering.vertex("target", target);
    });
  }
  return new Reply(answer(request(call, numbering, options)), numbering);
}

/**
 * Draws any digraph in layers, with few crossings. An upward planar one gets none, unless the
 * options or its clusters and ports force one. The graph is left as it is.
 */
export function layout(graph: Graph, options: Options = {}): Layout {
  return ask("layout", graph, options).layout();
}

/** Whether the graph can be drawn with every edge along the flow, and no crossing. */
export function isUpwardPlanar(graph: Graph): boolean {
  return test(graph).verdict === "yes";
}

/** The verdict, and the reason for a no. Only the nodes and the ends of the edges count. */
export function test(graph: Graph, limits: Limits = {}): TestResult {
  return ask("test", graph, limits).verdict();
}

/** As `test`, with the edges to blame for a no. */
export function explain(graph: Graph, limits: Limits = {}): ExplainResult {
  const reply = ask("explain", graph, limits);
  const verdict = reply.verdict();
  const [obstruction, minimal] = reply.edges();
  return { ...verdict, obstruction, minimal };
}

/** As `test`, with the edges to remove from a no. */
export function fix(graph: Graph, limits: Limits = {}): FixResult {
  const reply = ask("fix", graph, limits);
  const verdict = reply.verdict();
  const [remove, minimal] = reply.edges();
  return { ...verdict, remove, minimal };
}

/** An edge's curve as the `d` of an SVG path. `new Path2D` takes it too. */
export function svgPath({ curve }: Pick<PlacedEdge, "curve">): string {
  const [start, ...rest] = curve.map(({ x, y }) => `${+x.toFixed(2)},${+y.toFixed(2)}`);
  return `M${start}C${rest.join(" ")}`;
}
