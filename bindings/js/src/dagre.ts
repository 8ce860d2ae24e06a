// Stands in for `@dagrejs/dagre`.
import * as graphlib from "@dagrejs/graphlib";

import { read } from "./dagre/reading.js";
import type { LabelledGraph, LayoutOptions } from "./dagre/types.js";
import { write } from "./dagre/writing.js";
import { layout as layOut } from "./index.js";
import type { Options } from "./types.js";

export { Graph } from "@dagrejs/graphlib";
export type * from "./dagre/types.js";
export { graphlib };

/** The release of dagre whose interface this is. */
export const version = "3.1.5";

const earlier = new WeakMap<LabelledGraph, { directions: string; like: Options["like"] }>();

/** Writes the positions into the labels of the graph, its nodes and its edges, and returns it. */
export function layout<G extends LabelledGraph>(g: G, settings: LayoutOptions = {}): G {
  const { graph, options, margin } = read(g);
  const { direction = "down" } = Object.assign(options, settings.upward);
  // An earlier order says nothing once the graph, or a cluster, has been turned.
  const turned = graph.clusters?.filter((it) => it.direction).map((it) => [it.id, it.direction]);
  const directions = JSON.stringify([direction, turned]);
  const last = earlier.get(g);
  if (settings.useDynamic !== false && last?.directions === directions) options.like ??= last.like;
  const result = layOut(graph, options);
  earlier.set(g, { directions, like: { nodes: result.nodes } });
  write(g, graph, result, direction, margin);
  return g;
}

export const util = {
  time<Result>(name: string, work: () => Result): Result {
    const start = Date.now();
    try {
      return work();
    } finally {
      console.log(`${name} time: ${Date.now() - start}ms`);
    }
  },
  notime: <Result>(_name: string, work: () => Result): Result => work(),
};

export default { graphlib, layout, util, version };
