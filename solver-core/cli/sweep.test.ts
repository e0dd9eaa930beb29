import { spawnSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { showProgress } from "./progress.ts";

vi.setConfig({ testTimeout: 60_000 });

const decay = {
  version: 1,
  model: "ode-system",
  domain: { t: [0, 1] },
  grid: { t: 10 },
  define: { k: 1, a0: 1 },
  inputs: { unknowns: ["n"], order: "a0", rate: ["-k*n"], initial: [1] },
  view: { sweep: { x: { name: "k", from: 1, to: 3, count: 3 } } },
};

function sweep(...args) {
  const options = { input: JSON.stringify(decay), encoding: "utf8" };
  return spawnSync(process.execPath, ["scripts/longtail.js", "sweep", "-", ...args], options);
}

test("threads give the same runs in the same order, and a failed one keeps its place", () => {
  const args = ["--vary", "k=1:3:3,a0=1:2:2", "--quantity", "value/k", "--curve", "maxima"];
  const [alone, threaded] = [sweep(...args), sweep(...args, "--jobs", "2")];
  expect(threaded).toMatchObject({ status: 0, stderr: "", stdout: alone.stdout });
  const runs = JSON.parse(threaded.stdout);
  expect(runs.map(({ error }) => error?.startsWith("inputs.order") ?? false)).toEqual([
    false,
    false,
    false,
    true,
    true,
    true,
  ]);
  expect(runs[1].set).toEqual({ "define.k": 2, "define.a0": 1 });
  // At order 1 the scheme is backward Euler.
  expect(runs[1].quantities["value/k"]).toBeCloseTo(1.2 ** -10 / 2, 10);
  expect(runs[1].curve.y).toEqual([runs[1].quantities.value]);
});

test("the sweep saved in a file gives CSV, or its scenarios", () => {
  const [head, first] = sweep("--format", "csv").stdout.split("\n");
  expect(head).toBe("k,value,peak,peakTime,arrival,note");
  expect(Number(first.split(",")[1])).toBeCloseTo(1.1 ** -10, 10);
  expect(JSON.parse(sweep("--plan").stdout).map(({ define }) => define.k)).toEqual([1, 2, 3]);
});

test.each([
  [["--vary", "k=1"], /^--vary: "k=1" is not a range/],
  [["--jobs", "0"], /^--jobs: must be a whole number/],
  [["--vary", "a0=2:3:2"], /^inputs\.order.*every run failed/],
])("%j ends with one line", (args, line) => {
  const { status, stderr } = sweep(...args);
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
  expect(stderr).toMatch(line);
});

test("progress is drawn on a terminal, and wiped", () => {
  const written = [];
  const progress = showProgress(4, { isTTY: true, write: (text) => written.push(text) });
  progress.advance(true);
  progress.close();
  expect(written[1]).toContain("1 of 4 runs, 1 failed");
  expect(written[2]).toBe("\r\u001b[K");
});
