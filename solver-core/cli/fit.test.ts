import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { expectNear } from "../testing/runs.ts";
import { fitCommand } from "./fit.ts";

const folder = mkdtempSync(join(tmpdir(), "longtail-fit-"));
afterAll(() => rmSync(folder, { recursive: true }));

// u = level·x + gain·t
const scenario = {
  version: 1,
  model: "dead-zone",
  domain: { x: [0, 4], t: [0, 3] },
  grid: { x: 4, t: 3 },
  define: { level: 1, gain: 1 },
  inputs: { exchange: 0, initial: "level*x", source: "gain" },
  boundary: { all: { type: "dirichlet", value: "level*x + gain*t" } },
};
const files = [join(folder, "scenario.json"), join(folder, "data.csv")];
writeFileSync(files[0], JSON.stringify(scenario));
writeFileSync(files[1], "time;near;far\n0,0;2,0;6,0\n1,5;2,75;6,75\n3,0;3,5;7,5\n");

async function printed(flags) {
  const write = vi.spyOn(process.stdout, "write").mockImplementation((_text, done) => done());
  try {
    await fitCommand.run(files, { free: "level,gain", ...flags });
    return JSON.parse(write.mock.calls[0][0]);
  } finally {
    write.mockRestore();
  }
}

test.for([{ at: "3" }, { at: "1,3", value: "near,far", log: true }])("fits with %j", async (flags) => {
  const { parameters, standardErrors, rmse } = await printed(flags);
  expectNear(parameters.level, 2, 1e-8);
  expectNear(parameters.gain, 0.5, 1e-8);
  expect(Math.max(rmse, standardErrors.level, standardErrors.gain)).toBeLessThan(1e-8);
});

test("keeps to a bound with one end", async () => {
  expectNear((await printed({ at: "3", bounds: "gain=0.8:" })).parameters.gain, 0.8, 1e-12);
});

test.for([
  [{}, /^--at: is required/],
  [{ at: "9" }, /^--at: must be inside the domain/],
  [{ at: "1,3" }, /^--at: needs one place for each series/],
  [{ at: "3", free: "levle" }, /^--free: .*level/],
  [{ at: "3", bounds: "gain=2" }, /^--bounds: must be written as/],
  [{ at: "3", field: "pools" }, /^--field: /],
])("refuses %j", async ([flags, pattern]) => {
  await expect(printed(flags)).rejects.toThrow(pattern);
});
