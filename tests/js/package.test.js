// The tarball of `make npm`, installed outside the checkout, and the manual's examples run on it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { build } from "esbuild";

import { launch, serve } from "./browser.js";
import { ROOT } from "./support.js";

const { version } = JSON.parse(fs.readFileSync(join(ROOT, "package.json")));
const TARBALL = join(ROOT, `dist/upward-layout-${version}.tgz`);
const GRAPH = `{ nodes: [{ id: "a" }, { id: "b" }], edges: [{ source: "a", target: "b" }] }`;

const folder = fs.mkdtempSync(join(tmpdir(), "upward-"));
const write = (name, text) => fs.writeFileSync(join(folder, name), text);
const run = (program, ...words) => execFileSync(program, words, { cwd: folder, encoding: "utf8" });
const install = (source) =>
  run("npm", "install", "--silent", "--prefer-offline", "--no-audit", source);

function fences(page) {
  const text = fs.readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, kind, code]) => ({ kind, code }));
}

/** The manual's block whose first line is a comment with this file name. */
function example(name) {
  return fences("docs/javascript.md").find(({ code }) => code.split("\n")[0].includes(name)).code;
}

let browser, server;
before(async () => {
  write("package.json", '{ "type": "module" }');
  install(process.env.UPWARD_PACKAGE ?? TARBALL);
  for (const peer of ["mermaid", "cytoscape", "@xyflow", "react", "react-dom"]) {
    fs.symlinkSync(join(ROOT, "node_modules", peer), join(folder, "node_modules", peer));
  }
  [browser, server] = await Promise.all([launch(), serve(folder)]);
});
after(async () => {
  await browser?.close();
  server?.close();
  fs.rmSync(folder, { recursive: true });
});

async function open(html) {
  write("index.html", `<!doctype html>${html}`);
  const page = await browser.newPage();
  await page.goto(`${server.address}/index.html`);
  return page;
}

async function shownBy(html) {
  return (await open(`<output></output>${html}`)).locator("output:not(:empty)").textContent();
}

const bundle = (...entryPoints) => {
  const options = { bundle: true, minify: true, format: "esm", jsx: "automatic", outdir: "out" };
  return build({ ...options, entryPoints, absWorkingDir: folder, logLevel: "error" });
};

test("it is small, has no install script, and carries its licences", () => {
  assert.ok(fs.statSync(TARBALL).size <= 450_000, `${fs.statSync(TARBALL).size} bytes`);
  const read = (name) => fs.readFileSync(join(folder, "node_modules/upward-layout", name), "utf8");
  assert.doesNotMatch(Object.keys(JSON.parse(read("package.json")).scripts).join(), /install/);
  const notices = read("dist/js/THIRD_PARTY_NOTICES");
  for (const holder of [/Armin Biere/, /John M\. Boyer/, /LLVM/]) assert.match(notices, holder);
  assert.doesNotMatch(notices, /Lesser General/i);
});

test("its version is the project's", () => {
  assert.ok(fs.readFileSync(join(ROOT, "CMakeLists.txt"), "utf8").includes(`VERSION ${version} `));
});

test("each `js` block that is followed by its output prints that", () => {
  const programs = ["README.md", "docs/javascript.md"].flatMap((page) => {
    const blocks = fences(page);
    const pairs = blocks.slice(1).map((next, place) => [blocks[place], next]);
    return pairs.filter(([block, next]) => block.kind === "js" && next.kind === "text");
  });
  assert.ok(programs.length >= 5);
  for (const [program, shown] of programs) {
    write("example.js", program.code);
    assert.equal(run("node", "example.js"), shown.code);
  }
});

test("its types admit right calls, and refuse a wrong one", () => {
  write(
    "typed.ts",
    `import cytoscape from "cytoscape";
     import mermaid from "mermaid";
     import { layout, type Layout } from "upward-layout";
     import upward, { type UpwardLayoutOptions } from "upward-layout/cytoscape";
     import dagre, { type NodeLabel } from "upward-layout/dagre";
     import loaders from "upward-layout/mermaid";
     const result: Layout = layout(${GRAPH});
     // @ts-expect-error
     layout(${GRAPH}, { direction: "TB", like: result });
     const g = new dagre.graphlib.Graph<object, NodeLabel>().setGraph({});
     export const x: number | undefined = dagre.layout(g).node("a").x;
     // @ts-expect-error
     g.setNode("a", { width: "wide", height: 1 });
     mermaid.registerLayoutLoaders(loaders);
     cytoscape.use(upward);
     const options: UpwardLayoutOptions = { name: "upward", direction: "right", fit: false };
     cytoscape().layout(options);`,
  );
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  assert.equal(run(join(ROOT, "node_modules/.bin/tsc"), ...flags, "typed.ts"), "");
});

test("it works from a plain script", async () => {
  assert.equal(await shownBy(example("index.html")), "0 crossings");
  const script = `import dagre from "./node_modules/upward-layout/dist/js/dagre.js";
    const g = new dagre.graphlib.Graph().setGraph({}).setNode("a", { width: 80, height: 20 });
    document.querySelector("output").append(dagre.layout(g).node("a").x);`;
  assert.equal(await shownBy(`<script type="module">${script}</script>`), "40");
});

test("the manual's worker runs, once it is bundled", async () => {
  write("worker.js", example("worker.js"));
  write("main.js", example("main.js"));
  await bundle("main.js", "worker.js");
  assert.equal(await shownBy('<script type="module" src="out/main.js"></script>'), "0 crossings");
});

test("the manual's React Flow editor places its nodes, and a new one", async () => {
  write("Editor.jsx", example("Editor.jsx"));
  write(
    "app.jsx",
    `import { createRoot } from "react-dom/client";
     import Editor from "./Editor.jsx";
     createRoot(document.querySelector("div")).render(<Editor />);`,
  );
  await bundle("app.jsx");
  const page = await open(`<link rel="stylesheet" href="out/app.css">
    <div style="height: 600px"></div><script type="module" src="out/app.js"></script>`);
  const node = (id) => page.locator(`.react-flow__node[data-id="${id}"]`);
  await node("dough").click();
  const tops = [];
  for (const id of ["flour", "dough", "step 2"]) tops.push((await node(id).boundingBox()).y);
  assert.ok(tops[0] < tops[1] && tops[1] < tops[2], `${tops}`);
});
