import { LongtailError } from "../errors.ts";
import { nearest } from "../nearest.ts";
import { listed } from "../problem/words.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A key of the object itself, so that `constructor` and its like are only names. */
export function own<Value>(
  object: Readonly<Partial<Record<string, Value>>> | undefined,
  key: string,
): Value | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A user's word, cut short for a message. */
export function clipped(word: string): string {
  return word.length > 60 ? `${word.slice(0, 57)}…` : word;
}

function kindOf(value: unknown): string {
  if (value === undefined) return "is missing";
  if (Array.isArray(value)) return `is a list of ${value.length}`;
  if (isObject(value)) return "is an object";
  return `is ${typeof value === "string" ? JSON.stringify(clipped(value)) : String(value)}`;
}

export function mustBe(key: string, expected: string, value: unknown): LongtailError {
  return new LongtailError(key, `must be ${expected}, but ${kindOf(value)}`);
}

function suggestion(word: string, valid: readonly string[]): string {
  const close = word.length > 60 ? undefined : nearest(word, valid);
  if (close !== undefined) return `Did you mean "${close}"?`;
  return valid.length > 0 ? `Use ${listed(valid, "or")}` : "There are none";
}

export function readObject(key: string, value: unknown): JsonObject {
  if (!isObject(value)) throw mustBe(key, "an object", value);
  return value;
}

/** `what` completes "is not …": "an input of the model cable". */
export function refuseUnknownKeys(
  path: string,
  object: object,
  valid: readonly string[],
  what: string,
): void {
  const unknown = Object.keys(object).find((key) => !valid.includes(key));
  if (unknown === undefined) return;
  const key = path ? `${path}.${clipped(unknown)}` : clipped(unknown);
  throw new LongtailError(key, `is not ${what}. ${suggestion(unknown, valid)}`);
}

export function readWord<Word extends string>(
  key: string,
  value: unknown,
  valid: readonly Word[],
  what: string,
): Word {
  if (typeof value !== "string")
    throw mustBe(
      key,
      listed(
        valid.map((word) => `"${word}"`),
        "or",
      ),
      value,
    );
  if (valid.includes(value as Word)) return value as Word;
  throw new LongtailError(key, `"${clipped(value)}" is not ${what}. ${suggestion(value, valid)}`);
}

export function readNumber(key: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isFinite(value)) throw mustBe(key, "a number", value);
  return value;
}

export function readSource(key: string, value: unknown): number | string {
  if (typeof value === "string" || (typeof value === "number" && Number.isFinite(value))) return value;
  throw mustBe(key, "a number or a formula", value);
}
