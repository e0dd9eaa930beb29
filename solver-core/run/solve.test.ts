import { expect, test } from "vitest";
import { override } from "../scenario/edit.ts";
import { heat, relaxing, trapped } from "../testing/problems.ts";
import { refusal } from "../testing/runs.ts";
import { evolve, solve } from "./solve.ts";

// The scheme is exact on u = x + t, so each error below is the one that `exact` is given.
const ramp = override(trapped, {
  grid: { x: 4, t: 4 },
  inputs: { order: 0.5, capacity: 0, initial: "x", source: 1 },
  "boundary.all.value": "x + t",
  exact: undefined,
});
const near = (values) => values.map((value) => expect.closeTo(value, 12));
const errorsOf = async (scenario, exact) => Object.values((await solve({ ...scenario, exact })).errors);

async function eventsOf(scenario, options) {
  const events = [];
  for await (const event of evolve(scenario, options)) events.push(event);
  return events;
}

test("errors are taken at the end, and at their largest over the steps", async () => {
  const norm = Math.sqrt(0.5 * 5);
  // 1.75 is the gap after the first step. The start is data and no step's answer, so its gap of 2 is left out.
  expect(await errorsOf(ramp, "x + t + (2 - t)")).toEqual(near([1, norm, 1.75, 1.75 * norm]));
  expect((await errorsOf(ramp, "x + t + 1/t"))[2]).toBeCloseTo(4, 12);
  expect(await solve(ramp)).not.toHaveProperty("errors");
});

test("without a space axis the points are the times, and the errors run over them all", async () => {
  const line = override(ramp, {
    "domain.x": undefined,
    "grid.x": undefined,
    "inputs.initial": 0,
    boundary: undefined,
  });
  expect([...(await solve(line)).points.t]).toEqual([0, 0.25, 0.5, 0.75, 1]);
  const l2 = Math.sqrt(0.25 * (1 + 0.75 ** 2 + 0.5 ** 2 + 0.25 ** 2));
  expect(await errorsOf(line, "t + (1 - t)")).toEqual(near([1, l2, 1, l2]));
});

test("a complex field's error is a modulus", async () => {
  const still = { version: 1, model: "schrodinger", domain: { x: [0, 1], t: [0, 1] }, grid: { x: 4, t: 2 } };
  expect(await errorsOf(still, { re: 3, im: 4 })).toEqual(near([5, 5, 5, 5]));
  expect((await errorsOf(still, { re: 3 }))[0]).toBe(3);
});

test("probes interpolate at every level, and points run fastest along x", async () => {
  const plane = override(ramp, {
    "domain.y": [0, 1],
    "grid.y": 2,
    probes: [
      { x: 1.2, y: 0.3 },
      { x: 3, y: 1 },
    ],
  });
  const { probes, points, fields } = await solve(plane);
  expect([probes[0].at, [...probes[0].t]]).toEqual([{ x: 1.2, y: 0.3 }, [0, 0.25, 0.5, 0.75, 1]]);
  expect([...probes[0].fields.u]).toEqual(near([1.2, 1.45, 1.7, 1.95, 2.2]));
  expect(probes[1].fields.u[4]).toBe(4);
  expect([points.x[6], points.y[6], fields.u.length]).toEqual([1.5, 0.5, 15]);
});

test("frames are bounded in number, are copies, and end with the result", async () => {
  const events = await eventsOf(override(ramp, { "grid.t": 1000 }), {
    frames: 4,
    sliceMilliseconds: Infinity,
  });
  const { result } = events.pop();
  expect(events.map(({ t }) => t)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect([events[0].fields.u[2], events[4].fields.u]).toEqual([2, result.fields.u]);
});

test("a run of many steps can be left at its first report", async () => {
  const run = evolve(override(ramp, { "grid.t": 1e7 }), { frames: 0, sliceMilliseconds: 0 });
  expect((await run.next()).value).toMatchObject({ type: "progress", fraction: 0 });
  expect((await run.return()).done).toBe(true);
});

test("a state that has overflowed is not quoted in the message", async () => {
  const inputs = { spaceTempering: 1.412, reaction: "sin(u)", initial: -2 };
  const far = {
    version: 1,
    model: "tempered-diffusion",
    domain: { x: [0, 500], t: [0, 1] },
    grid: { x: 1, t: 1 },
  };
  const boundary = { all: { type: "dirichlet", value: -2 } };
  expect(await refusal({ ...far, inputs, boundary, options: { cells: 1 } })).not.toContain("NaN");
});

test("a failure names the key, the time and a remedy that fits the scheme", async () => {
  expect(await refusal(ramp, { "inputs.capacity": 1, "inputs.order": "0.5 + t" })).toMatch(
    /^inputs\.order: .*1\.25 at t = 0\.75/,
  );
  expect(await refusal(heat, { "domain.t": [0, 50], "grid.t": 400 })).toMatch(
    /^grid\.t: .*blows up.*unstable/,
  );
  const runaway = { "inputs.reaction": "log(u - 9)" };
  expect(await refusal(ramp, runaway)).toMatch(/^inputs\.reaction: .*Take more steps \(grid\.t\)/);
  expect(await refusal(relaxing, runaway)).toMatch(
    /^inputs\.reaction: .*Try a higher value \(options\.cells\)/,
  );
});
