import { expect, test } from "vitest";
import { models, override, solve } from "../index.ts";

/** Runs the examples with each slider at both ends. `half` is 0 or 1, so that two cores can share the work. */
export async function testSliderEnds(half) {
  const lists = models.map(async (model) =>
    (await model.examples()).map(({ id, scenario }) => [`${model.id}/${id}`, scenario]),
  );
  const examples = (await Promise.all(lists)).flat().filter((_, i) => i % 2 === half);
  test.each(examples)("%s ends finite with each slider at both ends", async (_id, scenario) => {
    for (const [name, { min, max }] of Object.entries(scenario.view.sliders)) {
      for (const value of [min, max]) {
        const setting = `${name} = ${value}`;
        const result = await solve(override(scenario, { [`define.${name}`]: value })).catch((error) =>
          expect.fail(`${setting}: ${error.message}`),
        );
        const arrays = [result, ...(result.probes ?? [])].flatMap(({ fields }) => Object.values(fields));
        expect(
          arrays.every((values) => values.every(Number.isFinite)),
          setting,
        ).toBe(true);
        expect(result.unstable, setting).toBeUndefined();
      }
    }
  });
}
