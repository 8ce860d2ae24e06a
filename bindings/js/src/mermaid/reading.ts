// From Mermaid's `LayoutGraph` to our graph and options.
import type {
  EndMarker,
  LayoutEdge,
  LayoutGraph,
  LayoutGroup,
  LayoutNode,
} from "@mermaid-js/core/layout";

import { DIRECTION_NAMED } from "../adapting.js";
import type { Cluster, Edge, Graph, Node, Options, Port, Size } from "../types.js";

const EDGE_SHAPES = { curved: "curved", stepped: "orthogonal", straight: "polyline" } as const;
const ROUND = ["circle", "dbl-circ", "sm-circ", "fr-circ", "f-circ", "cross-circ", "start", "end"];
const DIAMONDS = ["diam", "choice"];
/** The core's room around a title, on both sides together. */
const TITLE_ROOM = 6;
/** A line runs straight for this long before it reaches an arrowhead. */
const LEAD = 9;
/** In a diagram of up to this size, a longer search takes no time that a reader would notice. */
const MOST_EDGES_FOR_MORE_EFFORT = 60;

/** At any other shape an edge ends on the box, and Mermaid takes it on to the outline. */
function outlineOf({ shape = "" }: LayoutNode): Node["outline"] {
  return ROUND.includes(shape) ? "ellipse" : DIAMONDS.includes(shape) ? "diamond" : "box";
}

function readNode(node: LayoutNode): Node {
  const { id, width, height, parent } = node;
  return { id, width, height, parent, outline: outlineOf(node) };
}

export const titleSide = (group: LayoutGroup) => {
  return group.titlePosition?.startsWith("bottom") ? "bottom" : "top";
};

/** The ids of the groups that an edge enters or leaves. */
function crossedGroups({ nodes, groups, edges }: LayoutGraph): Set<string> {
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
  const around = (id: string) => {
    const chain = new Set<string>();
    for (let at = parents.get(id); at !== undefined && !chain.has(at); at = parents.get(at)) {
      chain.add(at);
    }
    return chain;
  };
  const crossed = new Set<string>();
  for (const { source, target } of edges) {
    const [from, to] = [around(source), around(target)];
    for (const id of from) if (!to.has(id) && id !== target) crossed.add(id);
    for (const id of to) if (!from.has(id) && id !== source) crossed.add(id);
  }
  return crossed;
}

/** By Mermaid's rule, a group that an edge crosses follows the direction around it. */
function readGroup(group: LayoutGroup, isCrossed: boolean): Cluster {
  const { id, parent, title, titlePosition } = group;
  const direction = group.direction && !isCrossed ? DIRECTION_NAMED[group.direction] : undefined;
  if (!title) return { id, parent, direction, padding: group.padding };
  const side = titleSide(group);
  const { left, right } = group.padding;
  return {
    id,
    parent,
    direction,
    padding: { ...group.padding, [side]: Math.max(0, group.padding[side] - TITLE_ROOM) },
    labelSize: { width: title.width + Math.min(left, right) / 2, height: title.height },
    labelSide: side,
    labelAlign: titlePosition?.split("-")[1] as Cluster["labelAlign"],
  };
}

/** The core takes an arrowhead to be slim, so a label beside a wide one asks for more room. */
function besideMarker(label?: Size, marker?: EndMarker): Size | undefined {
  const more = Math.max(0, (marker?.width ?? 0) - 4);
  return label && { width: label.width + more, height: label.height + more };
}

type EndName = "source" | "target";

class EdgeReader {
  readonly #nodes: Map<string, LayoutNode>;

  constructor(readonly graph: LayoutGraph) {
    this.#nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  }

  read(edge: LayoutEdge): Edge {
    return {
      id: edge.id,
      source: this.#end(edge, "source"),
      target: this.#end(edge, "target"),
      minLength: Math.min(edge.minLen, 1000),
      labelSize: edge.label,
      // On a loop, a label would hide most of the line.
      labelSide: edge.source === edge.target ? undefined : "center",
      sourceLabelSize: besideMarker(edge.startLabel, edge.startMarker),
      targetLabelSize: besideMarker(edge.endLabel, edge.endMarker),
      sourcePort: this.#port(edge, "source"),
      targetPort: this.#port(edge, "target"),
      sourceArrow: this.#arrow(edge, "source"),
      targetArrow: this.#arrow(edge, "target"),
    };
  }

  #end(edge: LayoutEdge, end: EndName): string {
    return (edge.border?.[end] ? this.#nodes.get(edge[end])?.parent : undefined) ?? edge[end];
  }

  #port(edge: LayoutEdge, end: EndName): Port | undefined {
    const node = this.#nodes.get(edge[end]);
    const port = edge.ports?.[end];
    if (node && port) {
      const side = port.side !== "facing" ? port.side : end === "source" ? "right" : "left";
      return side === "left" || side === "right"
        ? { side, y: port.offset - node.height / 2 }
        : { side, x: port.offset - node.width / 2 };
    }
    if (edge.sides?.[end]) return { side: edge.sides[end] };
    // At right angles, the edges that arrive at a pointed shape join, and so do those that leave.
    const joins = node && this.graph.routing === "stepped" && outlineOf(node) !== "box";
    return joins ? { number: Number(end === "target") } : undefined;
  }

  #arrow(edge: LayoutEdge, end: EndName): number {
    const { headRoom = 7, metrics } = this.graph;
    if (!(edge.heads?.[end] ?? end === "target")) return 0;
    // An ER diagram tells the length of its markers only by that of its loops.
    const isEntity = this.#nodes.get(edge[end])?.shape === "erBox";
    if (isEntity && metrics) return metrics.loop - metrics.loopGap;
    return ((end === "source" ? edge.startMarker : edge.endMarker)?.length ?? headRoom) + LEAD;
  }
}

export function read(given: LayoutGraph): { graph: Graph; options: Options } {
  const edgeReader = new EdgeReader(given);
  const crossed = crossedGroups(given);
  return {
    graph: {
      nodes: given.nodes.map(readNode),
      clusters: given.groups.map((group) => readGroup(group, crossed.has(group.id))),
      edges: given.edges.map((edge) => edgeReader.read(edge)),
    },
    options: {
      direction: DIRECTION_NAMED[given.direction],
      edges: EDGE_SHAPES[given.routing ?? "curved"],
      boxGap: given.spacing.node,
      layerGap: given.spacing.rank,
      edgeGap: Math.max(given.spacing.edge, given.metrics?.portPitch ?? 0),
      balanced: true,
      effort: given.edges.length <= MOST_EDGES_FOR_MORE_EFFORT ? 4 : 1,
      allowCrossings: true,
    },
  };
}
