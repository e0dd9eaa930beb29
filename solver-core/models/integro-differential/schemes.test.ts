import { describe, expect, test } from "vitest";
import { fifthKindNodes } from "../../operators/spectral/fifth-kind.ts";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { gap, refusal } from "../../testing/runs.ts";
import sadri from "./cases/sadri-chebyshev.json" with { type: "json" };
import { integroDifferential } from "./model.ts";

testCases(sadri);

test("five fifth-kind nodes", () => {
  expect(gap(fifthKindNodes(5), [0.018043, 0.1569, 0.5, 0.8431, 0.981957])).toBeLessThan(1e-6);
});

// u = e^(2s + r), with s and r measured from the start. Its fractional integrals are Mittag-Leffler functions.
const everything = {
  version: 1,
  model: "integro-differential",
  domain: { x: [-1, 0.5], t: [2, 4] },
  grid: { x: 7, t: 5 },
  define: {
    s: "x + 1",
    r: "t - 2",
    w: "exp(2*s + r)",
    a: "0.5 + 0.4*s + 0.3*r",
    m: "if(a > 1, 2, 1)",
    caputo: "exp(2*s)*r^(m - a)*ml(1, m + 1 - a, r)",
    alongX: "2*gamma(0.7)*s^0.7*ml(1, 1.7, 2*s)",
    inTime: "exp(r)*gamma(0.6)*(gammainc(0.6, r) - gammainc(0.6, r/2))",
  },
  inputs: {
    order: "a",
    capacity: "1 + s",
    storage: 0.5,
    inertia: "t",
    diffusion: "2 + x",
    velocity: 0.3,
    decay: -1,
    mixed: [0.1, -0.2, 0.05, -0.1],
    integralWeight: "x*t",
    kernelPowerX: 0.3,
    kernelPowerT: 0.4,
    upperLimit: "2 + r/2",
    integrandDx: 1,
    integrandDt: 1,
    initial: "w",
    initialRate: "w",
    source: "(1 + s)*caputo + w*(0.5 + t - 4*(2 + x) + 0.6 - 1 + 0.2 - 0.8 + 0.1 - 0.4) - x*t*alongX*inTime",
  },
  boundary: { left: { type: "neumann", value: "-2*w" }, right: { type: "robin", a: 1, b: 2, value: "5*w" } },
  exact: "w",
};

test.for(["fifth-kind", "gauss-radau"])(
  "with every term and %s nodes, convergence is spectral",
  async (nodes) => {
    const errors = [];
    for (const degree of [2, 6, 10]) {
      const result = await solve({ ...everything, options: { degree, nodes } });
      expect(result.warnings).toEqual([]);
      errors.push(result.errors.maxOverTime);
    }
    // Any fixed order would gain less from 6 to 10 than from 2 to 6.
    expect(errors[2]).toBeLessThan(1e-6);
    expect(errors[1] / errors[2]).toBeGreaterThan(errors[0] / errors[1]);
  },
);

test("a large system is solved to rounding by iteration, or by LU where that fails", async () => {
  const options = { degree: 24, nodes: "gauss-radau" };
  const iterated = await solve({ ...everything, options });
  expect(iterated.notes[1]).toMatch(/^GMRES/);
  expect(iterated.errors.maxOverTime).toBeLessThan(1e-9);

  // Central differences are useless for a drift with next to no diffusion.
  const inputs = { velocity: 30, diffusion: 1e-3, source: "x" };
  const { notes } = await solve({ ...square, inputs, options });
  expect(notes[1]).toMatch(/^dense LU/);
});

const square = {
  version: 1,
  model: "integro-differential",
  domain: { x: [0, 1], t: [0, 1] },
  grid: { x: 4, t: 4 },
};
const sine = { ...square, inputs: { diffusion: "1/pi^2", initial: "sin(pi*x)" } };

test.for([
  [0.4, "exp(-t)"],
  ["1.2 + x/2", "cos(t)"],
])("the classical limit of order %s is %s", async ([order, inTime]) => {
  const scenario = override(sine, {
    "inputs.order": order,
    "inputs.integralWeight": 3,
    probes: [{ x: 0.1 }],
  });
  const inputs = { ...scenario.inputs, ...integroDifferential.classical.inputs(scenario) };
  const { errors, probes } = await solve({ ...scenario, inputs, exact: `sin(pi*x)*${inTime}` });
  expect(errors.maxOverTime).toBeLessThan(1e-11);
  expect(probes[0].fields.u[0]).toBeCloseTo(Math.sin(0.1 * Math.PI), 11);
});

test("a first derivative in x takes the right condition if that alone is given", async () => {
  const { errors, notes } = await solve({
    ...square,
    inputs: { order: 1, velocity: -1, initial: "sin(x)" },
    boundary: { right: { type: "dirichlet", value: "sin(1 + t)" } },
    exact: "sin(x + t)",
  });
  expect(errors.maxOverTime).toBeLessThan(1e-11);
  expect(notes[0]).toBe("conditions: right and initial");
});

describe("warnings", () => {
  const illPosed = sadri.cases.find(({ id }) => id === "sadri-2").scenario;
  const future = { "inputs.integralWeight": 0.1, "options.degree": 4 };
  test.for([
    [sine, { "options.timeDegree": 9 }, /^options.timeDegree: an odd degree/],
    [sine, { "inputs.order": "0.5 + t", "options.degree": 4 }, /^inputs.order: rises through 1/],
    [sine, { "inputs.initialRate": 1 }, /^inputs.initialRate: is not used/],
    [sine, { "inputs.diffusion": 0, boundary: { left: { type: "neumann" } } }, /^boundary.left: .*not used/],
    [sine, { "inputs.initial": "x" }, /^boundary.right.value: .*ring/],
    [sine, { "inputs.initial": "sin(9*pi*x)" }, /^inputs.initial: its polynomial/],
    [sine, { "inputs.order": 2, "inputs.diffusion": 100 }, /^options.timeDegree: looks too low/],
    [sine, { ...future, "inputs.upperLimit": "sqrt(t)" }, /^inputs.upperLimit: .*future/],
    [sine, { ...future, "inputs.upperLimit": "t + 1" }, /^inputs.upperLimit: .*extrapolated/],
    [illPosed, { "options.degree": 24 }, /^options.degree: .*condition number/],
  ])("%#", async ([scenario, changes, message]) => {
    expect((await solve(override(scenario, changes))).warnings).toContainEqual(
      expect.stringMatching(message),
    );
  });

  test("there are none for a plain problem", async () => {
    expect((await solve(sine)).warnings).toEqual([]);
  });
});

test.for([
  [everything, { "inputs.upperLimit": "t + 0.1" }, /^inputs.upperLimit: may not pass t/],
  [everything, { "inputs.upperLimit": "t/2" }, /^inputs.upperLimit: must be at least 2/],
  [everything, { "inputs.integrandDx": 0.5 }, /^inputs.integrandDx: must be 0, 1 or 2/],
  [everything, { "options.degree": 128 }, /GB.*options.degree/],
  [square, { "inputs.capacity": 0 }, /^inputs: .*singular/],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});
