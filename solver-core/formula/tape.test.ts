import { expect, it, vi } from "vitest";
import { TapeWriter } from "./tape.ts";

it("computes only the branch that is taken, and neither under NaN", () => {
  const calls = [10, 20, 30].map((value) => vi.fn(() => value));
  const tape = new TapeWriter(2);
  const [first, second, third] = calls.map((call) => () => tape.call(call));
  const chosen = tape.choose(0, () => tape.choose(1, first, second), third);
  const routine = tape.finish(tape.apply("add", [chosen, tape.constant(1)]));
  const at = (...inputs) => (routine.frame.set(inputs), routine.run());

  expect([at(1, 1), at(1, 0), at(0, 1), at(NaN, 1), at(1, NaN)]).toEqual([11, 21, 31, NaN, NaN]);
  for (const call of calls) expect(call).toHaveBeenCalledOnce();
});
