import { describe, expect, it } from "vitest";
import { TimeAxis } from "../../problem/time.ts";
import { constantField, replay, testField } from "../../testing/history.ts";
import { grunwaldHistory, halfStepHistory, l1History, waveHistory } from "./index.ts";

const half = { order: constantField(0.5) };
const settings = (count, change) => ({ size: 3, time: new TimeAxis(0, 1, count), terms: [half], ...change });

describe("the choice of sum", () => {
  it("is direct for few steps and fast for many", () => {
    expect(l1History(settings(99)).summary).toBe("direct history");
    expect(l1History(settings(1000)).summary).toBe("fast history, 23 modes");
  });

  it("is fast for few steps when the weights differ at many points", () => {
    const terms = [{ order: testField(4000, "xt", (x, t) => x * t) }];
    expect(l1History(settings(40, { size: 4000, terms })).summary).toMatch(/^fast/);
  });

  it("refuses a direct sum that would not fit in memory", () => {
    expect(() => l1History(settings(1e6, { size: 200, method: "direct" }))).toThrow(
      /^options\.history: .*1\.6 GB/,
    );
  });

  it("spends no modes on order 1 or on a capacity of 0", () => {
    const terms = [{ order: constantField(1) }, { ...half, capacity: constantField(0) }];
    expect(l1History(settings(200, { terms })).summary).toBe("fast history, 0 modes");
    const { lead, past } = replay(l1History, settings(200, { terms }), () => 1).at(-1);
    expect(lead[2]).toBeCloseTo(200, 11);
    expect([...past]).toEqual([0, 0, 0]);
  });

  it.each([
    ["options.historyTolerance", l1History, { tolerance: 1e-12 }],
    ["options.grading", halfStepHistory, { time: new TimeAxis(0, 1, 10, 2) }],
    ["inputs.memory", grunwaldHistory, { memory: "hidden" }],
    ["inputs.order", waveHistory, { terms: [half, half] }],
    ["domain.t", l1History, { time: new TimeAxis(0, 1e-300, 10) }],
  ])("names %s when it refuses", (key, create, change) => {
    expect(() => create(settings(200, change))).toThrow(`${key}: `);
  });
});

describe("a history", () => {
  it("has a steady lead only for steady terms on equal steps", () => {
    const [ofX, ofT] = ["x", "t"].map((on) => testField(3, on, (x, t) => x * t));
    expect(l1History(settings(10, { terms: [half, { order: ofX, capacity: ofX }] })).steadyLead).toBe(true);
    expect(l1History(settings(10, { terms: [half, { order: ofT }] })).steadyLead).toBe(false);
    expect(l1History(settings(10, { terms: [{ ...half, capacity: ofT }] })).steadyLead).toBe(false);
    expect(l1History(settings(10, { time: new TimeAxis(0, 1, 10, 2) })).steadyLead).toBe(false);
  });

  it.each(["x", "xt"])("gives each point of order(%s) the sum of its own terms", (on) => {
    const increment = (n, p) => Math.cos(n + p);
    const order = (x, t) => (x + t) / 2;
    const capacity = (x, t) => 1 + x * t;
    const terms = [{ order: testField(3, on, order), capacity: testField(3, "xt", capacity) }, half];
    const { lead, past } = replay(l1History, settings(9, { terms }), increment).at(-1);
    for (const p of [0, 1, 2]) {
      const alone = (a) =>
        replay(l1History, settings(9, { size: 1, terms: [{ order: constantField(a) }] }), (n) =>
          increment(n, p),
        ).at(-1);
      const [first, second] = [alone(order(p / 2, on === "x" ? 0.3 : 1)), alone(0.5)];
      expect(lead[p]).toBeCloseTo(capacity(p / 2, 1) * first.lead[0] + second.lead[0], 12);
      expect(past[p]).toBeCloseTo(capacity(p / 2, 1) * first.past[0] + second.past[0], 12);
    }
  });

  it.each(["direct", "fast"])("of zero or subnormal increments is exactly zero: %s", (method) => {
    for (const { past } of replay(l1History, settings(50, { method }), (_, p) => p * 1e-310))
      expect([...past]).toEqual([0, 0, 0]);
  });

  it("stays accurate over a million steps", () => {
    const time = new TimeAxis(0, 1, 1e6);
    const history = l1History({ size: 1, time, terms: [half], tolerance: 1e-10 });
    const increment = Float64Array.of(1e-6);
    for (const step of time.steps()) {
      history.begin(step);
      history.record(increment);
    }
    expect(history.lead[0] * 1e-6 + history.past[0]).toBeCloseTo(2 / Math.sqrt(Math.PI), 10);
  });

  it("refuses steps out of turn, and increments of another size", () => {
    const [first, second] = new TimeAxis(0, 1, 2).steps();
    expect(() => l1History(settings(2)).begin(second)).toThrow("out of turn");
    expect(() => l1History(settings(2)).record(new Float64Array(3))).toThrow("not begun");
    const history = l1History(settings(2));
    history.begin(first);
    expect(() => history.record(new Float64Array(2))).toThrow("2 values given for 3 points");
  });
});
