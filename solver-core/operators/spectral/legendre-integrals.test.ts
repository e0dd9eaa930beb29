import { expect, test } from "vitest";
import { gap } from "../../testing/runs.ts";
import { PowerIntegrals } from "../wavelet/cell-integrals.ts";
import { LegendreIntegrals } from "./legendre-integrals.ts";

const ORDERS = [1e-9, 0.05, 0.5, 1, 1.3, 2];

test.for([1, 2, 5, 24])("the recurrences agree with quadrature for %s polynomials", (terms) => {
  const [recurrence, quadrature] = [new LegendreIntegrals(), new PowerIntegrals(terms, 1)];
  const [ours, theirs] = [new Float64Array(terms), new Float64Array(terms)];
  for (const order of ORDERS) {
    for (const s of [0, 0.01, 0.4, 1]) {
      recurrence.at(order, s, ours);
      quadrature.at(order, s, theirs);
      expect(gap(ours, theirs)).toBeLessThan(1e-13);
    }
    for (const distance of [1e-3, 0.01, 0.1, 1, 60, 1e9]) {
      recurrence.beyond(order, distance, ours);
      quadrature.beyond(order, distance, theirs);
      expect(gap(ours, theirs)).toBeLessThan(1e-13 * (1 + theirs[0]));
    }
  }
});

test("the half integral of 2√s − 1 is √π·s − 2√(s/π)", () => {
  const out = new Float64Array(2);
  new PowerIntegrals(2, 0.5).at(0.5, 0.3, out);
  expect(out[1]).toBeCloseTo(Math.sqrt(Math.PI) * 0.3 - 2 * Math.sqrt(0.3 / Math.PI), 14);
});
