// From Mermaid's `LayoutGraph` to our graph and options.
import type { LayoutEdge, LayoutGraph, LayoutGroup, LayoutNode } from "@mermaid-js/core/layout";

import { DIRECTION_NAMED } from "../adapting.js";
import type { Cluster, Edge, Graph, Node, Options, Port } from "../types.js";

const EDGE_SHAPES = { curved: "curved", stepped: "orthogonal", straight: "polyline" } as const;
const ROUND = ["circle", "dbl-circ", "sm-circ", "fr-circ", "f-circ", "cross-circ", "start", "end"];
const DIAMONDS = ["diam", "choice"];
/** The core's room around a title, on both sides together. */
const TITLE_ROOM = 6;
/** A line runs straight for this long before it reaches an arrowhead. */
const LEAD = 4;

/** At any other shape an edge ends on the box, and Mermaid takes it on to the outline. */
function readNode({ id, width, height, parent, shape = "" }: LayoutNode): Node {
  const outline = ROUND.includes(shape) ? "ellipse" : DIAMONDS.includes(shape) ? "diamond" : "box";
  return { id, width, height, parent, outline };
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

function portOf(edge: LayoutEdge, end: "source" | "target", node?: LayoutNode): Port | undefined {
  const port = edge.ports?.[end];
  if (!port || !node) return edge.sides?.[end] && { side: edge.sides[end] };
  const side = port.side !== "facing" ? port.side : end === "source" ? "right" : "left";
  return side === "left" || side === "right"
    ? { side, y: port.offset - node.height / 2 }
    : { side, x: port.offset - node.width / 2 };
}

function readEdge(edge: LayoutEdge, nodes: Map<string, LayoutNode>, headRoom: number): Edge {
  const { source: hasTail, target: hasHead } = edge.heads ?? { source: false, target: true };
  const endAt = (end: "source" | "target") => {
    return (edge.border?.[end] ? nodes.get(edge[end])?.parent : undefined) ?? edge[end];
  };
  return {
    id: edge.id,
    source: endAt("source"),
    target: endAt("target"),
    minLength: Math.min(edge.minLen, 1000),
    labelSize: edge.label,
    labelSide: "center",
    sourceLabelSize: edge.startLabel,
    targetLabelSize: edge.endLabel,
    sourcePort: portOf(edge, "source", nodes.get(edge.source)),
    targetPort: portOf(edge, "target", nodes.get(edge.target)),
    sourceArrow: hasTail ? (edge.startMarker?.length ?? headRoom) + LEAD : 0,
    targetArrow: hasHead ? (edge.endMarker?.length ?? headRoom) + LEAD : 0,
  };
}

export function read(given: LayoutGraph): { graph: Graph; options: Options } {
  const nodes = new Map(given.nodes.map((node) => [node.id, node]));
  const crossed = crossedGroups(given);
  return {
    graph: {
      nodes: given.nodes.map(readNode),
      clusters: given.groups.map((group) => readGroup(group, crossed.has(group.id))),
      edges: given.edges.map((edge) => readEdge(edge, nodes, given.headRoom ?? 7)),
    },
    options: {
      direction: DIRECTION_NAMED[given.direction],
      edges: EDGE_SHAPES[given.routing ?? "curved"],
      boxGap: given.spacing.node,
      layerGap: given.spacing.rank,
      edgeGap: given.spacing.edge,
      allowCrossings: true,
    },
  };
}
