import { spawnSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { heat } from "../testing/problems.ts";

vi.setConfig({ testTimeout: 60_000 });

function longtail(line, scenario = heat) {
  const options = { input: JSON.stringify(scenario), encoding: "utf8" };
  return spawnSync(process.execPath, ["scripts/longtail.js", ...line.split(" ")], options);
}

test("converge prints orders, the same on threads, and no progress into a pipe", () => {
  const { rows, expected } = JSON.parse(
    longtail("converge - --refine parabolic --levels 3 --coarser 1").stdout,
  );
  expect(rows[1].set).toEqual({ "grid.x": 16, "grid.t": 128 });
  expect(rows[2].orders.max).toBeCloseTo(expected, 1);

  const threaded = longtail("converge - --refine parabolic --levels 3 --coarser 1 --jobs 2 --format csv");
  expect(threaded).toMatchObject({ status: 0, stderr: "" });
  expect(threaded.stdout.split("\n")[3]).toContain(`32,512,${rows[2].errors.max},${rows[2].orders.max},`);
});

test("reproduce computes a case, and with --list computes nothing", () => {
  const [{ rows }] = JSON.parse(longtail("reproduce foadian-bspline --case foadian-1 --jobs 2").stdout);
  expect(rows.map(({ agreement }) => agreement)).toEqual(Array(5).fill("matches"));
  expect(rows[0].computed).not.toBe(rows[0].storedCheck);

  const lines = longtail("reproduce all --list --format csv").stdout.trim().split("\n").slice(1);
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter((line) => !/,,,(slow: )?not run$/.test(line))).toEqual([]);
});

test.for([
  ["converge - --refine degree", /^--refine: "degree" is not a way to refine.*Use both/],
  ["converge - --levels 1.5", /^--levels: must be a whole number from 2/],
  [
    "converge - --refine space --against next",
    /blows up.*every run failed/,
    { ...heat, grid: { x: 200, t: 400 } },
  ],
  ["reproduce zou-dh", /Did you mean "zou-dg"/],
])("%s ends with one line", ([line, message, scenario]) => {
  const { status, stderr } = longtail(line, scenario);
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
  expect(stderr).toMatch(message);
});
