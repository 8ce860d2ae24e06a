// Writes the static page to dist/page. usage: node web/build.js BUILD_FOLDER
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { build } from "esbuild";

import { notices, packageLicences, packedModules } from "../bindings/js/bundling.js";

const buildFolder = process.argv[2];
const common = { bundle: true, minify: true, format: "iife", target: "es2022" };
rmSync("dist/page", { recursive: true, force: true });

const worker = join(buildFolder, "worker.txt");
await build({
  ...common,
  entryPoints: ["web/src/worker/index.ts"],
  outfile: worker,
  plugins: [packedModules(buildFolder)],
});
await build({
  ...common,
  entryPoints: ["web/src/main/index.ts"],
  outfile: "dist/page/page.js",
  alias: { "worker.txt": `./${worker}` },
  loader: { ".dot": "text", ".csv": "text", ".mmd": "text" },
});
for (const name of ["index.html", "style.css"]) copyFileSync(`web/${name}`, `dist/page/${name}`);

const licences = {
  upward: "LICENSE",
  ...packageLicences(buildFolder),
  dagre: "node_modules/@dagrejs/dagre/LICENSE",
  fflate: "node_modules/fflate/LICENSE",
  "JSON for Modern C++": join(buildFolder, "_deps/json-src/LICENSE.MIT"),
  pugixml: join(buildFolder, "_deps/pugixml-src/LICENSE.md"),
  utf8proc: join(buildFolder, "_deps/utf8proc-src/LICENSE.md"),
};
writeFileSync("dist/page/THIRD_PARTY_NOTICES.txt", notices(licences));
