// The core puts the label at an edge's end where it covers least. Mermaid asks for more: it may
// touch no node and no other label.
import type { LayoutGraph, LayoutModel } from "@mermaid-js/core/layout";

import { moved } from "../adapting.js";
import type { Box } from "../types.js";

const overlap = (one: Box, other: Box) => {
  return (
    Math.abs(one.x - other.x) < (one.width + other.width) / 2 &&
    Math.abs(one.y - other.y) < (one.height + other.height) / 2
  );
};

/** Looks on ever larger circles. One of them lies outside all the boxes. */
function nearestFreePlace(label: Box, taken: Box[]): Box {
  const WAYS = 16;
  for (let radius = 0; ; radius += 2 + radius / 8) {
    for (let way = 0; way < WAYS; way++) {
      const angle = (2 * Math.PI * way) / WAYS;
      const place = moved(label, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
      if (!taken.some((box) => overlap(box, place))) return place;
    }
  }
}

/** Returns the boxes of the labels that it has looked at. */
export function clearEndLabels(graph: LayoutGraph, model: LayoutModel): Box[] {
  const taken: Box[] = [...model.nodes.values()];
  for (const { id, label } of graph.edges) {
    if (label) taken.push({ ...model.edges.get(id)!.label!, ...label });
  }
  const first = taken.length;
  for (const edge of graph.edges) {
    const route = model.edges.get(edge.id)!;
    for (const key of ["startLabel", "endLabel"] as const) {
      if (!edge[key]) continue;
      const place = nearestFreePlace({ ...route[key]!, ...edge[key] }, taken);
      route[key] = { x: place.x, y: place.y };
      taken.push(place);
    }
  }
  return taken.slice(first);
}
