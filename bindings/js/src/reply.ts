// Reads what native/fields.hpp writes.
import { spell } from "./checks.js";
import type { Numbering } from "./numbering.js";
import { sizeOf } from "./request.js";
import type { Layout, PlacedEdge, Point, TestResult } from "./types.js";

// These lists have the order of the core's enumerators.
const VERDICTS = ["yes", "no", "unknown"] as const;
const REASONS = [undefined, "cycle", "not_planar", "no_upward_embedding", "time_limit"] as const;
const FLOWS = ["forward", "backward", "flat", "loop"] as const;

export class Reply {
  readonly #numbers: Float64Array;
  #next = 0;

  constructor(
    bytes: Uint8Array<ArrayBuffer>,
    readonly numbering: Numbering,
  ) {
    this.#numbers = new Float64Array(bytes.buffer);
  }

  verdict(): TestResult {
    return {
      verdict: VERDICTS[this.#number()],
      ...field("reason", REASONS[this.#number()]),
      message: this.numbering.withIds(this.#text()),
    };
  }

  /** What `explain` and `fix` add to the verdict: edges, and whether they are minimal. */
  edges(): [number[], boolean] {
    return [this.#list(this.#number), this.#number() !== 0];
  }

  layout(): Layout {
    const { graph } = this.numbering;
    const size = { width: this.#number(), height: this.#number() };
    const verdict = VERDICTS[this.#number()];
    const crossings = this.#number();
    const bound = field("lowerBound", this.#optional(this.#number));
    const warnings = this.#list(() => this.numbering.withIds(this.#text(), spell));
    const vertices = this.#list(() => [this.#point(), this.#optional(this.#point)] as const);
    const nodes = graph.nodes.map((node, place) => {
      const [center, label] = vertices[place];
      return { id: node.id, ...center, ...sizeOf(node), ...field("outsideLabel", label) };
    });
    const flows = this.#list(() => FLOWS[this.#number()]);
    const edges = this.#list((place) => this.#edge(place, flows[place]));
    const frames = this.#list(() => ({
      ...this.#point(),
      width: this.#number(),
      height: this.#number(),
      ...field("label", this.#optional(this.#point)),
    }));
    const clusters = (graph.clusters ?? []).map(({ id }) => {
      return { id, ...frames[this.numbering.cluster(id).number] };
    });
    return { ...size, nodes, edges, clusters, crossings, ...bound, verdict, warnings };
  }

  readonly #number = (): number => this.#numbers[this.#next++];
  readonly #point = (): Point => ({ x: this.#number(), y: this.#number() });

  #optional<Value>(read: () => Value): Value | undefined {
    return this.#number() ? read() : undefined;
  }

  #list<Item>(read: (place: number) => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.#number(); left > 0; left--) items.push(read(items.length));
    return items;
  }

  #text(): string {
    return new TextDecoder().decode(new Uint8Array(this.#list(this.#number)));
  }

  #edge(place: number, flow: PlacedEdge["flow"]): PlacedEdge {
    const { id, source, target } = this.numbering.graph.edges[place];
    const points = this.#list(this.#point);
    const edge: PlacedEdge = { source, target, flow, points, curve: this.#list(this.#point) };
    if (id != null) edge.id = id;
    for (const key of ["label", "sourceTip", "targetTip", "sourceLabel", "targetLabel"] as const) {
      if (this.#number()) edge[key] = this.#point();
    }
    if (this.#number()) edge.bundle = this.#number();
    return edge;
  }
}

/** To spread into an object, which then lacks the key if there is no value. */
function field<Key extends string, Value>(key: Key, value: Value | undefined) {
  return (value === undefined ? {} : { [key]: value }) as Partial<Record<Key, Value>>;
}
