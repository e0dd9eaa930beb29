import { describe, expect, it } from "vitest";
import { TimeAxis } from "../../problem/time.ts";
import { constantField, replay, testField } from "../../testing/history.ts";
import { averagedL1History, l1History } from "./index.ts";

function settings(method, count, low, high) {
  const order = testField(3, "t", (_, t) => low + (high - low) * t);
  const capacity = testField(3, "xt", (x, t) => 1 + x * t);
  return { size: 3, time: new TimeAxis(0, 1, count), method, terms: [{ order, capacity }] };
}

function distance(method, count, low, high) {
  const increment = (n, p) => Math.sin(((p + 1) * n) / count) - Math.sin(((p + 1) * (n - 1)) / count);
  const [sums, direct] = [method, "direct"].map((how) =>
    replay(l1History, settings(how, count, low, high), increment),
  );
  return Math.max(
    ...direct.flatMap(({ past }, n) => [...past].map((value, p) => Math.abs(value - sums[n].past[p]))),
  );
}

describe("the sums of Zhang, Fang and Sun", () => {
  it("have 1151 and 93 modes where the fitted sum has 28", () => {
    const summaries = ["f-l1", "rf-l1", "fast"].map(
      (method) => l1History(settings(method, 8192, 0.05, 0.5)).summary,
    );
    expect(summaries).toEqual([
      "f-l1 history, 1151 modes",
      "rf-l1 history, 93 modes",
      "fast history, 28 modes",
    ]);
  });

  it.each([
    ["rf-l1", 0, 0.6],
    ["rf-l1", 1, 0.2],
    ["f-l1", 0.3, 0.6],
    ["f-l1", 1, 0.5],
  ])("%s nears the direct sum faster than the scheme converges, for orders %d to %d", (method, low, high) => {
    const [coarse, fine] = [64, 512].map((count) => distance(method, count, low, high));
    expect(fine).toBeLessThan(1e-3);
    expect(fine).toBeLessThan(coarse / 8);
  });

  it("f-l1 drifts at a low order, where rf-l1 does not", () => {
    expect(distance("f-l1", 256, 0.01, 0.5)).toBeGreaterThan(10 * distance("rf-l1", 256, 0.01, 0.5));
  });

  describe.each(["rf-l1", "f-l1"])("%s", (method) => {
    const term = { order: constantField(0.5) };
    it.each([
      ["at least 2 time steps", { time: new TimeAxis(0, 1, 1) }],
      ["equal time steps", { time: new TimeAxis(0, 1, 10, 2) }],
      ["current memory", { memory: "hidden" }],
      ["a single memory term", { terms: [term, term] }],
      ["an order that depends on t alone", { terms: [{ order: testField(3, "x", (x) => 0.2 + x / 2) }] }],
    ])("needs %s", (need, change) => {
      expect(() => l1History({ ...settings(method, 10, 0.3, 0.6), ...change })).toThrow(
        `options.history: "${method}" needs ${need}`,
      );
    });

    it("serves no other form", () => {
      expect(() => averagedL1History(settings(method, 10, 0.3, 0.6))).toThrow(
        /^options\.history: .*l1-central/,
      );
    });
  });

  it("refuses f-l1 for an order that starts under 0.005, or for too many modes", () => {
    expect(() => l1History(settings("f-l1", 10, 0.004, 0.6))).toThrow(
      /^options\.history: .*0\.004.*"rf-l1" or "fast"/,
    );
    const large = {
      size: 1e5,
      time: new TimeAxis(0, 1, 1e5),
      method: "f-l1",
      terms: [{ order: constantField(0.01) }],
    };
    expect(() => l1History(large)).toThrow(/^options\.history: .* GB/);
  });
});
