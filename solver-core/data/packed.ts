// Numbers as short text, for a link: a power of ten, then the steps between whole multiples of it.
import { DATA_LIMITS } from "./limits.ts";

/** The first 32 end a number, and the others carry five bits of one that goes on. */
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const BASE = 32;
const KEPT_DIGITS = 14;

/** The coarsest power of ten of which all are multiples, to within the kept digits of the largest. */
function powerOf(values: readonly number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0) return 0;
  const finest = Math.max(-300, Math.ceil(Math.log10(largest)) - KEPT_DIGITS);
  let zeros = KEPT_DIGITS;
  for (const value of values) {
    const whole = Math.round(value / 10 ** finest);
    while (whole % 10 ** zeros !== 0) zeros--;
  }
  return finest + zeros;
}

export function packNumbers(values: readonly number[]): string {
  const power = powerOf(values);
  let [text, last] = [`${power}:`, 0];
  for (const value of values) {
    const step = Math.round(value / 10 ** power) - last;
    last += step;
    let rest = step < 0 ? -2 * step - 1 : 2 * step;
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) text += DIGITS[BASE + (rest % BASE)];
    text += DIGITS[rest];
  }
  return text;
}

/** Undefined for anything that `packNumbers` does not write. */
export function unpackNumbers(packed: unknown): number[] | undefined {
  const [, power, digits] = (typeof packed === "string" && /^(-?\d{1,3}):([\w-]*)$/.exec(packed)) || [];
  if (power === undefined) return undefined;
  const values: number[] = [];
  let [whole, code, weight] = [0, 0, 1];
  for (const letter of digits) {
    const digit = DIGITS.indexOf(letter);
    code += (digit % BASE) * weight;
    weight *= BASE;
    if (digit >= BASE) continue;
    whole += code % 2 === 1 ? -(code + 1) / 2 : code / 2;
    if (values.push(Number(`${whole}e${power}`)) > DATA_LIMITS.lines) return undefined;
    [code, weight] = [0, 1];
  }
  return weight === 1 && values.every(Number.isFinite) ? values : undefined;
}
