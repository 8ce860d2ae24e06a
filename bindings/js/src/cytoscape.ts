// The extension for Cytoscape.js. After `cytoscape.use`, there is a layout of the name `upward`.
import type cytoscape from "cytoscape";

import { DIRECTION_NAMED, distance } from "./adapting.js";
import { layout } from "./index.js";
import type { Cluster, Edge, Graph, Node, Options, PlacedEdge, Point } from "./types.js";

type PerEdge = (edge: cytoscape.EdgeSingular) => number;

/** Besides ours it takes those of every Cytoscape layout, and the main ones of cytoscape-dagre. */
export interface UpwardLayoutOptions
  extends Options, Partial<Omit<cytoscape.LayoutPositionOptions, "eles">> {
  name: "upward";
  /** Styles each edge to follow its route. Straight edges may cross more often. */
  bendEdges?: boolean;
  /** Keeps the order in which the nodes stand now. */
  keepOrder?: boolean;
  nodeDimensionsIncludeLabels?: boolean;
  minLen?: PerEdge;
  edgeWeight?: PerEdge;
  rankDir?: keyof typeof DIRECTION_NAMED;
  nodeSep?: number;
  edgeSep?: number;
  rankSep?: number;
}

type Settings = UpwardLayoutOptions & { eles: cytoscape.Collection };

/** An edge counts only if both of its ends are among the elements. */
function edgesOf({ eles }: Settings): cytoscape.EdgeCollection {
  return eles.edges().filter((edge) => eles.contains(edge.source().union(edge.target())));
}

function graphOf(settings: Settings): Graph {
  const { eles, nodeDimensionsIncludeLabels = false } = settings;
  const nodes: Node[] = [];
  const clusters: Cluster[] = [];
  for (const node of eles.nodes()) {
    const [parent] = node.ancestors().intersection(eles).toArray();
    const item = { id: node.id(), parent: (parent as cytoscape.NodeSingular | undefined)?.id() };
    if (node.isParent()) {
      const padding = (node.outerWidth() - node.width()) / 2;
      clusters.push({ ...item, padding: padding > 0 ? padding + 2 : undefined });
    } else {
      const { w, h } = node.layoutDimensions({ nodeDimensionsIncludeLabels });
      nodes.push({ ...item, width: w, height: h });
    }
  }
  const edges = edgesOf(settings).map((edge): Edge => {
    const ends = { id: edge.id(), source: edge.source().id(), target: edge.target().id() };
    return { ...ends, minLength: settings.minLen?.(edge), weight: settings.edgeWeight?.(edge) };
  });
  return { nodes, edges, clusters };
}

function optionsOf(settings: Settings): Options {
  const placed = () => settings.eles.nodes().map((node) => ({ id: node.id(), ...node.position() }));
  return {
    direction: settings.rankDir && DIRECTION_NAMED[settings.rankDir],
    boxGap: settings.nodeSep ?? 50,
    layerGap: settings.rankSep ?? 50,
    edgeGap: settings.edgeSep ?? 20,
    edges: "polyline",
    allowCrossings: true,
    like: settings.keepOrder ? { nodes: placed() } : null,
    ...settings,
  };
}

/** Cytoscape gives a bend by how far it is along the line between the nodes, and how far off it. */
function bend(edge: cytoscape.EdgeSingular, { points }: PlacedEdge, from?: Point, to?: Point) {
  edge.removeStyle("curve-style edge-distances segment-weights segment-distances");
  if (!from || !to || from === to) return;
  const bends = points.slice(1, -1).map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
  if (bends.length === 0) return;
  const length = distance(from, to);
  const way = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  edge.style({
    "curve-style": "round-segments",
    "edge-distances": "node-position",
    "segment-weights": bends.map(({ x, y }) => (x * way.x + y * way.y) / length),
    "segment-distances": bends.map(({ x, y }) => y * way.x - x * way.y),
  });
}

interface UpwardLayout {
  options: Settings;
}

// Cytoscape calls the constructor without `new`, so this cannot be a class.
function UpwardLayout(this: UpwardLayout, options: Settings): void {
  this.options = { fit: true, padding: 30, ...options };
}

(UpwardLayout.prototype as { run: unknown }).run = function (this: UpwardLayout) {
  const settings = this.options;
  const result = layout(graphOf(settings), optionsOf(settings));
  const centers = new Map(result.nodes.map(({ id, x, y }) => [id, { x, y }]));
  if (settings.bendEdges) {
    edgesOf(settings).forEach((edge, place) => {
      const placed = result.edges[place];
      bend(edge, placed, centers.get(placed.source), centers.get(placed.target));
    });
  }
  const leaves = settings.eles.nodes().filter((node) => centers.has(node.id()));
  // Cytoscape's types have the layout as its name, but it takes the object.
  leaves.layoutPositions(this as never, settings, (node) => centers.get(node.id())!);
  return this;
};

export default function register(library: typeof cytoscape): void {
  library("layout", "upward", UpwardLayout);
}
