// Takes a JSON array of diagrams on standard input. For each, it writes the model that Mermaid's
// parser makes, and the SVG that Mermaid draws. The argument is the folder that has node_modules.
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const { resolve } = createRequire(join(process.argv[2], "index.js"));
const load = (name) => import(pathToFileURL(resolve(name)).href);
const { default: mermaid } = await load("mermaid");
const { flowchart } = await load("@mermaid-js/diagram-flowchart");
const { state } = await load("@mermaid-js/diagram-state");

const results = [];
for (const text of await json(process.stdin)) {
  const parser = text.startsWith("state") ? state : flowchart;
  const { svg } = await mermaid.render("diagram", text);
  results.push({ model: parser.parse(text, { config: {} }).model, svg });
}
process.stdout.write(JSON.stringify(results));
