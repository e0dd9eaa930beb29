import { describe, expect, it } from "vitest";
import { plainLoops } from "./recurrence-plain.ts";
import { paddedModes, Recurrence } from "./recurrence.ts";

const KINDS = ["shared", "rows", "table", "hidden-shared", "hidden-table"];

function scatter(array, seed, low = -1, high = 1) {
  array.forEach((_, i) => (array[i] = low + ((high - low) * (1 + Math.sin(seed + 12.9898 * i * i))) / 2));
  return array;
}

function prepared(size, modes, kinds, loops) {
  const table = { intervals: 6, rows: scatter(new Float64Array(10 * paddedModes(modes)), 1) };
  const recurrence = new Recurrence({ size, modes, kinds, table }, loops);
  scatter(recurrence.decay, 2, -1, 0);
  scatter(recurrence.feed, 3);
  recurrence.passes.forEach(({ weights, gain, scale, orders }, index) => {
    [weights, gain, scale].forEach((array, which) => scatter(array, 4 + index + which / 3));
    scatter(orders, index, 0, 1).fill(1, 1, 2).fill(0, 2, 3);
  });
  return recurrence;
}

describe("the recurrence kernel", () => {
  // Each kind comes first once, and so advances the modes that the others read.
  it.each(KINDS)("matches its twin at odd sizes, led by a %s pass", (first) => {
    for (const size of [1, 2, 3, 4, 5, 7, 13])
      for (const modes of [1, 2, 5, 23]) {
        const pair = [undefined, plainLoops].map((loops) => prepared(size, modes, [first, ...KINDS], loops));
        for (let n = 0; n < 6; n++) {
          for (const recurrence of pair) {
            scatter(recurrence.increment, n + 1);
            recurrence.past.fill(0);
            recurrence.blend((n / 5) ** 2, 0.7, modes, recurrence.passes[1].weights);
            recurrence.step(Math.max(1, modes - n));
          }
          pair[0].past.forEach((value, p) => {
            expect(value).not.toBe(0);
            expect(value).toBeCloseTo(pair[1].past[p], 12);
          });
        }
      }
  });

  it.each([undefined, plainLoops])("gives the same sums once settled, also with an unfed mode", (loops) => {
    for (const [size, kind] of [1, 8, 21].flatMap((n) => [
      [n, "shared"],
      [n, "rows"],
    ])) {
      const pair = [prepared(size, 5, [kind], loops), prepared(size, 5, [kind])];
      for (let n = 0; n < 6; n++) {
        for (const recurrence of pair) {
          recurrence.feed[5] = recurrence.feed[3] = 0;
          scatter(recurrence.increment, n + 1);
          if (kind === "shared" || n === 0) scatter(recurrence.passes[0].weights, n + 2);
          recurrence.step(5);
        }
        if (n === 1) pair[0].settle();
        pair[0].past.forEach((value, p) => expect(value).toBeCloseTo(pair[1].past[p], 12));
      }
    }
  });

  it("ages, stores and reads in one step", () => {
    const recurrence = new Recurrence({ size: 1, modes: 2, kinds: ["shared"] });
    recurrence.decay.set([0, -0.5]);
    recurrence.feed.set([1, 2]);
    recurrence.passes[0].weights.set([10, 1]);
    recurrence.increment[0] = 3;
    recurrence.step(2);
    expect(recurrence.past[0]).toBe(36);
    recurrence.past[0] = 0;
    recurrence.step(2);
    expect(recurrence.past[0]).toBe(69);
  });

  it.each(KINDS)("lets no unfed mode of a %s pass decay into subnormal numbers", (kind) => {
    const recurrence = prepared(5, 4, [kind]);
    recurrence.decay.fill(-0.4);
    for (let n = 0; n < 2000; n++) {
      recurrence.increment.fill(n === 0 ? 1 : 0);
      recurrence.past.fill(0);
      recurrence.step(4);
    }
    const memory = new Float64Array(recurrence.past.buffer);
    expect(memory.filter((value) => value !== 0 && Math.abs(value) < 2.3e-308)).toHaveLength(0);
    expect([...recurrence.past]).toEqual([0, 0, 0, 0, 0]);
  });

  it.each(KINDS)("passes on a NaN in a %s pass", (kind) => {
    const recurrence = prepared(1, 4, [kind]);
    recurrence.increment[0] = NaN;
    recurrence.step(4);
    expect(recurrence.past[0]).toBeNaN();
  });
});
