// What goes into the package and what comes out. Lengths are in pixels, and y grows downward.

/** Nodes and clusters share one set of ids. `1` and `"1"` are the same. */
export type Id = string | number;
export type Direction = "up" | "down" | "left" | "right";
export type Side = "top" | "bottom" | "left" | "right";

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point, Size {}

export interface Node {
  id: Id;
  /** By default 54. */
  width?: number | null;
  /** By default 36. */
  height?: number | null;
  /** The cluster that holds the node. */
  parent?: Id | null;
  /** The node stands on its parent's frame, as a port of that cluster: on any side, or on this. */
  onFrame?: boolean | Side;
  /** The line at which edges end. A polygon's corners are relative to the node's centre. */
  outline?: "box" | "ellipse" | "diamond" | readonly Point[];
  /** Of a box. */
  cornerRadius?: number;
  /** The room for a label outside the node. */
  outsideLabelSize?: Size;
  /** Keeps the incoming edges in the order of the list of edges. */
  orderedIn?: boolean;
  /** The same for the outgoing edges. */
  orderedOut?: boolean;
}

/**
 * Where an edge meets its node: a point or a cell, relative to the node's centre. With only a
 * `side` it is the middle of that side. An end at a cluster has no port.
 */
export interface Port extends Partial<Box> {
  side?: Side;
  /** Ends with the same number, at the same node, meet it at one point. */
  number?: number;
}

export interface Edge {
  /** It is only handed back, and named in errors. */
  id?: Id;
  /** A node, or a cluster on whose frame the edge starts. */
  source: Id;
  target: Id;
  /** The room for a label halfway along the edge. */
  labelSize?: Size;
  /** A wish, as a label never covers anything. If the flow runs sideways, `"left"` is above. */
  labelSide?: "any" | "left" | "center" | "right";
  /** The room for a label beside the start of the edge. */
  sourceLabelSize?: Size;
  targetLabelSize?: Size;
  sourcePort?: Port;
  targetPort?: Port;
  /** The length of an arrowhead. The `curve` stops short of it. */
  sourceArrow?: number;
  targetArrow?: number;
  /** A heavier edge is kept shorter and straighter. From 0 to 10,000, and by default 1. */
  weight?: number;
  /** The least number of layers that the edge spans. From 0 to 1,000, and by default 1. */
  minLength?: number;
  /** If false, the edge has no say in the layers of its ends. */
  constraint?: boolean;
}

/** Nodes that are drawn together, inside a frame. They name it as their `parent`. */
export interface Cluster {
  id: Id;
  /** The cluster around this one. */
  parent?: Id | null;
  /** The room for a title inside the frame. */
  labelSize?: Size;
  /** By default `"top"`. */
  labelSide?: "top" | "bottom";
  /** By default the title is centred, unless an edge is in the way. */
  labelAlign?: "left" | "center" | "right";
  /** The least room between the frame and what it holds, besides the title. By default 8. */
  padding?: number | Record<Side, number>;
  /** By default the edges inside follow those around the frame. */
  direction?: Direction;
  /** The nodes on each side of the frame keep their order, to the right or downward. */
  orderedPorts?: boolean;
}

/** Nodes that share a layer, as with `rank` in Graphviz. */
export interface Rank {
  nodes: readonly Id[];
  /** By default `"same"`. */
  kind?: "same" | "min" | "max" | "source" | "sink";
}

export interface Graph {
  nodes: readonly Node[];
  edges: readonly Edge[];
  clusters?: readonly Cluster[];
  ranks?: readonly Rank[];
}

export interface Limits {
  /** In seconds. It ends a layout with the best one so far, and a test with `"unknown"`. */
  timeLimit?: number;
}

export interface Options extends Limits {
  /** Where the edges point. By default `"down"`. */
  direction?: Direction;
  /** By default `"curved"`. */
  edges?: "curved" | "polyline" | "orthogonal";
  /** The least room between nodes side by side. By default 18. */
  boxGap?: number;
  /** The least room between one layer and the next. By default 36. */
  layerGap?: number;
  /** The room between edges that run side by side. By default it follows from `boxGap`. */
  edgeGap?: number;
  /** Rows and order may cost a crossing, even in a graph that could be drawn without. */
  allowCrossings?: boolean;
  /** Only crossings count. With a `timeLimit` the search goes on until it has proven the fewest. */
  fewestCrossings?: boolean;
  /** Keeps the edges as short as they can be, even where that costs crossings. */
  fewestLayers?: boolean;
  /** Does this many times the default work. */
  effort?: number;
  /** An earlier result in the same direction. The nodes that are still there keep their order. */
  like?: { nodes: readonly (Point & { id: Id })[] } | null;
  /** The shape to come near: the width divided by the height, or text such as `"16:9"`. */
  aspect?: number | `${number}:${number}`;
  /** Draws parallel edges as one line, and lets long edges with a common end share a trunk. */
  concentrate?: boolean;
  /** With right angles, a parent stands midway between its children, and a chain runs straight. */
  balanced?: boolean;
  /** Lays out each component alone, and packs them this far apart. */
  pack?: number;
}

/** Whether the graph can be drawn with every edge along the flow, and no crossing. */
export type Verdict = "yes" | "no" | "unknown";

// In a result, a label is given by its centre.

export interface PlacedNode extends Box {
  id: Id;
  outsideLabel?: Point;
}

export interface PlacedEdge {
  id?: Id;
  source: Id;
  target: Id;
  /** An edge that closes a cycle runs `"backward"`. */
  flow: "forward" | "backward" | "flat" | "loop";
  /** The polyline from centre to centre, on which the crossings were counted. */
  points: Point[];
  /** What to paint, from outline to outline: a start, and three points for each Bézier piece. */
  curve: Point[];
  label?: Point;
  /** The tip of the arrowhead. */
  sourceTip?: Point;
  targetTip?: Point;
  sourceLabel?: Point;
  targetLabel?: Point;
  /** Edges with the same number share a part of their lines. */
  bundle?: number;
}

export interface PlacedCluster extends Box {
  id: Id;
  label?: Point;
}

/** The lists have the order of the graph's. Everything lies between the origin and the size. */
export interface Layout extends Size {
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  clusters: PlacedCluster[];
  crossings: number;
  /** With `fewestCrossings`, for an acyclic graph: no upward drawing has fewer crossings. */
  lowerBound?: number;
  /** It is `"unknown"` if a fixed amount of work does not settle it. */
  verdict: Verdict;
  /** One sentence for each wish that had to be given up. */
  warnings: string[];
}

export interface TestResult {
  verdict: Verdict;
  /** Why the verdict is not a yes. */
  reason?: "cycle" | "not_planar" | "no_upward_embedding" | "time_limit";
  /** The same for people, as in "it has the cycle a -> b -> a". It is empty for a yes. */
  message: string;
}

export interface ExplainResult extends TestResult {
  /** For a no: the indices of edges that cannot be drawn together, but can without any one. */
  obstruction: number[];
  /** False if the time limit ended the shrinking. The edges are then a no all the same. */
  minimal: boolean;
}

export interface FixResult extends TestResult {
  /** For a no: the indices of a few edges whose removal makes the graph a yes. */
  remove: number[];
  /** None of them can be put back. False if the time limit came before that was known. */
  minimal: boolean;
}
