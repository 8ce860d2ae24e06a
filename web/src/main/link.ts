// The graph and the settings, after the # of an address. Browsers send that part to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

export function toFragment(text: string, settings: object): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
  const graph = packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ ...settings, graph }).toString()}`;
}

/** Nothing if it holds no graph. A damaged one throws. */
export function fromFragment(fragment: string): [string, URLSearchParams] | undefined {
  const settings = new URLSearchParams(fragment.slice(1));
  const graph = settings.get("graph");
  if (graph === null) return undefined;
  const packed = strToU8(atob(graph.replaceAll("-", "+").replaceAll("_", "/")), true);
  return [strFromU8(inflateSync(packed)), settings];
}
