// Checks of the caller's input. Each returns the value that it was given, or throws.
import type { Id } from "./types.js";

/** As `LayoutStyle::max_length`. */
const LONGEST = 2 ** 24;

export function spell(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function refuse(field: string, expected: string, value: unknown): never {
  throw new Error(`${field} must be ${expected}, but is ${spell(value)}`);
}

export function inRange(field: string, value: unknown, least: number, most: number): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  return refuse(field, `a number from ${least} to ${most}`, value);
}

export function positive(field: string, value: unknown): number {
  return typeof value === "number" && value > 0 ? value : refuse(field, "a positive number", value);
}

export const length = (field: string, value: unknown) => inRange(field, value, 0, LONGEST);
export const offset = (field: string, value: unknown) => inRange(field, value, -LONGEST, LONGEST);

/** Returns the value's place among the choices. */
export function choice(field: string, value: unknown, choices: readonly string[]): number {
  const place = choices.indexOf(value as string);
  return place >= 0 ? place : refuse(field, `one of ${choices.map(spell).join(", ")}`, value);
}

export function id(field: string, value: unknown): Id {
  const isId = typeof value === "string" || Number.isFinite(value);
  return isId ? (value as Id) : refuse(field, "a string or a number", value);
}

export function list<Item>(field: string, value: readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? (value as Item[]) : refuse(field, "an array", value);
}

export function object<Value>(field: string, value: Value): Value {
  return typeof value === "object" && value !== null ? value : refuse(field, "an object", value);
}

function nameOf(item: unknown, place: number): string {
  const { id, source, target } = (item ?? {}) as Record<string, unknown>;
  const name = id == null ? `at index ${place}` : spell(id);
  if (source === undefined && target === undefined) return name;
  return `${name} (${spell(source)} -> ${spell(target)})`;
}

/** Visits each node, edge or the like, and adds its name to any error. */
export function each<Item>(
  kind: string,
  items: readonly Item[],
  visit: (item: Item, place: number) => void,
): void {
  list(`${kind}s`, items);
  let place = 0;
  try {
    for (; place < items.length; place++) visit(object("it", items[place]), place);
  } catch (error) {
    const message = `${kind} ${nameOf(items[place], place)}: ${(error as Error).message}`;
    throw new Error(message, { cause: error });
  }
}
