// This file has a process of its own, so it sees the package make its instance of WebAssembly.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

import { explain, layout } from "upward-layout";

import { graphOf } from "./support.js";

test("memory does not grow over 10,000 calls", () => {
  const memories = [];
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...parameters) {
      super(...parameters);
      memories.push(this.exports.memory);
    }
  };
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const graph = graphOf("ab ac bd cd da");
  const usageAfter = (calls) => {
    for (let call = 0; call < calls; call++) (call % 4 === 0 ? explain : layout)(graph);
    collectGarbage();
    // What the module has ever written to reaches this far. It shows a leak long before its size.
    const end = new Uint8Array(memories[0].buffer).findLastIndex((byte) => byte !== 0);
    return { module: end, heap: process.memoryUsage().heapUsed };
  };
  const before = usageAfter(500);
  const after = usageAfter(10_000);
  assert.equal(memories.length, 1);
  assert.ok(after.module <= before.module + 20_000, `from ${before.module} to ${after.module}`);
  assert.ok(after.heap <= before.heap + 1e6, `from ${before.heap} to ${after.heap}`);
});
