import { describe, expect, it } from "vitest";
import { TimeAxis } from "../../problem/time.ts";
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
import { replay, testField } from "../../testing/history.ts";

const SIZE = 5;
const DEPENDENCES = ["", "x", "t", "xt"];

/** Sweeps [0, 1] and rests at both ends. */
const sweep = (x, t) => Math.min(1, Math.max(0, 0.5 + 0.6 * Math.sin(7 * t + 5 * x + 0.5)));
const noise = (n, p) => Math.sin(12.9898 * n * n + 78.233 * p);

function term(orderOn, capacityOn, shift = 0, whole = 0) {
  return {
    order: testField(SIZE, orderOn, (x, t) => whole + sweep(x + shift, t)),
    capacity:
      capacityOn === undefined
        ? undefined
        : testField(SIZE, capacityOn, (x, t) => 2 + shift + Math.cos(x + 3 * t)),
  };
}

/** The largest distance between the two sums, over the sum of the terms' sizes. */
function distance(create, settings) {
  const [fast, direct] = ["fast", "direct"].map((method) => replay(create, { ...settings, method }, noise));
  // The shifted weights change sign, so their sum says nothing of their sizes.
  const positive = create === shiftedGrunwaldHistory ? grunwaldHistory : create;
  const sizes = replay(positive, { ...settings, method: "direct" }, (n, p) => Math.abs(noise(n, p)));
  let worst = 0;
  direct.forEach(({ lead, past }, n) => {
    for (let p = 0; p < settings.size; p++) {
      // The floor allows for rounding in the direct weights where they should vanish, at order 1.
      const scale = Math.abs(sizes[n].past[p]) + 1e-5 * lead[p];
      worst = Math.max(
        worst,
        (Math.abs(fast[n].past[p] - past[p]) + Math.abs(fast[n].lead[p] - lead[p])) / scale,
      );
    }
  });
  return worst;
}

const FORMS = [
  { name: "l1History", create: l1History, gradings: [1, 3, 8], memories: ["current", "hidden"] },
  { name: "midStepL1History", create: midStepL1History, gradings: [1, 3], memories: ["hidden"] },
  {
    name: "averagedL1History",
    create: averagedL1History,
    gradings: [1, 3, 8],
    memories: ["current", "hidden"],
  },
  { name: "halfStepHistory", create: halfStepHistory, memories: ["current", "hidden"] },
  { name: "grunwaldHistory", create: grunwaldHistory },
  { name: "shiftedGrunwaldHistory", create: shiftedGrunwaldHistory },
  { name: "temperedHistory", create: temperedHistory, gradings: [1, 3, 8], extra: { tempering: 4 } },
];

describe.each(FORMS)(
  "$name, fast against direct",
  ({ create, gradings = [1], memories = ["current"], extra }) => {
    const cases = gradings.flatMap((grading) => memories.map((memory) => ({ grading, memory })));
    const settings = ({ grading, memory }, count, terms) => ({
      size: SIZE,
      time: new TimeAxis(0.5, 2.5, count, grading),
      memory,
      terms,
      ...extra,
    });

    it.each(cases)("agrees for each kind of order: grading $grading, $memory", (mesh) => {
      for (const on of DEPENDENCES)
        for (const count of [1, 2, 3, 4, 5, 60])
          expect(
            distance(create, settings(mesh, count, [term(on)])),
            `order(${on}), N = ${count}`,
          ).toBeLessThan(1e-8);
    });

    it.each(cases)("agrees for several terms and capacities: grading $grading, $memory", (mesh) => {
      const terms = DEPENDENCES.flatMap((order, i) =>
        DEPENDENCES.map((capacity, j) => term(order, capacity, i + j / 4)),
      );
      for (const some of [terms, terms.toReversed(), [terms[6], terms[13]], [terms[2], terms[0]]])
        expect(distance(create, settings(mesh, 20, some))).toBeLessThan(1e-8);
    });
  },
);

describe("waveHistory, fast against direct", () => {
  it.each([
    ["", ""],
    ["t", "t"],
    ["t", "xt"],
  ])("agrees for order(%s) and capacity(%s)", (order, capacity) => {
    for (const count of [1, 2, 3, 4, 200]) {
      const settings = {
        size: SIZE,
        time: new TimeAxis(0.5, 2.5, count),
        terms: [term(order, capacity, 0, 1)],
      };
      expect(distance(waveHistory, settings)).toBeLessThan(1e-8);
    }
  });
});

describe("a long run", () => {
  it.each(["current", "hidden"])("on few points has the sums of one on many: %s memory", (memory) => {
    const [few, many] = [1, 65].map((size) => {
      const terms = [term("t"), term("", "t")];
      return replay(l1History, { size, time: new TimeAxis(0, 1, 5000, 1.5), memory, terms }, () => 1);
    });
    const errors = few.map(({ lead, past }, n) => Math.abs(past[0] - many[n].past[0]) / (past[0] + lead[0]));
    expect(Math.max(...errors)).toBeLessThan(1e-8);
  });

  it.each([1e-4, 1e-7, 1e-10])("keeps the tolerance %s", (tolerance) => {
    for (const [grading, memory, on] of [
      [1, "current", "t"],
      [1, "hidden", "xt"],
      [4, "current", "xt"],
    ]) {
      const settings = { size: 2, time: new TimeAxis(0, 300, 400, grading), memory, tolerance };
      const order = testField(2, on, (x, t) => sweep(x, t / 100));
      expect(distance(l1History, { ...settings, terms: [{ order }] })).toBeLessThan(tolerance);
    }
  });
});
