// Paints a layout as the text of an SVG file. Ours and the peer's are painted alike.
import { svgPath } from "upward-layout";
import type { Graph, Layout, Node, PlacedEdge, PlacedNode, Point, Size } from "upward-layout";

import { canvas, FONT_FAMILY, LABEL_FONT, LINE_HEIGHT, NODE_FONT } from "./measuring.js";
import type { Item, Reading } from "./reading.js";

export type PaintedEdge = Pick<PlacedEdge, "curve" | "label" | "sourceTip" | "targetTip">;
export type Geometry = Size & Pick<Layout, "nodes" | "clusters"> & { edges: PaintedEdge[] };

const MARGIN = 6;
const INK = "#1f2933";
const LINE = "#3e4c59";
const BOX = "#eef3f9";
const FRAME = "#9aa5b1";
const FRAME_FILL = "#fafbfc";
const MARK = "#d62828";

type Values = Record<string, string | number | undefined>;

const escape = (text: string) => text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);
const round = (number: number) => +number.toFixed(2);
const pointList = (points: Point[]) =>
  points.map((it) => `${round(it.x)},${round(it.y)}`).join(" ");

/** The `children` are markup. Every other text is escaped here. */
function element(tag: string, values: Values, ...children: string[]): string {
  const attributes = Object.entries(values).map(([name, value]) => {
    if (value === undefined) return "";
    return ` ${name}="${typeof value === "number" ? round(value) : escape(value)}"`;
  });
  return `<${tag}${attributes.join("")}>${children.join("")}</${tag}>`;
}

/** The canvas knows which names are colours, and spells them in hex. */
function color(given: string | undefined, otherwise: string): string {
  canvas.fillStyle = otherwise;
  if (given) canvas.fillStyle = given.split(/[:;]/)[0];
  return canvas.fillStyle;
}

function pen({ attributes: { color: stroke, penwidth, style = "" } }: Item, otherwise: string) {
  return {
    stroke: color(stroke, otherwise),
    "stroke-width": Math.min(parseFloat(penwidth ?? "") || (style.includes("bold") ? 2 : 1), 12),
    "stroke-dasharray": /dashed/.test(style) ? "5 3" : /dotted/.test(style) ? "1.5 3" : undefined,
  };
}

function fill({ attributes }: Item, otherwise: string): string {
  const isFilled = attributes.style?.includes("filled");
  return color(
    attributes.fillcolor ?? (isFilled ? attributes.color : attributes.bgcolor),
    otherwise,
  );
}

function text({ lines, attributes }: Item, center: Point | undefined, font: number): string {
  if (!center) return "";
  const spans = lines.map((line, place) => {
    const y = center.y + font * (LINE_HEIGHT * (place - (lines.length - 1) / 2) + 0.35);
    const values = { x: center.x, y, "font-size": font, fill: color(attributes.fontcolor, INK) };
    return element("text", values, escape(line));
  });
  return spans.join("");
}

function group(kind: string, { attributes }: Item, ...children: string[]): string {
  return attributes.style?.includes("invis") ? "" : element("g", { class: kind }, ...children);
}

function rectangle({ x, y, width, height }: Point & Size, values: Values): string {
  return element("rect", { x: x - width / 2, y: y - height / 2, width, height, ...values });
}

function shape(item: Item, { outline, cornerRadius }: Node, box: PlacedNode): string {
  const { x, y } = box;
  const [rx, ry] = [box.width / 2, box.height / 2];
  const name = item.attributes.shape ?? "";
  if (/^(none|plain|plaintext)$/.test(name)) return "";
  const paint = { ...pen(item, LINE), fill: fill(item, name === "point" ? LINE : BOX) };
  if (outline === "box") return rectangle(box, { rx: cornerRadius, ...paint });
  if (outline === "ellipse") {
    const ring = (inset: number) => {
      return element("ellipse", { cx: x, cy: y, rx: rx - inset, ry: ry - inset, ...paint });
    };
    return name === "doublecircle" ? ring(0) + ring(3) : ring(0);
  }
  const corners = [
    { x, y: y - ry },
    { x: x + rx, y },
    { x, y: y + ry },
    { x: x - rx, y },
  ];
  return element("polygon", { points: pointList(corners), ...paint });
}

function arrowhead(base: Point, tip: Point | undefined, paint: string): string {
  if (!tip) return "";
  const barb = { x: (base.y - tip.y) * 0.38, y: (tip.x - base.x) * 0.38 };
  const barbs = [1, -1].map((side) => ({ x: base.x + side * barb.x, y: base.y + side * barb.y }));
  return element("polygon", { points: pointList([tip, ...barbs]), fill: paint });
}

function edge(item: Item, placed: PaintedEdge, isMarked: boolean): string {
  const mark = { stroke: MARK, "stroke-width": 2.5, "stroke-dasharray": "6 3" };
  const line = isMarked ? mark : pen(item, LINE);
  return group(
    isMarked ? "edge marked" : "edge",
    item,
    element("path", { d: svgPath(placed), fill: "none", ...line }),
    arrowhead(placed.curve[0], placed.sourceTip, line.stroke),
    arrowhead(placed.curve.at(-1)!, placed.targetTip, line.stroke),
    text(item, placed.label, LABEL_FONT),
  );
}

export function paint(
  reading: Reading,
  graph: Graph,
  geometry: Geometry,
  marked = new Set<number>(),
): string {
  const clusters = reading.clusters.map((item, index) => {
    const frame = geometry.clusters[index];
    const look = { rx: 6, ...pen(item, FRAME), fill: fill(item, FRAME_FILL) };
    return group("cluster", item, rectangle(frame, look), text(item, frame.label, NODE_FONT));
  });
  const edges = reading.edges.map((item, id) => edge(item, geometry.edges[id], marked.has(id)));
  const nodes = reading.vertices.map((item, id) => {
    const box = geometry.nodes[id];
    const label = item.attributes.shape === "point" ? "" : text(item, box, NODE_FONT);
    return group("node", item, shape(item, graph.nodes[id], box), label);
  });

  const [width, height] = [geometry.width, geometry.height].map((it) => round(it + 2 * MARGIN));
  const values = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
    "font-family": FONT_FAMILY,
    "text-anchor": "middle",
  };
  const paper = element("rect", { x: -MARGIN, y: -MARGIN, width, height, fill: "#ffffff" });
  return element("svg", values, [paper, ...clusters, ...edges, ...nodes].join("\n"));
}
