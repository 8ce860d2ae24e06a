// The same graph as dagre lays it out, with its edges drawn as dagre-d3 draws them.
import { graphlib, layout, type EdgeLabel, type GraphLabel } from "@dagrejs/dagre";
import type { Box, Direction, Graph, Node, Point } from "upward-layout";

import { distance, moved } from "../../../bindings/js/src/adapting.js";
import type { Geometry, PaintedEdge } from "./painting.js";
import type { Reading } from "./reading.js";

const RANKDIRS = { down: "TB", up: "BT", right: "LR", left: "RL" } as const;
const MOST_SEGMENTS_TO_COUNT = 20_000;

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where the line from the node's centre to `toward` leaves its outline. */
function onOutline({ outline }: Node, box: Box, toward: Point): Point {
  const x = Math.abs(toward.x - box.x) / (box.width / 2);
  const y = Math.abs(toward.y - box.y) / (box.height / 2);
  const reach =
    outline === "ellipse" ? Math.hypot(x, y) : outline === "diamond" ? x + y : Math.max(x, y);
  return between(box, toward, reach > 0 ? 1 / reach : 0);
}

/** The Bézier points of the B-spline that has these control points. */
function spline(points: Point[]): Point[] {
  const third = (at: number, other: number) => between(points[at], points[other], 1 / 3);
  const curve = [points[0]];
  for (let at = 1; at < points.length; at++) {
    const isLast = at === points.length - 1;
    const joint = isLast ? points[at] : between(third(at, at - 1), third(at, at + 1), 0.5);
    curve.push(third(at - 1, at), third(at, at - 1), joint);
  }
  return curve;
}

/** Shortens the polyline at its start, and returns the tip of the arrowhead there. */
function cutForArrow(points: Point[], length = 0): Point | undefined {
  if (length === 0) return undefined;
  const [tip, next] = points;
  points[0] = between(tip, next, Math.min(0.9, length / distance(tip, next)));
  return tip;
}

/** Edges that only touch, or that share a stretch, do not count. */
function countCrossings(polylines: Point[][]): number | undefined {
  const segments = polylines.flatMap((points, edge) => {
    return points.slice(1).map((to, at) => ({ from: points[at], to, edge }));
  });
  if (segments.length > MOST_SEGMENTS_TO_COUNT) return undefined;
  type Segment = (typeof segments)[number];
  const parts = ({ from, to }: Segment, other: Segment) => {
    const side = (it: Point) =>
      (to.x - from.x) * (it.y - from.y) - (to.y - from.y) * (it.x - from.x);
    return side(other.from) * side(other.to) < 0;
  };
  let count = 0;
  for (const one of segments) {
    for (const other of segments) {
      if (other.edge >= one.edge) break;
      if (parts(one, other) && parts(other, one)) count++;
    }
  }
  return count;
}

export function layOutByDagre(
  reading: Reading,
  graph: Required<Graph>,
  options: { direction: Direction; boxGap: number; layerGap: number },
): Geometry & { crossings?: number } {
  const g = new graphlib.Graph({ multigraph: true, compound: true });
  const settings: GraphLabel = {
    rankdir: RANKDIRS[options.direction],
    nodesep: options.boxGap,
    edgesep: options.boxGap * 0.75,
    ranksep: options.layerGap,
  };
  g.setGraph(settings);
  // dagre's own ids start with an underscore, so every id of ours gets a prefix.
  const key = (id: string | number) => `v${id}`;
  const add = ({ id, parent, width, height }: Node) => {
    const box = { id, x: 0, y: 0, width: width ?? 0, height: height ?? 0 };
    g.setNode(key(id), box);
    if (parent != null) g.setParent(key(id), key(parent));
    return box;
  };
  const frames = graph.clusters.map(add);
  const nodes = graph.nodes.map(add);
  const labels = reading.edges.map(({ source, target, weight, minLength }, id) => {
    const label: EdgeLabel = { ...graph.edges[id].labelSize, weight, minlen: minLength || 1 };
    g.setEdge(key(nodes[source].id), key(nodes[target].id), label, `${id}`);
    return label;
  });
  layout(g);

  const polylines = reading.edges.map(({ source, target }, id) => {
    const bends = labels[id].points!.slice(1, -1);
    const start = onOutline(graph.nodes[source], nodes[source], bends[0]);
    return [start, ...bends, onOutline(graph.nodes[target], nodes[target], bends.at(-1)!)];
  });
  const edges = polylines.map((polyline, id): PaintedEdge => {
    const points = [...polyline].reverse();
    const targetTip = cutForArrow(points, graph.edges[id].targetArrow);
    const sourceTip = cutForArrow(points.reverse(), graph.edges[id].sourceArrow);
    const { x, y = 0 } = labels[id];
    return {
      curve: spline(points),
      sourceTip,
      targetTip,
      ...(x !== undefined && { label: { x, y } }),
    };
  });
  const clusters = frames.map((frame) => {
    return { ...frame, label: moved(frame, { x: 0, y: 10 - frame.height / 2 }) };
  });
  // dagre's size leaves out the edges that pass outside all nodes.
  const extent = (axis: "x" | "y", size = 0) => {
    return polylines.flat().reduce((most, point) => Math.max(most, point[axis]), Math.max(size, 0));
  };
  const size = { width: extent("x", settings.width), height: extent("y", settings.height) };
  return { ...size, nodes, edges, clusters, crossings: countCrossings(polylines) };
}
