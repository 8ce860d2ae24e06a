// From our result to the fields that dagre writes.
import { cornersOf, isSideways, moved, snapped } from "../adapting.js";
import type { Box, Direction, Graph, Id, Layout, PlacedNode, Point } from "../types.js";
import type { LabelledGraph } from "./types.js";

/** As in dagre, a node or an edge without an object for its label gets no result. */
function update(label: unknown, fields: object): void {
  if (typeof label === "object" && label !== null) Object.assign(label, fields);
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** dagre's ranks are even, as it keeps the odd ones for labels. */
function writeRanks(g: LabelledGraph, graph: Graph, nodes: PlacedNode[], direction: Direction) {
  const [across, along] = isSideways(direction) ? (["y", "x"] as const) : (["x", "y"] as const);
  const sign = direction === "down" || direction === "right" ? 1 : -1;
  const layers = [...groupBy(nodes, (node) => sign * node[along])].sort(([a], [b]) => a - b);
  const arcs = graph.edges.flatMap(({ source, target, minLength = 1 }) => [
    { from: source, to: target, minLength },
    { from: target, to: source, minLength },
  ]);
  const arcsTo = groupBy(arcs, (arc) => arc.to);

  const ranks = new Map<Id, number>();
  let rank = -2;
  for (const [, layer] of layers) {
    rank += 2;
    for (const { from, minLength } of layer.flatMap((node) => arcsTo.get(node.id) ?? [])) {
      rank = Math.max(rank, (ranks.get(from) ?? -Infinity) + 2 * Math.ceil(minLength));
    }
    layer.sort((one, other) => one[across] - other[across]);
    layer.forEach((node, order) => {
      ranks.set(node.id, rank);
      update(g.node(`${node.id}`), { rank, order });
    });
  }
}

/** Programs rely on a point between the two ends, as dagre always has one. */
function pointsOf(curve: Point[], source: Box, target: Box): Point[] {
  const corners = cornersOf(curve);
  const start = snapped(corners[0], source);
  const end = snapped(corners.at(-1)!, target);
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  return [start, ...(corners.length > 2 ? corners.slice(1, -1) : [middle]), end];
}

export function write(
  g: LabelledGraph,
  graph: Graph,
  result: Layout,
  direction: Direction,
  margin: Point,
): void {
  for (const { id, x, y } of result.nodes) update(g.node(`${id}`), moved({ x, y }, margin));
  for (const { id, x, y, width, height } of result.clusters) {
    update(g.node(`${id}`), moved({ x, y, width, height }, margin));
  }
  writeRanks(g, graph, result.nodes, direction);

  const boxes = new Map([...result.nodes, ...result.clusters].map((box) => [box.id, box]));
  g.edges().forEach((key, place) => {
    const { curve, label } = result.edges[place];
    const points = pointsOf(curve, boxes.get(key.v)!, boxes.get(key.w)!);
    update(g.edge(key), {
      points: points.map((point) => moved(point, margin)),
      ...(label && moved(label, margin)),
    });
  });
  update(g.graph(), { width: result.width + 2 * margin.x, height: result.height + 2 * margin.y });
}
