// From dagre's labels to our graph and options, with dagre's defaults.
import { DIRECTION_NAMED, isSideways } from "../adapting.js";
import * as check from "../checks.js";
import type { Cluster, Direction, Edge, Graph, Node, Options, Point } from "../types.js";
import type { LabelledGraph } from "./types.js";

/** The room that the core leaves between a label and its edge. */
const LABEL_GAP = 5;

/** As in dagre, the case of a key does not matter, and a number may be given as text. */
class Attributes {
  readonly #values = new Map<string, unknown>();

  constructor(label: unknown) {
    if (typeof label !== "object" || label === null) return;
    for (const [key, value] of Object.entries(label)) this.#values.set(key.toLowerCase(), value);
  }

  length(key: string, otherwise: number): number {
    const value = this.#values.get(key) ?? otherwise;
    const isNumeral = typeof value === "string" && !Number.isNaN(Number(value));
    return check.length(key, isNumeral ? Number(value) : value);
  }

  /** dagre takes a word that it does not know as the default. */
  choice<Meaning>(key: string, meanings: Record<string, Meaning>): Meaning | undefined {
    const word = this.#values.get(key);
    return typeof word === "string" ? meanings[word.toUpperCase()] : undefined;
  }
}

function readEdge(ends: Edge, attributes: Attributes, direction: Direction): Edge {
  const edge: Edge = {
    ...ends,
    weight: Math.min(attributes.length("weight", 1), 10_000),
    minLength: attributes.length("minlen", 1),
  };
  const size = { width: attributes.length("width", 0), height: attributes.length("height", 0) };
  if (size.width === 0 || size.height === 0) return edge;
  const labelSide = attributes.choice("labelpos", { L: "left", C: "center" } as const) ?? "right";
  if (labelSide !== "center") {
    const offset = Math.max(0, attributes.length("labeloffset", 10) - LABEL_GAP);
    size[isSideways(direction) ? "height" : "width"] += 2 * offset;
  }
  return { ...edge, labelSize: size, labelSide };
}

export function read(g: LabelledGraph): { graph: Graph; options: Options; margin: Point } {
  const attributes = new Attributes(g.graph());
  const direction = attributes.choice("rankdir", DIRECTION_NAMED) ?? "down";
  const boxGap = attributes.length("nodesep", 50);
  const layerGap = attributes.length("ranksep", 50);
  const edgeGap = attributes.length("edgesep", 20);
  const margin = { x: attributes.length("marginx", 0), y: attributes.length("marginy", 0) };

  const items = g.nodes().map((id) => ({ id, parent: g.parent(id) ?? null }));
  const parents = new Set(items.map(({ parent }) => parent));
  const nodes: Node[] = [];
  const clusters: Cluster[] = [];
  check.each("node", items, (item) => {
    const own = new Attributes(g.node(item.id));
    if (parents.has(item.id)) {
      // Programs write a cluster's title into the room that dagre leaves there.
      const padding = Math.max(layerGap / 2, 8);
      clusters.push({ ...item, padding, direction: own.choice("rankdir", DIRECTION_NAMED) });
    } else {
      nodes.push({ ...item, width: own.length("width", 0), height: own.length("height", 0) });
    }
  });

  const keys = g.edges();
  const edges: Edge[] = keys.map(({ v, w, name }) => ({ id: name, source: v, target: w }));
  check.each("edge", edges, (ends, place) => {
    edges[place] = readEdge(ends, new Attributes(g.edge(keys[place])), direction);
  });

  const gaps = { boxGap, layerGap, edgeGap };
  const options: Options = { direction, ...gaps, edges: "polyline", allowCrossings: true };
  return { graph: { nodes, edges, clusters }, options, margin };
}
