// Lays graphs out with one of the engines below, with boxes of 54 by 36 points.
// usage: node lay_out.cjs ENGINE [OPTIONS] < graphs
//
// The input is a JSON array of graphs, each an array of edges [source, target]. The output has for
// each graph the crossings of its polylines, the processor time of the layout alone, the bends, and
// ELK's area without a margin. OPTIONS is a JSON object of ELK's layout options.
"use strict";

const BOX = { width: 54, height: 36 };

// Each peer is loaded once, and gives a function from a graph to the polylines of its edges.
const PEERS = {
  "upward-layout"() {
    const { layout } = require("upward-layout");
    return (vertices, edges) => {
      const nodes = vertices.map((id) => ({ id, ...BOX }));
      const result = layout({
        nodes,
        edges: edges.map(([source, target]) => ({ source, target })),
      });
      return result.edges.map(({ points }) => points);
    };
  },
  Mermaid() {
    const { layered, layoutSettings } = require("@mermaid-js/core/layout");
    return (vertices, edges) => {
      const model = layered({
        ...layoutSettings(),
        direction: "TB",
        nodes: vertices.map((id) => ({ id, ...BOX })),
        edges: edges.map(([source, target], i) => ({ id: `e${i}`, source, target, minLen: 1 })),
        groups: [],
      });
      return [...model.edges.values()].map(({ points }) => points);
    };
  },
  // It gives curves and no polylines, so its crossings are not counted.
  async "viz.js"() {
    const viz = await require("@viz-js/viz").instance();
    return (vertices, edges) => {
      const arrows = edges.map((ends) => ends.join("->")).join(" ");
      const text = `digraph { node [shape=box label=""] ${vertices.join(" ")} ${arrows} }`;
      viz.renderString(text, { format: "plain" });
      return [];
    };
  },
  dagre() {
    const dagre = require("@dagrejs/dagre");
    return (vertices, edges) => {
      const graph = new dagre.graphlib.Graph().setGraph({});
      for (const vertex of vertices) graph.setNode(vertex, { ...BOX });
      for (const [source, target] of edges) graph.setEdge(source, target, {});
      dagre.layout(graph);
      return graph.edges().map((edge) => graph.edge(edge).points);
    };
  },
  ELK() {
    const elk = new (require("elkjs/lib/elk.bundled.js"))();
    return async (vertices, edges) => {
      const graph = await elk.layout({
        id: "root",
        layoutOptions: {
          algorithm: "layered",
          "elk.direction": "DOWN",
          "elk.edgeRouting": "POLYLINE",
          "elk.padding": "[top=0,left=0,bottom=0,right=0]",
          ...JSON.parse(process.argv[3] ?? "{}"),
        },
        children: vertices.map((id) => ({ id, ...BOX })),
        edges: edges.map(([u, v], i) => ({ id: `e${i}`, sources: [u], targets: [v] })),
      });
      const polylines = graph.edges.map(({ sections: [section] }) => [
        section.startPoint,
        ...(section.bendPoints ?? []),
        section.endPoint,
      ]);
      return Object.assign(polylines, { area: graph.width * graph.height });
    };
  },
};

function side(a, b, c) {
  return Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
}

// Edges that only touch, or that share a stretch, do not count, which favours the peers.
function countCrossings(polylines) {
  const segments = polylines.flatMap((points, edge) =>
    points.slice(1).map((end, i) => [points[i], end, edge]),
  );
  let count = 0;
  for (const [a, b, edge] of segments) {
    for (const [c, d, other] of segments) {
      if (other >= edge) break;
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count += 1;
    }
  }
  return count;
}

async function main() {
  const layOut = await PEERS[process.argv[2]]();
  const results = [];
  for (const graph of JSON.parse(require("fs").readFileSync(0, "utf8"))) {
    const edges = graph.map((ends) => ends.map((vertex) => `n${vertex}`));
    const start = process.cpuUsage();
    const polylines = await layOut([...new Set(edges.flat())], edges);
    const { user, system } = process.cpuUsage(start);
    const bends = polylines.reduce((sum, points) => sum + points.length - 2, 0);
    results.push([countCrossings(polylines), (user + system) / 1e6, bends, polylines.area ?? 0]);
  }
  console.log(JSON.stringify(results));
}

main();
