// What the builds of the npm package and of the web page share.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** An esbuild plugin that gives `import packed from "NAME.wasm"` the text that `load` takes. */
export function packedModules(buildFolder) {
  return {
    name: "packed-modules",
    setup(build) {
      build.onResolve({ filter: /\.wasm$/ }, ({ path }) => ({ path, namespace: "packed" }));
      build.onLoad({ filter: /./, namespace: "packed" }, ({ path }) => {
        const flags = ["--ultra", "-22", "--no-check", "--stdout", join(buildFolder, path)];
        return { contents: execFileSync("zstd", flags, { maxBuffer: 1 << 24 }), loader: "base64" };
      });
    },
  };
}

/** The text of a file that holds the licences of these libraries, each under its name. */
export function notices(licences) {
  const parts = Object.entries(licences).map(([name, path]) => {
    return `${name}\n${"=".repeat(name.length)}\n\n${readFileSync(path, "utf8").trim()}\n`;
  });
  return parts.join("\n\n");
}

/** The licences of what is in the npm package, by the name of each library. */
export function packageLicences(buildFolder) {
  const emscripten = readFileSync(join(buildFolder, "emscripten-root.txt"), "utf8").trim();
  return {
    CaDiCaL: join(buildFolder, "_deps/cadical-src/LICENSE"),
    "Edge Addition Planarity Suite": join(buildFolder, "_deps/planarity-src/LICENSE.TXT"),
    Emscripten: join(emscripten, "LICENSE"),
    musl: join(emscripten, "system/lib/libc/musl/COPYRIGHT"),
    "libc++, libc++abi, libunwind and compiler-rt": join(
      emscripten,
      "system/lib/libcxx/LICENSE.TXT",
    ),
    fzstd: "node_modules/fzstd/LICENSE",
    graphlib: "node_modules/@dagrejs/graphlib/LICENSE",
  };
}
