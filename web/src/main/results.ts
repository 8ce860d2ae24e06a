// Shows what the worker has found.
import type { Message, Remark } from "../messages.js";
import { Viewer } from "./viewer.js";

const MOST_EDGES_LISTED = 12;

export const part = <Part extends HTMLElement>(id: string) => document.getElementById(id) as Part;

const count = (number: number, thing: string) => {
  return `${number.toLocaleString("en")} ${thing}${number === 1 ? "" : "s"}`;
};

export class Results {
  /** The file of the last good picture. */
  svg?: string;
  readonly #ours = new Viewer(part("ours"));
  readonly #peer = new Viewer(part("peer"));

  constructor(readonly goToLine: (line: number) => void) {}

  fit(): void {
    this.#ours.fit();
    this.#peer.fit();
  }

  /** The picture stays, and the text says what is wrong. */
  fail(error: Remark): void {
    part("error").replaceChildren(...this.#remark(error));
    part("text").setAttribute("aria-invalid", "true");
  }

  show(message: Message, marks: string): void {
    switch (message.kind) {
      case "picture":
        return this.#showPicture(message);
      case "verdict":
        part("verdict").dataset.verdict = message.verdict;
        part("verdict").textContent =
          message.verdict === "yes"
            ? "Upward planar: it can be drawn with every edge along the flow, and no crossing."
            : `Not upward planar: ${message.message}.`;
        return;
      case "marks":
        return this.#showMarks(message, marks);
      case "peer":
        this.#peer.show(message.svg);
        part("peer-crossings").textContent =
          message.crossings === undefined ? "not counted" : count(message.crossings, "crossing");
        return;
      case "peer-error":
        part("peer-crossings").textContent = `failed: ${message.text}`;
        return;
      case "error":
        return this.fail(message);
    }
  }

  #showPicture(picture: Message & { kind: "picture" }): void {
    const { crossings = 0, lowerBound } = picture;
    this.#ours.show((this.svg = picture.svg));
    this.#peer.clear();
    const proof = lowerBound === crossings ? ", the fewest possible" : "";
    part("crossings").textContent = count(crossings, "crossing") + proof;
    part("size").textContent =
      `${count(picture.nodes.length, "node")}, ${count(picture.edgeCount, "edge")}`;
    part("text").removeAttribute("aria-invalid");
    delete part("verdict").dataset.verdict;
    for (const id of ["error", "verdict", "marked", "peer-crossings"]) part(id).replaceChildren();
    const items = picture.remarks.map((remark) => {
      const item = document.createElement("li");
      item.append(...this.#remark(remark));
      return item;
    });
    part("remarks").replaceChildren(...items);
  }

  #showMarks({ svg, edges }: Message & { kind: "marks" }, marks: string): void {
    this.#ours.show((this.svg = svg));
    const some = count(edges.length, "edge");
    const lead =
      marks === "blame"
        ? `In red, the ${some} to blame`
        : `In red, ${some} whose removal makes it upward planar`;
    const rest = edges.length > MOST_EDGES_LISTED ? ", …" : ".";
    part("marked").textContent = `${lead}: ${edges.slice(0, MOST_EDGES_LISTED).join(", ")}${rest}`;
  }

  #remark({ text, line }: Remark): (Node | string)[] {
    if (line === 0) return [text];
    const button = document.createElement("button");
    button.className = "line";
    button.textContent = `Line ${line}`;
    button.onclick = () => this.goToLine(line);
    return [button, `: ${text}`];
  }
}
