// Lays graphs out with dagre or ELK Layered, with boxes of 54 by 36 points.
// usage: node lay_out.cjs dagre|ELK < graphs
//
// The input is a JSON array of graphs, each an array of edges [source, target]. The output has a
// pair for each graph: the crossings of its polylines, and the processor time of the layout alone.
"use strict";

const BOX = { width: 54, height: 36 };

// Each peer is loaded once, and gives a function from a graph to the polylines of its edges.
const PEERS = {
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
        layoutOptions: { algorithm: "layered", "elk.direction": "DOWN", edgeRouting: "POLYLINE" },
        children: vertices.map((id) => ({ id, ...BOX })),
        edges: edges.map(([u, v], i) => ({ id: `e${i}`, sources: [u], targets: [v] })),
      });
      return graph.edges.map(({ sections: [section] }) => [
        section.startPoint,
        ...(section.bendPoints ?? []),
        section.endPoint,
      ]);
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
  const layOut = PEERS[process.argv[2]]();
  const results = [];
  for (const graph of JSON.parse(require("fs").readFileSync(0, "utf8"))) {
    const edges = graph.map((ends) => ends.map((vertex) => `n${vertex}`));
    const start = process.cpuUsage();
    const polylines = await layOut([...new Set(edges.flat())], edges);
    const { user, system } = process.cpuUsage(start);
    results.push([countCrossings(polylines), (user + system) / 1e6]);
  }
  console.log(JSON.stringify(results));
}

main();
