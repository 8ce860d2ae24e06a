// The worker. It does one job at a time, and the page cancels one by ending the worker.
import { explain, fix, layout, test } from "upward-layout";

import type { Job, Message } from "../messages.js";
import { bareGraph, measuredGraph, optionsOf } from "./measuring.js";
import { paint } from "./painting.js";
import { layOutByDagre } from "./peer.js";
import { read } from "./reading.js";

function* work({ text, settings, like }: Job): Generator<Message> {
  const reading = read(text);
  if ("error" in reading) {
    yield { kind: "error", ...reading.error };
    return;
  }

  const graph = measuredGraph(reading);
  const options = optionsOf(reading, settings);
  const result = layout(graph, { ...options, like });
  yield {
    kind: "picture",
    svg: paint(reading, graph, result),
    crossings: result.crossings,
    lowerBound: result.lowerBound,
    nodes: result.nodes,
    edgeCount: result.edges.length,
    remarks: [...reading.warnings, ...result.warnings.map((it) => ({ text: it, line: 0 }))],
  };

  const bare = bareGraph(reading);
  const tested = test(bare);
  yield { kind: "verdict", ...tested };
  if (tested.verdict === "no" && settings.marks) {
    const marked = settings.marks === "blame" ? explain(bare).obstruction : fix(bare).remove;
    const edges = marked.map((id) => `${bare.edges[id].source} → ${bare.edges[id].target}`);
    yield { kind: "marks", svg: paint(reading, graph, result, new Set(marked)), edges };
  }

  if (settings.peer) {
    try {
      const peer = layOutByDagre(reading, graph, options);
      yield { kind: "peer", svg: paint(reading, graph, peer), crossings: peer.crossings };
    } catch (error) {
      yield { kind: "peer-error", text: (error as Error).message };
    }
  }
  yield { kind: "done" };
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  try {
    for (const message of work(data)) postMessage(message);
  } catch (error) {
    postMessage({ kind: "error", text: (error as Error).message, line: 0 } satisfies Message);
  }
});
