import { describe, expect, it } from "vitest";
import { gamma, reciprocalGamma } from "../../numerics/special/gamma.ts";
import { TimeAxis } from "../../problem/time.ts";
import { constantField, testField } from "../../testing/history.ts";
import {
  averagedL1History,
  grunwaldHistory,
  halfStepHistory,
  l1History,
  midStepL1History,
  shiftedGrunwaldHistory,
  temperedHistory,
  waveHistory,
} from "./index.ts";

const caputoOfPower = (power, order, t) =>
  (gamma(power + 1) / gamma(power + 1 - order)) * t ** (power - order);
const ofTime = (value) => testField(1, "t", (_, t) => value(t));

/** The memory term of u(t) in the last step over [0, 1]. */
function finalValue(create, u, count, { grading = 1, ...settings }) {
  const time = new TimeAxis(0, 1, count, grading);
  const history = create({ size: 1, time, method: "direct", ...settings });
  let value = NaN;
  for (const step of time.steps()) {
    history.begin(step);
    const increment = u(step.t) - (history.fade ?? 1) * u(time.at(step.n - 1));
    value = history.lead[0] * increment + history.past[0];
    history.record(Float64Array.of(increment));
  }
  return { value, history, tau: time.tau(count) };
}

const observedOrder = (error) => Math.log2(Math.abs(error(128) / error(256)));

describe("the direct sums on powers of t", () => {
  const order = (t) => 0.2 + 0.3 * t;
  const capacity = (t) => 1 + t;
  const terms = [{ order: ofTime(order), capacity: ofTime(capacity) }];

  it.each([
    { name: "L1", create: l1History, back: 0, rate: 1.5 },
    { name: "graded L1", create: l1History, back: 0, rate: 1.5, grading: 2 },
    { name: "half-step", create: halfStepHistory, back: 0.5, rate: 1.5 },
    { name: "averaged", create: averagedL1History, back: 0.5, rate: 2 },
    { name: "graded averaged", create: averagedL1History, back: 0.5, rate: 2, grading: 2 },
    { name: "Grünwald", create: grunwaldHistory, back: 0, rate: 1 },
    { name: "shifted Grünwald", create: shiftedGrunwaldHistory, back: 0, rate: 3 },
  ])("$name converges at the rate $rate", ({ create, back, rate, grading }) => {
    const error = (count) => {
      const { value, tau } = finalValue(create, (t) => t ** 4, count, { terms, grading });
      const t = 1 - back * tau;
      return value - capacity(t) * caputoOfPower(4, order(t), t);
    };
    expect(Math.abs(observedOrder(error) - rate)).toBeLessThan(0.1);
  });

  it.each([1, 3, 8])("L1 and its average are exact on a straight line at grading %s", (grading) => {
    for (const count of [1, 2, 3, 40]) {
      const settings = { terms: [{ order: constantField(0.7) }], grading };
      expect(finalValue(l1History, (t) => t, count, settings).value).toBeCloseTo(1 / gamma(1.3), 13);
      const { value, tau } = finalValue(averagedL1History, (t) => t, count, settings);
      expect(value).toBeCloseTo((1 - (1 - tau) ** 1.3) / (tau * gamma(2.3)), 12);
    }
  });

  it.each([l1History, grunwaldHistory])(
    "order 0 is u − u⁰ and order 1 a backward difference (%#)",
    (create) => {
      for (const method of ["direct", "fast"]) {
        const at = (end) =>
          finalValue(create, Math.exp, 10, { terms: [{ order: ofTime(() => end) }], method }).value;
        expect(at(0)).toBeCloseTo(Math.E - 1, 11);
        expect(at(1)).toBeCloseTo(10 * (Math.E - Math.exp(0.9)), 13);
      }
    },
  );

  it("the shifted sum of order 1 is the three-step backward formula", () => {
    const { value } = finalValue(shiftedGrunwaldHistory, (t) => t ** 3, 7, {
      terms: [{ order: constantField(1) }],
    });
    expect(value).toBeCloseTo(3, 13);
  });

  it.each([1, 2])("the tempered sum converges at the rate 2 − a at grading %s", (grading) => {
    const error = (count) =>
      finalValue(temperedHistory, (t) => Math.exp(-3 * t) * t ** 3, count, { terms, grading, tempering: 3 })
        .value -
      capacity(1) * Math.exp(-3) * caputoOfPower(3, order(1), 1);
    expect(Math.abs(observedOrder(error) - 1.5)).toBeLessThan(0.1);
  });
});

