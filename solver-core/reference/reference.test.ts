import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { models } from "../models/registry.ts";
import { override, refusalOf } from "../scenario/edit.ts";
import { loadPapers } from "../studies/papers.ts";
import { trapped } from "../testing/problems.ts";
import { referenceFiles } from "./files.ts";
import { scenarioSchema } from "./schema.ts";

test("the committed schema and reference page are current", async () => {
  for (const [path, text] of Object.entries(await referenceFiles()))
    expect(readFileSync(path, "utf8") === text, `${path} is out of date: run npm run docs`).toBe(true);
});

describe("the schema", () => {
  const validate = new Ajv({ strictTypes: true, code: { optimize: false } }).compile(
    JSON.parse(scenarioSchema()),
  );

  test("takes every example and every paper's case", async () => {
    const examples = await Promise.all(models.map((model) => model.examples()));
    const cases = (await loadPapers()).flatMap((paper) => paper.cases);
    for (const { id, scenario } of [...examples.flat(), ...cases])
      expect(validate(scenario), `${id}: ${JSON.stringify(validate.errors)}`).toBe(true);
  });

  test.each([
    { version: 2 },
    { model: "cabel" },
    { scheme: "adi" },
    { colour: "red" },
    { "grid.x": 1.5 },
    { "domain.x": [0] },
    { "inputs.order": 1.5 },
    { "inputs.order": undefined },
    { "inputs.oder": 1 },
    { "inputs.memory": "lag" },
    { "options.history": "quick" },
    { scheme: "cubic-spline", "options.grading": 2 },
    { "boundary.all.type": "wall" },
  ])("refuses %o, as the checker does", (changes) => {
    const scenario = override(trapped, changes);
    expect([validate(scenario), refusalOf(scenario)?.name]).toEqual([false, "LongtailError"]);
  });
});
