// A drawn curve is an ordinary formula, interp(v, v1, f1, v2, f2, …), so it shares and reproduces exactly.
import type { Extent } from "../workers/protocol.ts";

export type Knot = readonly [at: number, value: number];

/** More would crowd the plot. A longer `interp` is edited as text. */
export const MOST_KNOTS = 40;

/** To a power of ten that is about a hundredth of the extent or finer, and within the extent. */
export function snap(value: number, [from, to]: Extent): number {
  const unit = 10 ** Math.round(Math.log10((to - from) / 300));
  return Math.min(to, Math.max(from, Number((Math.round(value / unit) * unit).toPrecision(12))));
}

export function knotFormula(variable: string, knots: readonly Knot[]): string {
  return `interp(${variable}, ${knots.map((knot) => knot.join(",")).join(", ")})`;
}

/** The knots, if the source is a drawn curve along this variable. */
export function knotsOf(source: unknown, variable: string): Knot[] | undefined {
  const [, along, list] = /^\s*interp\(\s*(\w)\s*,([-+\d.e,\s]+)\)\s*$/.exec(String(source)) ?? [];
  const numbers =
    along === variable ? list.split(",").map((word) => (word.trim() ? Number(word) : Number.NaN)) : [];
  if (numbers.length < 4 || numbers.length > 2 * MOST_KNOTS || numbers.length % 2 === 1) return undefined;
  const knots = Array.from({ length: numbers.length / 2 }, (_, i): Knot => [
    numbers[2 * i],
    numbers[2 * i + 1],
  ]);
  const sound = numbers.every(Number.isFinite) && knots.every(([at], i) => i === 0 || at > knots[i - 1][0]);
  return sound ? knots : undefined;
}

/** A few knots that follow a sampled curve: each new one goes where the lines so far miss it most. */
export function traced(x: ArrayLike<number>, y: ArrayLike<number>, bounds: Extent, most: number): Knot[] {
  const value = (i: number) => snap(Number.isFinite(y[i]) ? y[i] : (bounds[0] + bounds[1]) / 2, bounds);
  const kept = [0, x.length - 1];
  while (kept.length < most) {
    let [worst, miss] = [0, 0];
    for (let k = 1; k < kept.length; k++) {
      const [from, to] = [kept[k - 1], kept[k]];
      for (let i = from + 2; i < to - 1; i++) {
        const share = (i - from) / (to - from);
        // On a straight stretch the small second term puts the knot in the middle of the longest gap.
        const gap = Math.abs(y[i] - y[from] - share * (y[to] - y[from])) / (bounds[1] - bounds[0]) || 0;
        const score = gap + (0.02 * Math.min(i - from, to - i)) / x.length;
        if (score > miss) [worst, miss] = [i, score];
      }
    }
    if (kept.length >= 5 && miss < 0.02) break;
    kept.splice(
      kept.findIndex((i) => i > worst),
      0,
      worst,
    );
  }
  return kept.map((i) => [snap(x[i], [x[0], x[x.length - 1]]), value(i)]);
}

/** A knot stays between its neighbours. */
export function withKnotMoved(knots: readonly Knot[], index: number, [at, value]: Knot): Knot[] {
  const between = at > (knots[index - 1]?.[0] ?? -Infinity) && at < (knots[index + 1]?.[0] ?? Infinity);
  return knots.with(index, [between ? at : knots[index][0], value]);
}

export function withKnotAdded(knots: readonly Knot[], knot: Knot): Knot[] {
  return [...knots.filter(([at]) => at !== knot[0]), knot].sort(([a], [b]) => a - b);
}
