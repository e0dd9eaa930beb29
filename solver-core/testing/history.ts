import type { Field } from "../problem/field.ts";
import type { History, HistorySettings } from "../operators/history/index.ts";

/** What a test field depends on. */
export type Dependence = "" | "x" | "t" | "xt";

/** `value` at `size` points from x = 0 to 1, with whatever it must not depend on held at 0.3. */
export function testField(size: number, on: Dependence, value: (x: number, t: number) => number): Field {
  const [uniform, steady] = [!on.includes("x"), !on.includes("t")];
  const values = new Float64Array(size);
  const sample = (p: number, t: number) =>
    value(uniform || size === 1 ? 0.3 : p / (size - 1), steady ? 0.3 : t);
  return {
    size,
    uniform,
    steady,
    zero: false,
    at(t) {
      for (let p = 0; p < size; p++) values[p] = sample(p, t);
      return values;
    },
    valueAt: (t) => sample(0, t),
  };
}

export function constantField(value: number): Field {
  return { ...testField(1, "", () => value), zero: value === 0 };
}

/** Runs a history over given increments, and returns its `lead` and `past` at every step. */
export function replay<Settings extends HistorySettings>(
  create: (settings: Settings) => History,
  settings: Settings,
  increment: (n: number, p: number) => number,
): { readonly lead: Float64Array; readonly past: Float64Array }[] {
  const history = create(settings);
  return Array.from(settings.time.steps(), (step) => {
    history.begin(step);
    const sums = { lead: history.lead.slice(), past: history.past.slice() };
    history.record(Float64Array.from({ length: settings.size }, (_, p) => increment(step.n, p)));
    return sums;
  });
}