describe("hidden memory", () => {
  const order = (t) => 0.2 + 0.5 * t;
  const settings = { terms: [{ order: ofTime(order), capacity: ofTime((t) => 1 + t) }], memory: "hidden" };

  /** (1 + t)·∫ 2s·(t − s)^(−a(s))/Γ(1 − a(s)) ds, by the midpoint rule in y, where t − s = t·y^10. */
  function exact(t) {
    let sum = 0;
    for (let y = 0.5 / 2e4; y < 1; y += 1 / 2e4) {
      const lag = t * y ** 10;
      sum += 2 * (t - lag) * lag ** -order(t - lag) * reciprocalGamma(1 - order(t - lag)) * 10 * t * y ** 9;
    }
    return ((1 + t) * sum) / 2e4;
  }

  it.each([
    { name: "L1", create: l1History, back: 0, least: 0.75 },
    { name: "mid-step L1", create: midStepL1History, back: 0, least: 1.1 },
    { name: "averaged", create: averagedL1History, back: 0.5, least: 1.8 },
  ])("$name converges to the integral", ({ create, back, least }) => {
    const error = (count) =>
      finalValue(create, (t) => t * t, count, settings).value - exact(1 - back / count);
    expect(observedOrder(error)).toBeGreaterThan(least);
  });

  it.each([
    { create: l1History, first: 0.5, second: 1 },
    { create: midStepL1History, first: 0.25, second: 0.75 },
  ])("reads the orders at $first and $second, and the capacity now", ({ create, first, second }) => {
    const [a, b] = [order(first), order(second)];
    const sum = (1 - 0.5 ** (1 - a)) / gamma(2 - a) + 0.5 ** (1 - b) / gamma(2 - b);
    expect(finalValue(create, (t) => t, 2, settings).value).toBeCloseTo(2 * sum, 13);
  });
});

describe("the L2-1σ sum", () => {
  const order = (t) => 1.9 - 0.4 * t * t;
  const terms = [{ order: ofTime(order) }];

  it("is exact on a parabola, at the instant where σ = (3 − β)/2", () => {
    for (const count of [2, 3, 30]) {
      const { value, history, tau } = finalValue(waveHistory, (t) => t * t, count, { terms });
      const { sigma, instant } = history;
      expect(instant).toBeCloseTo(1 - tau + sigma * tau, 14);
      expect(sigma).toBeCloseTo((3 - order(instant)) / 2, 14);
      expect(value).toBeCloseTo(caputoOfPower(2, order(instant) - 1, instant), 12);
    }
  });

  it("takes its first step at the middle", () => {
    const { value, history } = finalValue(waveHistory, (t) => t, 1, { terms });
    expect([history.sigma, history.instant]).toEqual([0.5, 0.5]);
    expect(value).toBeCloseTo(caputoOfPower(1, order(0.5) - 1, 0.5), 14);
  });

  it("converges at the rate 4 − β", () => {
    const error = (count) => {
      const { value, history } = finalValue(waveHistory, (t) => t ** 4, count, { terms });
      return value - caputoOfPower(4, order(history.instant) - 1, history.instant);
    };
    expect(Math.abs(observedOrder(error) - 2.5)).toBeLessThan(0.1);
  });

  it("settles on a jump in the order", () => {
    const jumping = [{ order: ofTime((t) => (t < 0.9 ? 1 : 2)) }];
    expect(finalValue(waveHistory, (t) => t, 2, { terms: jumping }).history.instant).toBeCloseTo(0.9, 13);
  });
});
