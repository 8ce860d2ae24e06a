// The text area, with the numbers of its lines beside it.

export class Editor {
  constructor(
    readonly area: HTMLTextAreaElement,
    readonly gutter: HTMLElement,
  ) {
    area.addEventListener("input", () => this.#numberLines());
    area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));
  }

  get text(): string {
    return this.area.value;
  }

  set text(text: string) {
    this.area.value = text;
    this.area.scrollTo(0, 0);
    this.#numberLines();
  }

  /** `line` counts from 1. */
  select(line: number): void {
    const lines = this.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    this.area.focus();
    this.area.setSelectionRange(start, start + (lines.at(line - 1)?.length ?? 0));
    const lineHeight = parseFloat(getComputedStyle(this.area).lineHeight);
    this.area.scrollTop = line * lineHeight - this.area.clientHeight / 2;
  }

  #numberLines(): void {
    const numbers = this.text.split("\n").map((_, place) => place + 1);
    this.gutter.textContent = `${numbers.join("\n")}\n\n`;
    this.gutter.scrollTop = this.area.scrollTop;
  }
}

/** A file is taken as UTF-8, as UTF-16 if it starts with that mark, and otherwise as Windows-1252. */
export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0x1f8b) {
    return textOf(
      await new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).blob(),
    );
  }
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
