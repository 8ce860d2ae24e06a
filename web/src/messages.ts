// What the page and its worker say to each other.
import type { Direction, Layout, Options, TestResult } from "upward-layout";

/** The values of the page's controls. An empty one leaves the choice to the text. */
export interface Settings {
  direction: Direction | "";
  edges: NonNullable<Options["edges"]> | "";
  aim: "readable" | "allow" | "fewest";
  aspect: Extract<Options["aspect"], string> | "";
  marks: "" | "blame" | "remove";
  peer: "" | "dagre";
}

export interface Job {
  text: string;
  settings: Settings;
  like?: Options["like"];
}

/** Its line counts from 1, and is 0 if no line is to blame. */
export interface Remark {
  text: string;
  line: number;
}

export interface Picture {
  svg: string;
  /** Unset if there are too many edges to count them. */
  crossings?: number;
}

/** A job sends these in this order, each once it is known. An `error` or `done` is the last. */
export type Message =
  | ({ kind: "picture"; remarks: Remark[]; edgeCount: number } & Picture &
      Pick<Layout, "nodes" | "lowerBound">)
  | ({ kind: "verdict" } & TestResult)
  | { kind: "marks"; svg: string; edges: string[] }
  | ({ kind: "peer" } & Picture)
  | { kind: "peer-error"; text: string }
  | ({ kind: "error" } & Remark)
  | { kind: "done" };
