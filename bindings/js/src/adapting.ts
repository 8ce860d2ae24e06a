// What the adapters share.
import type { Box, Direction, Point, Side } from "./types.js";

/** By the names that dagre and Mermaid have for them. */
export const DIRECTION_NAMED = { TB: "down", BT: "up", LR: "right", RL: "left" } as const;

export const isSideways = (direction: Direction) => direction === "left" || direction === "right";

export const distance = (one: Point, other: Point) => Math.hypot(one.x - other.x, one.y - other.y);

export const moved = <Moving extends Point>(it: Moving, by: Point): Moving => {
  return { ...it, x: it.x + by.x, y: it.y + by.y };
};

/** The polyline that a curve of straight pieces follows. It has at least two points. */
export function cornersOf(curve: readonly Point[]): Point[] {
  const corners = [curve[0]];
  for (let at = 3; at < curve.length; at += 3) {
    if (distance(curve[at], corners.at(-1)!) > 0.01) corners.push(curve[at]);
  }
  return corners.length > 1 ? corners : [curve[0], { ...curve[0] }];
}

/** The side of the box that is nearest to the point, and the x or y of that side. */
export function nearestSide(box: Box, point: Point): { side: Side; axis: "x" | "y"; at: number } {
  const x = box.x + ((point.x < box.x ? -1 : 1) * box.width) / 2;
  const y = box.y + ((point.y < box.y ? -1 : 1) * box.height) / 2;
  return Math.abs(point.x - x) < Math.abs(point.y - y)
    ? { side: point.x < box.x ? "left" : "right", axis: "x", at: x }
    : { side: point.y < box.y ? "top" : "bottom", axis: "y", at: y };
}

/** The core cuts a curve a hair's breadth from the outline. This puts its end exactly there. */
export function snapped(point: Point, box: Box): Point {
  const { axis, at } = nearestSide(box, point);
  return Math.abs(point[axis] - at) < 0.25 ? { ...point, [axis]: at } : point;
}
