// Shows a picture, and lets it be moved and zoomed by mouse, touch or keyboard.
import type { Point } from "upward-layout";

import { distance } from "../../../bindings/js/src/adapting.js";

const ZOOM_STEP = 1.25;
const PAN_STEP = 40;
/** A small picture is enlarged by no more than this to fill the view. */
const LARGEST_FIT = 1.4;

export class Viewer {
  readonly #view: HTMLElement;
  #picture?: SVGSVGElement;
  #place = { x: 0, y: 0, scale: 1 };
  /** Until the user moves it, the picture is kept whole in the view. */
  #isFitted = true;
  readonly #pointers = new Map<number, Point>();

  constructor(panel: HTMLElement) {
    const view = (this.#view = panel.querySelector(".view")!);
    for (const button of panel.querySelectorAll<HTMLElement>("[data-key]")) {
      button.onclick = () => this.#press(button.dataset.key!);
    }
    view.onkeydown = (event) => {
      if (!event.ctrlKey && !event.metaKey && this.#press(event.key)) event.preventDefault();
    };
    view.onwheel = (event) => {
      event.preventDefault();
      const steps = -event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3);
      this.#zoom(ZOOM_STEP ** steps, this.#within(event));
    };
    view.onpointerdown = (event) => {
      if (event.button !== 0) return;
      view.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#within(event));
    };
    view.onpointermove = (event) => this.#drag(event);
    view.onlostpointercapture = (event) => this.#pointers.delete(event.pointerId);
    new ResizeObserver(() => this.#update()).observe(view);
  }

  show(svg: string): void {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    this.#picture = document.adoptNode(parsed.querySelector("svg")!);
    this.#view.replaceChildren(this.#picture);
    this.#update();
  }

  clear(): void {
    this.#picture = undefined;
    this.#view.replaceChildren();
  }

  fit(): void {
    this.#isFitted = true;
    this.#update();
  }

  /** Returns whether the key means anything here. */
  #press(key: string): boolean {
    const middle = { x: this.#view.clientWidth / 2, y: this.#view.clientHeight / 2 };
    const actions: Record<string, (() => void) | undefined> = {
      "+": () => this.#zoom(ZOOM_STEP, middle),
      "=": () => this.#zoom(ZOOM_STEP, middle),
      "-": () => this.#zoom(1 / ZOOM_STEP, middle),
      "0": () => this.fit(),
      ArrowLeft: () => this.#pan(PAN_STEP, 0),
      ArrowRight: () => this.#pan(-PAN_STEP, 0),
      ArrowUp: () => this.#pan(0, PAN_STEP),
      ArrowDown: () => this.#pan(0, -PAN_STEP),
    };
    actions[key]?.();
    return key in actions;
  }

  #within({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#view.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** One pointer moves the picture. With two, it is zoomed around the one that rests. */
  #drag(event: PointerEvent): void {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = this.#within(event);
    const other = [...this.#pointers.values()].find((point) => point !== from);
    this.#pointers.set(event.pointerId, to);
    if (!other) return this.#pan(to.x - from.x, to.y - from.y);
    this.#zoom((distance(to, other) + 1) / (distance(from, other) + 1), other);
  }

  #pan(x: number, y: number): void {
    this.#place.x += x;
    this.#place.y += y;
    this.#isFitted = false;
    this.#update();
  }

  #zoom(wanted: number, around: Point): void {
    const { x, y, scale } = this.#place;
    this.#place.scale = Math.min(Math.max(scale * wanted, Math.min(scale, 0.02)), 20);
    const shrinkage = 1 - this.#place.scale / scale;
    this.#pan((around.x - x) * shrinkage, (around.y - y) * shrinkage);
  }

  #update(): void {
    if (!this.#picture) return;
    const { width, height } = this.#picture.viewBox.baseVal;
    if (this.#isFitted) {
      const { clientWidth, clientHeight } = this.#view;
      const scale = Math.min(
        0.96 * Math.min(clientWidth / width, clientHeight / height),
        LARGEST_FIT,
      );
      const [x, y] = [(clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2];
      this.#place = { x, y, scale };
    }
    const { x, y, scale } = this.#place;
    this.#picture.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }
}
