import { expect, it } from "vitest";
import { evolve } from "../run/solve.ts";
import { problemOf } from "./problems.ts";

// Counts stand in for the clock: work of these sizes that came in one piece could not be stopped.
it.each([
  ["lag memory", problemOf("ode-system", { t: 50_000 }, { inputs: { memory: "lag" } }), 20],
  [
    "element assembly",
    problemOf("mobile-immobile", { x: 64, y: 64, t: 1 }, { scheme: "finite-element" }),
    48,
  ],
  [
    "an expansion in the order",
    problemOf(
      "superdiffusion",
      { x: 4096, t: 1 },
      { scheme: "explicit-euler", domain: { x: [0, 1], t: [0, 1e-9] } },
    ),
    12,
  ],
])("pauses during %s", async (_, scenario, least) => {
  let pauses = 0;
  for await (const event of evolve(scenario, { frames: scenario.grid.t, sliceMilliseconds: 0 })) {
    if (event.type === "frame" && event.level > 0) break;
    if (event.type === "progress") pauses++;
  }
  expect(pauses).toBeGreaterThanOrEqual(least);
});
