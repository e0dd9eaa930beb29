import { expect, test } from "vitest";
import { nearest } from "./nearest.ts";

const keys = ["order", "diffusion", "velocity", "grid", "x"];

test.each([
  ["oder", "order"],
  ["gird", "grid"],
  ["VELOCITY", "velocity"],
  ["difusoin", "diffusion"],
  ["X", "x"],
  ["q", undefined],
  ["temperature", undefined],
  ["", undefined],
])("%s suggests %s", (word, expected) => {
  expect(nearest(word, keys)).toBe(expected);
});
