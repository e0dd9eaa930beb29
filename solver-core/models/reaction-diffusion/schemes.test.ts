import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import { calahanAmplification, crankNicolsonAmplification } from "./amplification.ts";
import cases from "./cases/yousuf-reaction.json" with { type: "json" };

testCases(cases);

const line = {
  version: 1,
  model: "reaction-diffusion",
  domain: { x: [1, 3], t: [0.5, 1] },
  grid: { x: 12, t: 20 },
  inputs: {
    order: "1 + x*t/3",
    diffusion: "0.1*x",
    reaction: "u - u^3",
    source: "x*t",
    initial: "sin(pi*(x - 1)/2)",
  },
};
const plane = override(line, { "domain.y": [1, 2], "grid.y": 7, "inputs.order": "2 - x/3" });
const run = (scenario, changes = {}) => solve(override(scenario, changes));
const final = async (scenario, changes) => (await run(scenario, changes)).fields.u;

describe.each([
  ["etd-calahan", 3, calahanAmplification, -0.515862],
  ["etd-crank-nicolson", 2, crankNicolsonAmplification, -0.459184],
] as const)("%s", (scheme, rate, amplification, factor) => {
  test("has its order in time while the order moves", async () => {
    const [a, b, c] = await Promise.all(
      [40, 80, 160].map((steps) => final(line, { scheme, "grid.t": steps })),
    );
    expectNear(Math.log2(gap(a, b) / gap(b, c)), rate, 0.15);
  });

  test("is of second order in space at an order that varies", async () => {
    const bump = "(1 - (x - 2)^2)^4";
    const changes = { scheme, "grid.t": 100, "inputs.initial": `1.5*${bump}`, "inputs.source": "auto" };
    const scenario = override(line, { ...changes, exact: `(1 + t)*${bump}` });
    expectNear(await observedOrder(scenario, { "grid.x": 16 }, { "grid.x": 32 }), 2, 0.1);
  });

  test("is of second order in space in the classical limit", async () => {
    const mode = "sin(pi*(x - 1)/2)*sin(pi*(y - 1))";
    const inputs = { order: 2, diffusion: 0.2, diffusionY: 0.1, reaction: "u", initial: mode };
    const exact = `exp((1 - 0.15*pi^2)*(t - 0.5))*${mode}`;
    const scenario = override(plane, { scheme, inputs, exact, "grid.t": 100 });
    expectNear(
      await observedOrder(scenario, { "grid.x": 8, "grid.y": 6 }, { "grid.x": 16, "grid.y": 12 }),
      2,
      0.1,
    );
  });

  test.each([
    {},
    { "inputs.diffusion": "(x - 2)^2" },
    { "inputs.diffusion": 0 },
    { "inputs.order": 1.7, "inputs.diffusion": 0.3, "inputs.diffusionY": 0.1 },
    { "inputs.order": "1 + (x > 1.5)" },
    { "grid.x": 4, "grid.y": 2 },
  ])("gives the same by eigenvectors as by Smith's iteration with %j", async (changes) => {
    const scenario = override(plane, { scheme, "grid.t": 60, "inputs.orderY": 1.4, ...changes });
    const [modal, smith] = [await run(scenario), await run(scenario, { "inputs.orderY": "1.4 + 0*t" })];
    expect([modal.notes, smith.notes]).toEqual([["eigenvectors of each axis"], ["Smith's iteration"]]);
    expect(gap(modal.fields.u, smith.fields.u)).toBeLessThan(1e-10);
  });

  test("multiplies one unknown by its amplification factor", async () => {
    const inputs = { order: 2, diffusion: 2.5, reaction: "-1.5*u", initial: 1 };
    const u = await final(line, { scheme, inputs, grid: { x: 2, t: 1 }, "domain.t": [0, 1] });
    expectNear(u[1], factor, 1e-6);
    expectNear(amplification({ re: -1.5, im: 0 }, 5).re, u[1], 1e-14);
    expectNear(amplification({ re: 0, im: 0.01 }, 0).im, Math.sin(0.01), 1e-6);
  });
});

test("takes a diffusion that vanishes on half the domain, where the eigenvalue 0 repeats", async () => {
  const [fixed, moving] = ["x > 2", "(x > 2) + 0*t"].map((diffusion) =>
    final(plane, { "inputs.diffusion": diffusion }),
  );
  expect(gap(await fixed, await moving)).toBeLessThan(1e-10);
});

test("warns of a stiff reaction, and of an order that moves too fast for the correction", async () => {
  expect((await run(line)).warnings).toEqual([]);
  expect((await run(line, { "inputs.reaction": "-100*u" })).warnings[0]).toMatch(/is 2.5 .* Take 32 steps/);
  const swinging = { "inputs.order": "1.5 + 0.5*sin(20*t)" };
  expect((await run(line, swinging)).warnings[0]).toMatch(/^options.correction: /);
  expect((await run(line, { ...swinging, "options.correction": false })).warnings).toEqual([]);
});

test.each([
  [{ "boundary.top": { type: "dirichlet", value: 1 } }, /^boundary.top.value: must be 0/],
  [{ "boundary.all": { type: "neumann" } }, /takes dirichlet/],
  [{ "inputs.order": "1 + y/4" }, /^inputs.order: cannot depend on y/],
  [{ "inputs.orderY": 0.9 }, /^inputs.orderY: must be between 1 and 2/],
  [{ "grid.x": 100_000 }, /^grid: .* GB/],
])("refuses %j", async (changes, message) => {
  expect(await refusal(plane, changes)).toMatch(message);
});
