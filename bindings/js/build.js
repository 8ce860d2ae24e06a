// Writes the npm package's files to dist/js. usage: node bindings/js/build.js BUILD_FOLDER
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";

import { build } from "esbuild";

import { notices, packageLicences, packedModules } from "./bundling.js";

const buildFolder = process.argv[2];
rmSync("dist/js", { recursive: true, force: true });
await build({
  entryPoints: ["index", "dagre", "mermaid", "cytoscape"].map((it) => `bindings/js/src/${it}.ts`),
  outdir: "dist/js",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2022",
  plugins: [packedModules(buildFolder)],
});
execFileSync("node_modules/.bin/tsc", ["--project", "bindings/js"], { stdio: "inherit" });
writeFileSync("dist/js/THIRD_PARTY_NOTICES", notices(packageLicences(buildFolder)));
