// The labels of a graph, under the names that dagre gives their types.
import type { Options, Point } from "../types.js";

export type { Point };

export interface Edge {
  v: string;
  w: string;
  name?: string;
}

export interface NodeConfig {
  width?: number;
  height?: number;
}

export interface EdgeConfig {
  minlen?: number;
  weight?: number;
  /** Of the label. */
  width?: number;
  height?: number;
  labelpos?: "l" | "c" | "r";
  labeloffset?: number;
}

export interface NodeLabel {
  width: number;
  height: number;
  x?: number;
  y?: number;
  rank?: number;
  order?: number;
  label?: string;
  /** Of a cluster. */
  rankdir?: GraphLabel["rankdir"];
  [key: string]: unknown;
}

export interface EdgeLabel extends EdgeConfig {
  points?: Point[];
  /** The centre of the label. */
  x?: number;
  y?: number;
  [key: string]: unknown;
}

export interface GraphLabel {
  width?: number;
  height?: number;
  rankdir?: "TB" | "BT" | "LR" | "RL";
  nodesep?: number;
  edgesep?: number;
  ranksep?: number;
  marginx?: number;
  marginy?: number;
  [key: string]: unknown;
}

export interface OrderConstraint {
  left: string;
  right: string;
}

export interface LayoutConfig {
  /** Unless this is false, a graph that was laid out before keeps its order. */
  useDynamic?: boolean;
  /** These take the place of the options that the graph's label stands for. */
  upward?: Options;
}

export type LayoutOptions = GraphLabel & NodeConfig & EdgeConfig & LayoutConfig;

/** What `layout` uses of a graph. Any version of graphlib has it. */
export interface LabelledGraph {
  graph(): unknown;
  nodes(): string[];
  node(id: string): unknown;
  edges(): Edge[];
  edge(edge: Edge): unknown;
  parent(id: string): string | undefined | void;
}
