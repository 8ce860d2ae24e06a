// The page of `make page`, in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch, serve } from "./browser.js";
import { ROOT, seeded } from "./support.js";

const FOLDER = join(ROOT, "dist/page");
const K33 = "digraph { {a b c} -> {x y z}; z -> end }";

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), serve(FOLDER)])));
after(async () => {
  await browser?.close();
  server?.close();
});

const settled = (page) => page.waitForSelector("body[data-state=idle]");
const labels = (page) => page.locator("#ours .node text").allTextContents();
const placeOf = (page) => page.locator("#ours .view svg").boundingBox();

/** The test fails if the page has an error, breaks its own policy, or asks for another file. */
async function open(context, address = `${server.address}/index.html`, options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (it) => it.type() === "error" && faults.push(it.text()));
  page.on("request", (request) => {
    const isOwn = /^(blob|data):|\/(index\.html|page\.js|style\.css)(#.*)?$/.test(request.url());
    if (!isOwn) faults.push(request.url());
  });
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await settled(page);
  return page;
}

async function enter(page, text) {
  await page.fill("#text", text);
  await settled(page);
}

async function choose(page, selector, choice) {
  await page.selectOption(selector, choice);
  await settled(page);
}

test("each example is drawn, beside dagre's picture, also from a file", async (context) => {
  const page = await open(context, pathToFileURL(join(FOLDER, "index.html")).href);
  for (const label of await page.locator("#examples option:enabled").allTextContents()) {
    await choose(page, "#examples", { label });
    const nodes = await page.locator("#ours .node").count();
    assert.ok(nodes > 5, label);
    assert.equal(await page.locator("#peer .node").count(), nodes);
    assert.match(await page.textContent("#verdict"), /upward planar/i);
    assert.match(await page.textContent("#peer-crossings"), /^\d+ crossing/);
  }
});

test("it reads DOT, Mermaid and an edge list", async (context) => {
  const page = await open(context);
  for (const text of ["digraph { é -> b }", "flowchart LR\n a[é] --> b", "é b"]) {
    await enter(page, text);
    assert.deepEqual(await labels(page), ["é", "b"]);
    assert.equal(await page.textContent("#crossings"), "0 crossings");
    assert.match(await page.textContent("#verdict"), /^Upward planar/);
  }
});

test("a dropped file is opened, in UTF-16 too", async (context) => {
  const page = await open(context);
  const bytes = [...Buffer.from("\ufeffhere thére\r\n", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "graph.txt"));
    return transfer;
  }, bytes);
  await page.dispatchEvent("#ours", "drop", { dataTransfer });
  await page.locator("#ours text", { hasText: "thére" }).waitFor();
  assert.deepEqual(await labels(page), ["here", "thére"]);
});

test("for a no, it marks the edges to blame and those to remove", async (context) => {
  const page = await open(context);
  await enter(page, K33);
  assert.match(await page.textContent("#verdict"), /^Not upward planar/);
  for (const [marks, count] of Object.entries({ blame: 9, remove: 1, "": 0 })) {
    await choose(page, "[name=marks]", marks);
    assert.equal(await page.locator("#ours .marked").count(), count);
  }
});

test("an error names its line, and leaves the last picture up", async (context) => {
  const page = await open(context);
  await enter(page, "digraph {\n a -> b\n}");
  await enter(page, "digraph {\n a -> b\n c -> ]\n}");
  assert.match(await page.textContent("#error"), /^Line 3: ./);
  assert.deepEqual(await labels(page), ["a", "b"]);
  await page.click("#error button");
  const selected = (area) => area.value.slice(area.selectionStart, area.selectionEnd);
  assert.equal(await page.$eval("#text", selected), " c -> ]");
  await enter(page, "a c");
  assert.equal(await page.isVisible("#error"), false);
});

test("labels stay text, on the page and in the download", async (context) => {
  const page = await open(context);
  const label = "<script>alert(1)</script> & <b>";
  const color = '\\"><image href=\\"x';
  await enter(
    page,
    `digraph { a [label="${label}", color="${color}"]; a -> b [label="${label}"] }`,
  );
  assert.deepEqual(await labels(page), [label, "b"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const contentsOf = (svg) => {
    const all = [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")];
    const texts = all.filter(({ tagName }) => tagName === "text").map((it) => it.textContent);
    return [[...new Set(all.map(({ tagName }) => tagName))].sort().join(" "), texts];
  };
  assert.deepEqual(await page.evaluate(contentsOf, readFileSync(await download.path(), "utf8")), [
    "ellipse g path polygon rect svg text",
    [label, label, "b"],
  ]);
});

test("the link holds the graph and the options", async (context) => {
  const page = await open(context);
  await enter(page, "日本 b\nb c");
  await choose(page, "[name=direction]", "right");
  const other = await open(context, page.url());
  assert.equal(await other.inputValue("#text"), "日本 b\nb c");
  assert.equal(await other.innerHTML("#ours .view"), await page.innerHTML("#ours .view"));
  const { width, height } = await placeOf(other);
  assert.ok(width > height);
  const damaged = await open(context, page.url().slice(0, -5));
  assert.match(await damaged.textContent("#error"), /damaged/);
});

test("a long layout can be cancelled, and the next one works", async (context) => {
  const page = await open(context);
  const below = seeded(5);
  const edges = Array.from({ length: 6000 }, () => `${below(2000)}->${below(2000)}`);
  await page.fill("#text", `digraph { ${edges.join(" ")} }`);
  await page.click("#cancel");
  assert.equal(await page.textContent("#progress"), "Cancelled.");
  assert.ok((await labels(page)).includes("flour"));
  await enter(page, "a b");
  assert.deepEqual(await labels(page), ["a", "b"]);
});

test("the picture pans and zooms, by keyboard and by mouse", async (context) => {
  const page = await open(context);
  const fitted = await placeOf(page);
  await page.focus("#text");
  for (let count = 0; count < 4; count++) await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  assert.ok((await placeOf(page)).x > fitted.x);
  await page.keyboard.press("+");
  assert.ok((await placeOf(page)).width > fitted.width);
  await page.keyboard.press("0");
  assert.deepEqual(await placeOf(page), fitted);

  await page.mouse.move(fitted.x + 50, fitted.y + 50);
  await page.mouse.down();
  await page.mouse.move(fitted.x + 80, fitted.y + 50);
  await page.mouse.up();
  assert.equal(Math.round((await placeOf(page)).x - fitted.x), 30);
  await page.mouse.wheel(0, -200);
  const isWider = (least) =>
    document.querySelector("#ours svg").getBoundingClientRect().width > least;
  await page.waitForFunction(isWider, fitted.width + 10);
});

test("it fits a phone's screen", async (context) => {
  const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
  const page = await open(context, undefined, phone);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const { x, width } = await placeOf(page);
  assert.ok(x >= 0 && width > 150 && x + width <= 360);
  await page.tap("#ours [data-key='+']");
  assert.ok((await placeOf(page)).width > width);
});
