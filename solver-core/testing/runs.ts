import { expect } from "vitest";
import { LongtailError } from "../errors.ts";
import { solve } from "../run/solve.ts";
import { override } from "../scenario/edit.ts";

/** The order of convergence between two sets of overrides, the second `ratio` times finer than the first. */
export async function observedOrder(scenario, coarse, fine, { norm = "max", ratio = 2 } = {}) {
  const [first, second] = [await solve(override(scenario, coarse)), await solve(override(scenario, fine))];
  return Math.log(first.errors[norm] / second.errors[norm]) / Math.log(ratio);
}

export function expectNear(value, expected, within) {
  expect(
    Math.abs(value - expected),
    `${value} should be within ${within} of ${expected}`,
  ).toBeLessThanOrEqual(within);
}

/** The largest difference between two arrays of one length. */
export function gap(first, second) {
  expect(first.length).toBe(second.length);
  return first.reduce((largest, value, i) => Math.max(largest, Math.abs(value - second[i])), 0);
}

/** The one-line message with which a scenario is refused or fails. */
export async function refusal(scenario, changes = {}) {
  const error = await solve(override(scenario, changes)).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(LongtailError);
  return error.message;
}
