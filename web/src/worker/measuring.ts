// From what was read to the graph that is laid out, with the sizes of its shapes and text.
import type { Edge, Graph, Node, Options, Size } from "upward-layout";

import type { Settings } from "../messages.js";
import type { ReadEdge, Reading, ReadVertex } from "./reading.js";

export const FONT_FAMILY = "Helvetica, Arial, sans-serif";
export const NODE_FONT = 14;
export const LABEL_FONT = 12;
export const LINE_HEIGHT = 1.2;

// These lists have the order of the core's enumerators.
const DIRECTIONS = ["up", "down", "left", "right"] as const;
const RANK_KINDS = ["same", "min", "max", "source", "sink"] as const;
const EDGE_SHAPES = ["curved", "polyline", "orthogonal"] as const;

const ARROW = 9;

export const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;

function textSize(lines: string[], font: number): Size {
  canvas.font = `${font}px ${FONT_FAMILY}`;
  const width = lines.reduce((most, line) => Math.max(most, canvas.measureText(line).width), 0);
  return { width, height: lines.length * font * LINE_HEIGHT };
}

const labelSize = (lines: string[], font: number) => {
  return lines.length > 0 ? textSize(lines, font) : undefined;
};

/** Each of Graphviz's shapes is shown as the nearest of a box, an ellipse and a diamond. */
function shapeOf({ lines, attributes }: ReadVertex, isDot: boolean): Omit<Node, "id"> {
  const shape = attributes.shape?.toLowerCase() ?? (isDot ? "ellipse" : "");
  if (shape === "point") return { outline: "ellipse", width: 12, height: 12 };
  const text = textSize(lines, NODE_FONT);
  const least = lines.length > 0 ? { width: 54, height: 36 } : { width: 20, height: 20 };
  const around = (across: number, up: number, padding: number) => ({
    width: Math.ceil(Math.max(least.width, text.width * across + padding)),
    height: Math.ceil(Math.max(least.height, text.height * up + padding / 2)),
  });
  if (shape.endsWith("circle")) {
    const width = Math.ceil(Math.max(least.height, Math.hypot(text.width, text.height) + 10));
    return { outline: "ellipse", width, height: width };
  }
  if (/^(ellipse|oval|egg)$/.test(shape)) return { outline: "ellipse", ...around(1.25, 1.4, 18) };
  if (shape.endsWith("diamond")) return { outline: "diamond", ...around(1.6, 2.7, 18) };
  const isRounded = shape === "" || shape === "mrecord" || attributes.style?.includes("rounded");
  return { outline: "box", cornerRadius: isRounded ? 8 : 0, ...around(1, 1, 24) };
}

/** The graph without its look and its clusters, as the verdict is about it. */
export function bareGraph({ vertices, edges }: Reading): Graph {
  return {
    nodes: vertices.map(({ name }) => ({ id: name })),
    edges: edges.map((it) => ({
      source: vertices[it.source].name,
      target: vertices[it.target].name,
    })),
  };
}

export function measuredGraph(reading: Reading): Required<Graph> {
  const nameOf = (vertex: number) => reading.vertices[vertex].name;
  const names = new Set(reading.vertices.map(({ name }) => name));
  const clusterIds = reading.clusters.map((_, index) => {
    let id = `cluster ${index}`;
    while (names.has(id)) id += "'";
    return id;
  });
  const clusterId = (index: number | null) => (index === null ? null : clusterIds[index]);

  const nodes = reading.vertices.map((vertex): Node => {
    const { name, orderedIn, orderedOut } = vertex;
    return { id: name, orderedIn, orderedOut, ...shapeOf(vertex, reading.isDot) };
  });
  const clusters = reading.clusters.map(({ vertices, parent, direction, lines }, index) => {
    for (const vertex of vertices) nodes[vertex].parent = clusterIds[index];
    return {
      id: clusterIds[index],
      parent: clusterId(parent),
      labelSize: labelSize(lines, NODE_FONT),
      direction: direction === null ? undefined : DIRECTIONS[direction],
      padding: 10,
    };
  });
  const measureEdge = (edge: ReadEdge): Edge => {
    const { dir = edge.isUndirected ? "none" : "forward", arrowhead, arrowtail } = edge.attributes;
    return {
      source: clusterId(edge.sourceCluster) ?? nameOf(edge.source),
      target: clusterId(edge.targetCluster) ?? nameOf(edge.target),
      labelSize: labelSize(edge.lines, LABEL_FONT),
      sourceArrow: /back|both/.test(dir) && arrowtail !== "none" ? ARROW : 0,
      targetArrow: /forward|both/.test(dir) && arrowhead !== "none" ? ARROW : 0,
      weight: edge.weight,
      minLength: edge.minLength,
      constraint: edge.constraint,
    };
  };
  const ranks = reading.ranks.map(({ vertices, kind }) => {
    return { nodes: vertices.map(nameOf), kind: RANK_KINDS[kind] };
  });
  return { nodes, edges: reading.edges.map(measureEdge), clusters, ranks };
}

export function optionsOf(reading: Reading, settings: Settings) {
  return {
    direction: settings.direction || DIRECTIONS[reading.direction],
    edges: settings.edges || EDGE_SHAPES[reading.edgeShape],
    aspect: settings.aspect || undefined,
    allowCrossings: settings.aim === "allow",
    fewestCrossings: settings.aim === "fewest",
    boxGap: 18,
    layerGap: 36,
  } satisfies Options;
}
