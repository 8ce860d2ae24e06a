// Checks a graph and its options, and writes them as native/fields.hpp reads them.
import * as check from "./checks.js";
import type { End, NumberedCluster, Numbering } from "./numbering.js";
import type { Edge, Limits, Node, Options, Point, Port, Rank, Size } from "./types.js";

// These lists have the order of the core's enumerators.
const CALLS = ["layout", "test", "explain", "fix"] as const;
const DIRECTIONS = ["up", "down", "left", "right"];
const SIDES = ["top", "bottom", "left", "right"];
const OUTLINES = ["box", "ellipse", "diamond"];
const POLYGON = 2;
const LABEL_SIDES = ["any", "left", "center", "right"];
const ALIGNMENTS = ["left", "center", "right"];
const RANK_KINDS = ["same", "min", "max", "source", "sink"];
const EDGE_SHAPES = ["curved", "polyline", "orthogonal"];

/** Out of each of the `SIDES`. */
const HEADINGS: Point[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

export type Call = (typeof CALLS)[number];

export function sizeOf({ width, height }: Omit<Node, "id">): Size {
  return { width: width ?? 54, height: height ?? 36 };
}

function ratioOf(aspect: number | string): number {
  if (typeof aspect !== "string") return aspect;
  const [width, height = "1"] = aspect.split(":");
  return Number(width) / Number(height);
}

class RequestWriter {
  readonly numbers: number[] = [];

  constructor(readonly numbering: Numbering) {}

  graph(call: Call, { timeLimit }: Limits): void {
    const { vertexCount, ends } = this.numbering;
    this.#put(CALLS.indexOf(call), vertexCount, ends.length);
    for (const [source, target] of ends) this.#put(source.vertex, target.vertex);
    this.#optional(timeLimit === Infinity ? undefined : timeLimit, (seconds) => {
      this.#put(check.inRange("timeLimit", seconds, 0, 1e9));
    });
  }

  figure(options: Options): void {
    const { graph, vertexCount, clusters, ends } = this.numbering;
    this.#put(vertexCount);
    check.each("node", graph.nodes, (node) => this.#node(node));
    for (let blank = graph.nodes.length; blank < vertexCount; blank++) {
      this.#node({ width: 0, height: 0 });
    }
    this.#put(ends.length);
    check.each("edge", graph.edges, (edge, place) => this.#edge(edge, ends[place]));
    this.#put(clusters.length);
    const given = clusters.map((cluster) => cluster.given);
    check.each("cluster", given, (_, place) => this.#cluster(clusters[place]));
    this.#put(graph.ranks?.length ?? 0);
    check.each("rank", graph.ranks ?? [], (rank) => this.#rank(rank));

    this.#put(check.choice("direction", options.direction ?? "down", DIRECTIONS));
    this.#put(check.choice("edges", options.edges ?? "curved", EDGE_SHAPES));
    this.#length("boxGap", options.boxGap ?? 18);
    this.#length("layerGap", options.layerGap ?? 36);
    this.#optional(options.edgeGap, (gap) => this.#length("edgeGap", gap));
    this.#flag(options.concentrate);
    this.#flag(options.balanced);
    this.#optional(options.aspect, (aspect) => {
      this.#put(check.inRange("aspect", ratioOf(aspect), 0.01, 100));
    });
    this.#optional(options.pack, (gap) => this.#length("pack", gap));
  }

  search(options: Options): void {
    this.#put(options.fewestCrossings ? 2 : options.allowCrossings ? 1 : 0);
    this.#flag(options.fewestLayers);
    this.#put(check.positive("effort", options.effort ?? 1));
    if (!options.like) return this.#put(0);

    const earlier = new Map<string, Point>();
    check.each("earlier node", options.like.nodes, ({ id, x, y }) => {
      const whole = (field: string, at: number) => Math.round(check.inRange(field, at, -1e9, 1e9));
      earlier.set(String(id), { x: whole("x", x), y: whole("y", y) });
    });
    const { graph, vertexCount } = this.numbering;
    this.#put(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const place = vertex < graph.nodes.length ? earlier.get(`${graph.nodes[vertex].id}`) : null;
      this.#optional(place, ({ x, y }) => this.#put(x, y));
    }
  }

  #put(...numbers: number[]): void {
    this.numbers.push(...numbers);
  }

  #flag(value: unknown): void {
    this.#put(value ? 1 : 0);
  }

  #optional<Value>(value: Value | null | undefined, write: (value: Value) => void): void {
    this.#flag(value != null);
    if (value != null) write(value);
  }

  /** The core keeps room in whole units. */
  #length(field: string, value: unknown): void {
    this.#put(Math.ceil(check.length(field, value)));
  }

  #size(field: string, size: Size): void {
    this.#length(`${field}.width`, check.object(field, size).width);
    this.#length(`${field}.height`, size.height);
  }

  #label(field: string, size: Size | undefined): void {
    this.#optional(size, (given) => this.#size(field, given));
  }

  #node(node: Omit<Node, "id">): void {
    const { width, height } = sizeOf(node);
    this.#length("width", width);
    this.#length("height", height);
    const outline = node.outline ?? "box";
    const kind = Array.isArray(outline) ? POLYGON : check.choice("outline", outline, OUTLINES);
    this.#put(kind);
    this.#optional([width / 2, height / 2], (radii) => this.#put(...radii));
    this.#put(check.length("cornerRadius", node.cornerRadius ?? 0));
    if (outline === "diamond") {
      this.#put(4, 0, -height / 2, width / 2, 0, 0, height / 2, -width / 2, 0);
    } else if (typeof outline === "string") {
      this.#put(0);
    } else {
      this.#put(check.inRange("the number of corners", outline.length, 3, 10_000));
      check.each("corner", outline, ({ x, y }) => {
        this.#put(check.offset("x", x), check.offset("y", y));
      });
    }
    this.#label("outsideLabelSize", node.outsideLabelSize);
    if (node.onFrame && node.onFrame !== true) check.choice("onFrame", node.onFrame, SIDES);
    this.#flag(node.orderedIn);
    this.#flag(node.orderedOut);
  }

  #edge(edge: Edge, [source, target]: [End, End]): void {
    this.#end("source", edge, source);
    this.#end("target", edge, target);
    this.#label("labelSize", edge.labelSize);
    this.#put(check.choice("labelSide", edge.labelSide ?? "any", LABEL_SIDES));
    this.#put(Math.ceil(check.inRange("weight", edge.weight ?? 1, 0, 10_000)));
    this.#put(Math.ceil(check.inRange("minLength", edge.minLength ?? 1, 0, 1000)));
    this.#flag(edge.constraint ?? true);
  }

  #end(name: "source" | "target", edge: Edge, { vertex, cluster }: End): void {
    this.#put(check.length(`${name}Arrow`, edge[`${name}Arrow`] ?? 0));
    this.#label(`${name}LabelSize`, edge[`${name}LabelSize`]);

    const field = `${name}Port` as const;
    const port = check.object(field, edge[field] ?? {});
    const side = port.side == null ? null : check.choice(`${field}.side`, port.side, SIDES);
    const number = port.number == null ? null : check.length(`${field}.number`, port.number);
    const isAtNode = cluster === undefined;
    const hasPlace = isAtNode && (side ?? port.x ?? port.y) != null;
    const put = (value: number) => this.#put(value);
    this.#optional(isAtNode ? number : null, put);
    this.#flag(hasPlace);
    if (hasPlace) this.#port(field, port, side, sizeOf(this.numbering.graph.nodes[vertex]));
    this.#optional(cluster, put);
  }

  #port(field: string, port: Port, side: number | null, node: Size): void {
    const heading = side === null ? null : HEADINGS[side];
    const x = port.x ?? ((heading?.x ?? 0) * node.width) / 2;
    const y = port.y ?? ((heading?.y ?? 0) * node.height) / 2;
    const outward = (offset: number) => Math.sign(offset) * Math.round(Math.abs(offset));
    this.#put(outward(check.offset(`${field}.x`, x)), outward(check.offset(`${field}.y`, y)));
    this.#size(field, { width: port.width ?? 0, height: port.height ?? 0 });
    this.#optional(heading, (way) => this.#put(way.x, way.y));
  }

  #cluster({ given, parent, vertices }: NumberedCluster): void {
    this.#put(vertices.length);
    for (const vertex of vertices) this.#put(vertex);
    this.#optional(parent, ({ number }) => this.#put(number));
    this.#optional(given.labelSize, (size) => {
      this.#size("labelSize", size);
      this.#flag(check.choice("labelSide", given.labelSide ?? "top", ["bottom", "top"]));
      this.#put(
        given.labelAlign ? 1 + check.choice("labelAlign", given.labelAlign, ALIGNMENTS) : 0,
      );
    });
    const padding = given.padding ?? 8;
    this.#length("padding", typeof padding === "object" ? 8 : padding);
    this.#optional(typeof padding === "object" ? padding : null, (sides) => {
      for (const side of ["left", "right", "bottom", "top"] as const) {
        this.#length(`padding.${side}`, sides[side]);
      }
    });
    this.#optional(given.direction, (way) => this.#put(check.choice("direction", way, DIRECTIONS)));
    const { nodes } = this.numbering.graph;
    const ports = vertices.filter((vertex) => nodes.at(vertex)?.onFrame);
    this.#put(ports.length);
    for (const vertex of ports) {
      this.#put(vertex);
      const side = SIDES.indexOf(`${nodes[vertex].onFrame}`);
      this.#optional(side < 0 ? null : side, () => this.#put(side));
    }
    this.#flag(given.orderedPorts);
  }

  #rank({ nodes, kind }: Rank): void {
    this.#put(check.list("nodes", nodes).length);
    for (const id of nodes) this.#put(this.numbering.vertex("member", id));
    this.#put(check.choice("kind", kind ?? "same", RANK_KINDS));
  }
}

export function request(call: Call, numbering: Numbering, options: Options): Uint8Array {
  const writer = new RequestWriter(numbering);
  writer.graph(call, check.object("the options", options));
  if (call === "layout") {
    writer.figure(options);
    writer.search(options);
  }
  return new Uint8Array(new Float64Array(writer.numbers).buffer);
}
