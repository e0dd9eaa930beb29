import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import zhang from "./cases/zhang-pseudospectral.json" with { type: "json" };

testCases(zhang);

const base = { version: 1, model: "fractional-wave" };

// On one mode, the operator is the product with |k|^order(x).
const mode = {
  ...base,
  domain: { x: [1, 3], y: [-1, 2], t: [1, 2] },
  grid: { x: 15, y: 6, t: 200 },
  define: {
    a: "1.6 + 0.5*sin(pi x)",
    c: "1 + 0.2*cos(2 pi y/3)",
    k: "pi*sqrt(13)/3",
    phase: "pi x + 2 pi y/3",
    known: "sin(phase - 3*(t - 1))",
  },
  inputs: {
    order: "a",
    speed: "c",
    reaction: "-u^3",
    source: "(c^2*k^a - 9)*known + known^3",
    initial: "sin(phase)",
    initialRate: "-3*cos(phase)",
  },
  exact: "known",
};

const planeWave = (order) => ({
  ...base,
  domain: { x: [1, 3], y: [0, 1], z: [-2, 2], t: [0, 0.3] },
  grid: { x: 7, y: 4, z: 5, t: 2000 },
  define: { phase: "pi*(2x - 2y + z)", frequency: `0.7*(3*pi)^(${order}/2)` },
  inputs: { order, speed: 0.7, initial: "cos(phase)", initialRate: "frequency*sin(phase)" },
  exact: "cos(phase - frequency*t)",
});

describe.for(["splitting", "leap-frog", "crank-nicolson"])("%s", (scheme) => {
  test.for([0.6, 3])("a plane wave at order %s has the frequency speed·|k|^(order/2)", async (order) => {
    const { errors } = await solve({ ...planeWave(order), scheme });
    expect(errors.maxOverTime).toBeLessThan(2e-5);
  });

  test("at order 2 a pulse splits as d'Alembert says", async () => {
    const { errors } = await solve({
      ...base,
      scheme,
      domain: { x: [-7, 13], t: [0, 2] },
      grid: { x: 101, t: 1000 },
      inputs: { speed: 1.5, initial: "exp(-(x - 3)^2)" },
      exact: "(exp(-(x - 3 - 1.5*t)^2) + exp(-(x - 3 + 1.5*t)^2))/2",
    });
    expect(errors.max).toBeLessThan(2e-5);
  });

  test("has order 2 in time", async () => {
    expectNear(await observedOrder({ ...mode, scheme }, { "grid.t": 100 }, { "grid.t": 200 }), 2, 0.05);
  });

  test.for([{}, { "domain.z": [0, 1], "grid.z": 3, "inputs.order": "a + 0.2*z" }])(
    "both expansions give the plain sum's answer with %j",
    async (changes) => {
      const rough = { scheme, "grid.x": 23, "grid.t": 150, "define.a": "1.6 + 0.5*sin(x*y)", ...changes };
      const [chebyshev, taylor, direct] = await Promise.all(
        ["chebyshev", "taylor", "direct"].map((expansion) =>
          solve(override(mode, { ...rough, "options.expansion": expansion })),
        ),
      );
      expect(direct.notes).toEqual(["direct, dense matrix"]);
      expect(gap(chebyshev.fields.u, direct.fields.u)).toBeLessThan(1e-8);
      expect(gap(taylor.fields.u, direct.fields.u)).toBeLessThan(1e-8);
    },
  );
});

test("in a uniform medium one step of splitting is exact", async () => {
  const { errors, warnings } = await solve(override(planeWave(4), { "grid.t": 1 }));
  expect(errors.max).toBeLessThan(1e-12);
  expect(warnings).toEqual([]);
});

const pulse = {
  ...base,
  domain: { x: [-4, 4], t: [0, 2] },
  grid: { x: 128, t: 20 },
  inputs: { order: "2 + 0.4*sin(pi x/4)", initial: "exp(-4*x^2)" },
};
const height = ({ fields }) => Math.max(...fields.u.map(Math.abs));

test.for(["splitting", "leap-frog"])(
  "%s past its limit runs, and names the steps that will do",
  async (scheme) => {
    const unstable = await solve({ ...pulse, scheme });
    expect(unstable.warnings[0]).toMatch(/^grid.t: .* Take at least 111 steps$/);
    expect(height(unstable)).toBeGreaterThan(1e3);
    const stable = await solve(override(pulse, { scheme, "grid.t": 111 }));
    expect(stable.warnings).toEqual([]);
    expect(height(stable)).toBeLessThan(1);
  },
);

test.for([{}, { "inputs.speed": "if(x < 0, 0.01, 3)", "grid.x": 1024 }])(
  "Crank–Nicolson takes long steps in few iterations with %j",
  async (changes) => {
    const result = await solve(override(pulse, { scheme: "crank-nicolson", ...changes }));
    expect(result.warnings).toEqual([]);
    expect(height(result)).toBeLessThan(2);
    expect(result.iterations).toBeLessThan(20 * 25);
  },
);

test("too short a Taylor series is named", async () => {
  const { warnings } = await solve(override(mode, { options: { expansion: "taylor", terms: 3 } }));
  expect(warnings[0]).toMatch(/^options.terms: 3 Taylor terms are too few/);
});

test.for([
  [{ "inputs.order": "2 + x" }, /^inputs.order: must be above 0 and at most 4, /],
  [{ "inputs.order": "2 + t/9" }, /^inputs.order: /],
  [{ "boundary.all": { type: "dirichlet" } }, /takes periodic boundaries/],
  [
    { grid: { x: 256, y: 256, t: 1 }, "define.a": "1 + x*y/9", "options.expansion": "direct" },
    /^options.expansion: /,
  ],
  [{ "inputs.reaction": "900*u^3", "grid.t": 500 }, /t = 1\.\d+/],
])("refuses %j", async ([changes, message]) => {
  expect(await refusal(mode, changes)).toMatch(message);
});
