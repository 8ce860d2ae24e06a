// Ties the editor and the controls to the worker, and the worker to the results.
import type { Job, Settings } from "../messages.js";
import { Editor, textOf } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { fromFragment, toFragment } from "./link.js";
import { part, Results } from "./results.js";
import { Runner } from "./runner.js";

/** After a keystroke, in milliseconds. */
const PAUSE = 120;
/** A job that ends sooner does not show that it was running. */
const SHORT_JOB = 250;

const editor = new Editor(part("text"), part("gutter"));
const results = new Results((line) => editor.select(line));
const form = part<HTMLFormElement>("settings");
const examples = part<HTMLSelectElement>("examples");
const settings = () => Object.fromEntries(new FormData(form)) as unknown as Settings;

let pause: number | undefined;
let longJob: number | undefined;
let lastLayout: Job["like"];

const runner = new Runner((message) => {
  if (message.kind === "picture") lastLayout = { nodes: message.nodes };
  if (message.kind === "done" || message.kind === "error") setState("idle");
  results.show(message, settings().marks);
});

function setState(state: "busy" | "idle" | "cancelled"): void {
  document.body.dataset.state = state;
  clearTimeout(longJob);
  const show = () => {
    part("progress").textContent = { busy: "Working…", idle: "", cancelled: "Cancelled." }[state];
    part("cancel").hidden = state !== "busy";
  };
  if (state === "busy") longJob = setTimeout(show, SHORT_JOB);
  else show();
}

function draw(like?: Job["like"]): void {
  clearTimeout(pause);
  part("peer").hidden = !settings().peer;
  setState("busy");
  runner.start({ text: editor.text, settings: settings(), like });
}

function drawAndKeep(like?: Job["like"]): void {
  draw(like);
  history.replaceState(null, "", toFragment(editor.text, settings()));
}

function open(text: string): void {
  editor.text = text;
  results.fit();
  drawAndKeep();
}

function openFile(file: File): void {
  examples.value = "";
  textOf(file).then(open, () => results.fail({ text: `${file.name} cannot be read`, line: 0 }));
}

function openAddress(): void {
  try {
    const linked = fromFragment(location.hash);
    examples.selectedIndex = linked ? 0 : 1;
    editor.text = linked?.[0] ?? EXAMPLES.get(examples.value)!;
    for (const select of form.querySelectorAll("select")) {
      const value = linked?.[1].get(select.name);
      if ([...select.options].some((option) => option.value === value)) select.value = value!;
    }
    results.fit();
    draw();
  } catch {
    setState("idle");
    results.fail({ text: "The graph in this link is damaged, or was cut short.", line: 0 });
  }
}

function cancel(): void {
  if (document.body.dataset.state !== "busy") return;
  clearTimeout(pause);
  runner.cancel();
  setState("cancelled");
}

function download(): void {
  if (results.svg === undefined) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([results.svg], { type: "image/svg+xml" }));
  link.download = "graph.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", toFragment(editor.text, settings()));
  try {
    await navigator.clipboard.writeText(location.href);
    part("progress").textContent = "The link is copied.";
  } catch {
    part("progress").textContent = "The link is in the address bar.";
  }
}

editor.area.oninput = () => {
  examples.value = "";
  clearTimeout(pause);
  runner.cancel();
  setState("busy");
  const like = part<HTMLInputElement>("steady").checked ? lastLayout : undefined;
  pause = setTimeout(() => drawAndKeep(like), PAUSE);
};
form.onchange = () => drawAndKeep();
examples.append(...[...EXAMPLES.keys()].map((title) => new Option(title)));
examples.onchange = () => open(EXAMPLES.get(examples.value)!);

const chooser = part<HTMLInputElement>("file");
part("open").onclick = () => chooser.click();
chooser.onchange = () => {
  if (chooser.files?.length) openFile(chooser.files[0]);
  chooser.value = "";
};
document.ondragover = (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
};
document.ondrop = (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
};

part("cancel").onclick = cancel;
document.onkeydown = ({ key }) => {
  if (key === "Escape") cancel();
};
part("download").onclick = download;
part("link").onclick = copyLink;
window.onhashchange = openAddress;
openAddress();
