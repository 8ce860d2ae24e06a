// Reads a text with the command's own readers.
import packed from "reader.wasm";

import { load } from "../../../bindings/js/src/module.js";
import type { Remark } from "../messages.js";

/** The label, and the look in the terms of DOT. */
export interface Item {
  lines: string[];
  attributes: Record<string, string | undefined>;
}

export interface ReadVertex extends Item {
  name: string;
  orderedIn: boolean;
  orderedOut: boolean;
}

export interface ReadEdge extends Item {
  source: number;
  target: number;
  sourceCluster: number | null;
  targetCluster: number | null;
  isUndirected: boolean;
  weight: number;
  minLength: number;
  constraint: boolean;
}

export interface ReadCluster extends Item {
  /** All that it holds, at any depth. */
  vertices: number[];
  /** It comes earlier in the list. */
  parent: number | null;
  direction: number | null;
}

/** Directions, kinds and shapes are the numbers of the core's enumerators. */
export interface Reading {
  vertices: ReadVertex[];
  edges: ReadEdge[];
  clusters: ReadCluster[];
  ranks: { vertices: number[]; kind: number }[];
  direction: number;
  edgeShape: number;
  isDot: boolean;
  warnings: Remark[];
}

const answer = load(packed);

export function read(text: string): Reading | { error: Remark } {
  const reply = answer(new TextEncoder().encode(text));
  return JSON.parse(new TextDecoder().decode(reply)) as Reading | { error: Remark };
}
