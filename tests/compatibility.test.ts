// What version 1 wrote must open for good. Add to the fixtures, but never change them.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { load } from "../app/export/saved.ts";
import { decodeLink, readJsonFile, readScenario } from "../solver-core/library.ts";
import { expectNear } from "../solver-core/testing/runs.ts";
import { publicNames } from "./public-names.ts";
import { figuresOf } from "./version-1.ts";

const read = (name) => readFileSync(`tests/fixtures/version-1/${name}`);
const [links, storage, results] = ["links", "storage", "results"].map((name) =>
  JSON.parse(read(`${name}.json`)),
);

beforeAll(() => void vi.stubGlobal("localStorage", { getItem: (key) => storage[key] ?? null }));
afterAll(() => void vi.unstubAllGlobals());

test.each(Object.keys(results))(
  "%s opens from its file, its link and storage, with the same result",
  async (name) => {
    const filed = readScenario(readJsonFile(read(`files/${name}.json`)));
    const linked = decodeLink(links[name]);
    expect(load(name)).toEqual(filed);
    expect([linked.title, linked.view]).toEqual([filed.title, filed.view]);
    for (const scenario of [filed, linked]) {
      const figures = await figuresOf(scenario);
      expect(figures).toHaveLength(results[name].length);
      // A quicker method may differ within the solvers' own tolerances.
      results[name].forEach((frozen, i) => expectNear(figures[i], frozen, 1e-5 * Math.abs(frozen) + 1e-8));
    }
  },
);

test("no export, command, flag, model, scheme, setting or default has gone", () => {
  const present = new Set(publicNames());
  const frozen = String(read("names.txt")).trim().split(/\r?\n/);
  expect(frozen.filter((name) => !present.has(name))).toEqual([]);
});
