// The list for `mermaid.registerLayoutLoaders`. The engine is loaded once a diagram asks for it.
import type { LayoutLoader } from "mermaid";

const loaders: LayoutLoader[] = [
  { name: "upward", loader: async () => (await import("./mermaid/engine.js")).engine },
];

export default loaders;
