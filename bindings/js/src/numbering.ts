// From the caller's ids to the core's numbers.
import * as check from "./checks.js";
import type { Cluster, Graph, Id, Node } from "./types.js";

export interface NumberedCluster {
  given: Cluster;
  /** Its place in the core's list, where parents come first. */
  number: number;
  parent?: NumberedCluster;
  /** Those that it holds directly. */
  vertices: number[];
  /** One that it holds at any depth. */
  member?: number;
}

/** An end at a cluster also names one of the cluster's vertices. */
export interface End {
  vertex: number;
  cluster?: number;
}

/** Node i is vertex i. After the nodes comes a blank vertex for each empty cluster. */
export class Numbering {
  vertexCount: number;
  /** In the core's order. */
  readonly clusters: NumberedCluster[] = [];
  readonly ends: [End, End][] = [];
  readonly #vertices = new Map<string, number>();
  readonly #clusters = new Map<string, NumberedCluster>();

  constructor(readonly graph: Graph) {
    const { nodes, edges, clusters } = check.object("the graph", graph);
    check.each("node", nodes, (node, place) => this.#vertices.set(this.#newKey(node.id), place));
    check.each("cluster", clusters ?? [], (given) => {
      this.#clusters.set(this.#newKey(given.id), { given, number: -1, vertices: [] });
    });
    this.vertexCount = nodes.length;
    check.each("cluster", clusters ?? [], (given) => this.#numberFromTop(this.cluster(given.id)));
    check.each("node", nodes, (node, place) => this.#parentOf(node)?.vertices.push(place));
    for (const cluster of [...this.clusters].reverse()) {
      if (cluster.member === undefined && cluster.vertices.length === 0) {
        cluster.vertices.push(this.vertexCount++);
      }
      cluster.member = cluster.vertices[0] ?? cluster.member;
      if (cluster.parent) cluster.parent.member = cluster.member;
    }
    check.each("edge", edges, ({ source, target }) => {
      this.ends.push([this.#end("source", source), this.#end("target", target)]);
    });
  }

  vertex(field: string, id: Id): number {
    const vertex = this.#vertices.get(String(check.id(field, id)));
    if (vertex === undefined) throw new Error(`its ${field} ${check.spell(id)} is not a node`);
    return vertex;
  }

  cluster(id: Id): NumberedCluster {
    const cluster = this.#clusters.get(String(id));
    if (!cluster) throw new Error(`its parent ${check.spell(id)} is not a cluster`);
    return cluster;
  }

  /** Puts ids in the place of the core's `{vertex}`. */
  withIds(text: string, spell: (id: Id) => string = String): string {
    return text.replace(/\{(\d+)\}/g, (_, digits: string) => {
      const vertex = Number(digits);
      const owner = this.graph.nodes[vertex] as Node | undefined;
      return spell((owner ?? this.clusters.find((it) => it.vertices[0] === vertex)!.given).id);
    });
  }

  #newKey(id: Id): string {
    const key = String(check.id("id", id));
    if (this.#vertices.has(key) || this.#clusters.has(key)) throw new Error("its id is taken");
    return key;
  }

  #parentOf({ parent }: Node | Cluster): NumberedCluster | undefined {
    return parent == null ? undefined : this.cluster(parent);
  }

  #numberFromTop(start: NumberedCluster): void {
    const chain = new Set<NumberedCluster>();
    for (let at: NumberedCluster | undefined = start; at && at.number < 0; at = at.parent) {
      if (chain.has(at)) throw new Error(`${check.spell(at.given.id)} lies inside itself`);
      chain.add(at);
      at.parent = this.#parentOf(at.given);
    }
    for (const cluster of [...chain].reverse()) cluster.number = this.clusters.push(cluster) - 1;
  }

  #end(field: string, id: Id): End {
    const cluster = this.#clusters.get(String(id));
    if (cluster) return { vertex: cluster.member!, cluster: cluster.number };
    return { vertex: this.vertex(field, id) };
  }
}
