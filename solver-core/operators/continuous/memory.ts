// Memories that are not a power law of one order: ∫ u_t(s)·K(s) ds over the past.
import { withValue } from "../../formula/text.ts";
import type { Formula } from "../../formula/types.ts";
import type { QuadratureRule } from "../../numerics/quadrature/rule.ts";
import { tanhSinh } from "../../numerics/quadrature/tanh-sinh.ts";
import { reciprocalGamma } from "../../numerics/special/gamma.ts";
import type { Input } from "../../problem/input.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { minus, sum, times, type Operand } from "./algebra.ts";
import { byFactors, pointwise } from "./factors.ts";
import { jumpFinder } from "./jumps.ts";
import { intervalOf, scalarOf, TIME, type Domain, type Place } from "./places.ts";
import { refined } from "./refined.ts";

/** e^(−40) is below rounding. */
const FORGOTTEN = 40;
const NEARLY_ONE = 1 - 1e-9;

/** The past of one point. */
interface Past {
  readonly rule: QuadratureRule;
  /** The present place, which the functions leave as it is. */
  readonly now: Place;
  rate(s: number): number;
  order(s: number): number;
  /** ∫ u_t(s)·kernel(s, t − s) ds, for a kernel that is finite at `from`, where u_t may not be. */
  integral(kernel: (s: number, lag: number) => number, from: number, to: number): number;
}

function memory(domain: Domain, u: Formula, order: Input, weigh: (past: Past) => number): Quantity {
  return byFactors(domain, u, ["t"], (own) => {
    const [now, then] = [new Float64Array(TIME + 1), new Float64Array(TIME + 1)];
    const [value, rate, orderAt] = [own, own.derivative("t"), order.formula]
      .map(scalarOf)
      .map((f) => (s: number) => {
        then[TIME] = s;
        return f(then);
      });
    return refined(domain, own, (level) => {
      const rule = tanhSinh(2 ** -(4 + level));
      const integral: Past["integral"] = (kernel, from, to) => {
        const [length, t] = [to - from, now[TIME]];
        // The kernel's first value is integrated exactly, which tames a singular u_t.
        const first = kernel(from + length * 1e-11, t - from - length * 1e-11);
        let total = 0;
        for (let j = 0; j < rule.nodes.length; j++) {
          const s = from + length * rule.nodes[j];
          if (s > from)
            total += rule.weights[j] * rate(s) * (kernel(s, t - to + length * rule.complements[j]) - first);
        }
        return first * (value(to) - value(from)) + length * total;
      };
      const past = { rule, now, rate, order: orderAt, integral };
      return pointwise(
        (name) => name === "t" || own.dependsOn(name) || order.dependsOn(name),
        (at) => {
          now.set(at);
          then.set(at);
          return weigh(past);
        },
      );
    });
  });
}

/** ∫ u_t(s)·(t − s)^(−b)/Γ(1 − b) ds, where b is the order at the past time s. */
export function hiddenMemory(domain: Domain, u: Formula, order: Input): Quantity {
  const time = intervalOf(domain, "t");
  const finders = ([0, 1] as const).map((k) => jumpFinder(order.formula, time, k));
  const breaks = new Map<string, number[]>();

  return memory(domain, u, order, (past) => {
    const { rule, now } = past;
    const t = now[TIME];
    if (t <= time.start) return Number(past.order(t) >= 1) * past.rate(t);
    const key = order.variesInSpace ? now.subarray(0, TIME).join() : "";
    if (!breaks.has(key))
      breaks.set(
        key,
        finders.flatMap((find) => find(now)).sort((a, b) => a - b),
      );

    // Beside a jump the order is read a little inside the piece.
    const inset = 4e-12 * time.length + 32 * Number.EPSILON * Math.abs(t);
    const cuts = [time.start, ...breaks.get(key)!.filter((s) => s < t - 4 * inset)];
    const middle = (cuts.at(-1)! + t) / 2;
    const orderAt = (s: number) =>
      Math.min(1, past.order(Math.max(Math.min(s, t - inset), Math.min(s, middle))));
    const kernel = (s: number, lag: number) => {
      const b = orderAt(s);
      return lag ** -b * reciprocalGamma(1 - b);
    };
    let total = 0;
    cuts.forEach((from, k) => (total += past.integral(kernel, from, cuts[k + 1] ?? middle)));

    // In the last stretch, the present rate under the present order is integrated exactly.
    const [a, rate, length] = [orderAt(t), past.rate(t), t - middle];
    const present = rate * reciprocalGamma(1 - a);
    for (let j = 0; j < rule.nodes.length; j++) {
      const lag = length * rule.nodes[j];
      total += length * rule.weights[j] * (past.rate(t - lag) * kernel(t - lag, lag) - present * lag ** -a);
    }
    return total + rate * length ** (1 - a) * reciprocalGamma(2 - a);
  });
}

/**
 * The Caputo-Fabrizio derivative ∫ u_t(s)·exp(−a(t − s)/(1 − a)) ds/(1 − a), with a the present order. Under this
 * kernel a solution may leap from its initial value at once, and the leap is remembered too.
 */
export function fadingMemory(domain: Domain, u: Formula, order: Input, initial: Operand): Quantity {
  const { start } = intervalOf(domain, "t");
  const smooth = memory(domain, u, order, (past) => {
    const t = past.now[TIME];
    const a = past.order(t);
    if (a >= NEARLY_ONE) return past.rate(t);
    const decay = a / (1 - a);
    const from = decay > 0 ? Math.max(start, t - FORGOTTEN / decay) : start;
    return t > from ? past.integral((_, lag) => Math.exp(-decay * lag), from, t) / (1 - a) : 0;
  });
  const orderAt = scalarOf(order.formula);
  const firstWeight = pointwise(
    (name) => name === "t",
    (at) => {
      const a = orderAt(at);
      return a >= NEARLY_ONE ? 0 : Math.exp((-a * (at[TIME] - start)) / (1 - a)) / (1 - a);
    },
  );
  return sum(smooth, times(firstWeight, sum(withValue(u, "t", start), minus(initial))));
}
