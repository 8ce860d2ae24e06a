// Mermaid's contract for a layout: a pure function from a `LayoutGraph` to a `LayoutModel`.
import type {
  LayoutEngine,
  LayoutGraph,
  LayoutGroup,
  LayoutModel,
  LayoutModelGroup,
} from "@mermaid-js/core/layout";

import { moved } from "../adapting.js";
import { layout } from "../index.js";
import type { Box, PlacedCluster } from "../types.js";
import { clearEndLabels } from "./end-labels.js";
import { read, titleSide } from "./reading.js";
import { routeOf } from "./routes.js";

/** A sideways drawing is turned to fit a width only if that is less than this. */
const TURN_BREAKPOINT = 640;

const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });

/** Mermaid paints a title with half of the padding on either side of it. */
function groupOf(group: LayoutGroup, frame: PlacedCluster): LayoutModelGroup {
  const side = titleSide(group);
  const reach = (frame.height - group.padding[side] - (group.title?.height ?? 0)) / 2;
  const title = { x: (frame.label ?? frame).x, y: frame.y + (side === "top" ? -reach : reach) };
  return { ...boxOf(frame), title };
}

/** Grows the drawing to hold the labels, and then by the padding. */
function pad(model: LayoutModel, labels: Box[], padding: number): void {
  const shift = { x: 0, y: 0 };
  for (const { x, y, width, height } of labels) {
    shift.x = Math.max(shift.x, width / 2 - x);
    shift.y = Math.max(shift.y, height / 2 - y);
    model.width = Math.max(model.width, x + width / 2);
    model.height = Math.max(model.height, y + height / 2);
  }
  model.width += shift.x + 2 * padding;
  model.height += shift.y + 2 * padding;
  const groups = [...model.groups.values()];
  const points = [
    ...model.nodes.values(),
    ...groups.flatMap((group) => [group, group.title]),
    ...[...model.edges.values()].flatMap((edge) => {
      return [...edge.points, edge.label, edge.startLabel, edge.endLabel];
    }),
  ];
  const offset = moved(shift, { x: padding, y: padding });
  for (const point of points) if (point) Object.assign(point, moved(point, offset));
}

function draw(given: LayoutGraph): [LayoutModel, string[]] {
  const { graph, options } = read(given);
  const result = layout(graph, options);
  const boxes = new Map([...result.nodes, ...result.clusters].map((box) => [box.id, box]));
  const routes = result.edges.map((edge) => {
    const [source, target] = [boxes.get(edge.source)!, boxes.get(edge.target)!];
    return routeOf(edge, source, target, given.routing ?? "curved");
  });
  const model: LayoutModel = {
    width: result.width,
    height: result.height,
    direction: given.direction,
    nodes: new Map(given.nodes.map(({ id }, at) => [id, boxOf(result.nodes[at])])),
    groups: new Map(given.groups.map((it, at) => [it.id, groupOf(it, result.clusters[at])])),
    edges: new Map(given.edges.map(({ id }, at) => [id, routes[at]])),
  };
  pad(model, clearEndLabels(given, model), given.diagramPadding ?? 0);
  return [model, result.warnings];
}

/** The graph as given, and then what to try while the drawing is wider than `availableWidth`. */
function* narrower(graph: LayoutGraph): Generator<LayoutGraph> {
  yield graph;
  const { node, rank, edge } = graph.spacing;
  const isAcross = graph.direction === "LR" || graph.direction === "RL";
  const spacing = isAcross
    ? { node, rank: rank * 0.7, edge }
    : { node: node / 2, rank, edge: edge * 0.7 };
  yield { ...graph, spacing };
  if (isAcross && graph.availableWidth! < (graph.metrics?.turnBreakpoint ?? TURN_BREAKPOINT)) {
    yield* narrower({ ...graph, direction: "TB", spacing: graph.turnedSpacing ?? graph.spacing });
  }
}

export const engine: LayoutEngine = (graph, context) => {
  let best: [LayoutModel, string[]] | undefined;
  for (const variant of narrower(graph)) {
    const drawn = draw(variant);
    if (!best || drawn[0].width < best[0].width) best = drawn;
    if (best[0].width <= (graph.availableWidth ?? Infinity)) break;
  }
  const [model, warnings] = best!;
  for (const message of warnings) context?.warn?.({ code: "UPWARD_WISH_GIVEN_UP", message });
  return model;
};
