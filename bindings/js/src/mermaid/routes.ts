// From our curves to the points through which Mermaid draws an edge.
import type { EdgeRouting, LayoutModelEdge, RoutePoint } from "@mermaid-js/core/layout";

import { cornersOf, distance, nearestSide, snapped } from "../adapting.js";
import type { Box, PlacedEdge, Point } from "../types.js";

/** How far a polyline may stray from the curve that it stands for. */
const TOLERANCE = 0.1;

/** Mermaid takes no Bézier points, so a curve is given as many short lines. */
function flattened(curve: Point[]): Point[] {
  const points = [curve[0]];
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const [a, b, c, d] = curve.slice(at, at + 4);
    const bend = Math.max(
      Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y),
      Math.hypot(b.x - 2 * c.x + d.x, b.y - 2 * c.y + d.y),
    );
    const steps = Math.max(1, Math.ceil(Math.sqrt((0.75 * bend) / TOLERANCE)));
    for (let step = 1; step <= steps; step++) {
      const [t, s] = [step / steps, 1 - step / steps];
      const mix = (axis: "x" | "y") => {
        return s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
      };
      points.push({ x: mix("x"), y: mix("y") });
    }
  }
  return points;
}

/** Drops the points that repeat another, or lie on the straight line between their neighbours. */
function withoutIdlePoints(points: Point[]): Point[] {
  const kept = [points[0]];
  points.slice(1, -1).forEach((point, place) => {
    const [before, after] = [kept.at(-1)!, points[place + 2]];
    const detour = distance(before, point) + distance(point, after) - distance(before, after);
    if (detour > 1e-5) kept.push(point);
  });
  return [...kept, points.at(-1)!];
}

function withAxes(points: Point[]): RoutePoint[] {
  return points.map(({ x, y }, place) => {
    const other = points[place === 0 ? 1 : place - 1];
    return { x, y, axis: Math.abs(x - other.x) > Math.abs(y - other.y) ? "h" : "v" };
  });
}

/** If the room for an arrowhead has swallowed the last corner, this is it; otherwise `last`. */
function cornerBefore(tip: Point, last: Point, before: Point): Point {
  if (Math.min(Math.abs(tip.x - last.x), Math.abs(tip.y - last.y)) < 0.01) return last;
  const isUpright = Math.abs(last.x - before.x) < Math.abs(last.y - before.y);
  return isUpright ? { x: last.x, y: tip.y } : { x: tip.x, y: last.y };
}

export function routeOf(
  edge: PlacedEdge,
  source: Box,
  target: Box,
  routing: EdgeRouting,
): LayoutModelEdge {
  const line = routing === "curved" ? flattened(edge.curve) : cornersOf(edge.curve);
  if (routing === "stepped") {
    if (edge.sourceTip) line.unshift(cornerBefore(edge.sourceTip, line[0], line[1]));
    if (edge.targetTip) line.push(cornerBefore(edge.targetTip, line.at(-1)!, line.at(-2)!));
  }
  const start = snapped(edge.sourceTip ?? line.shift()!, source);
  const end = snapped(edge.targetTip ?? line.pop()!, target);
  return {
    points: withAxes(withoutIdlePoints([start, ...line, end])),
    ports: { source: nearestSide(source, start).side, target: nearestSide(target, end).side },
    ...(routing === "curved" && { curve: "linear" }),
    ...(edge.label && { label: edge.label }),
    ...(edge.sourceLabel && { startLabel: edge.sourceLabel }),
    ...(edge.targetLabel && { endLabel: edge.targetLabel }),
  };
}
