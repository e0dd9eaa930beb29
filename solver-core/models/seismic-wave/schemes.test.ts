import { expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";

const base = { version: 1, model: "seismic-wave" };

// On one mode, the operators are products with powers of |k|.
const mode = {
  ...base,
  domain: { x: [1, 3], y: [-1, 2], t: [1, 2] },
  grid: { x: 9, y: 6, t: 200 },
  define: {
    q: "4 + 2*sin(x*y)",
    c: "1 + 0.2*cos(pi x)",
    g: "atan(1/q)/pi",
    m: "c^2*cos(pi*g/2)^2*(c/(4*pi))^(2*g)",
    k: "pi*sqrt(13)/3",
    phase: "pi x + 2 pi y/3",
    now: "phase - 3*(t - 1)",
  },
  inputs: {
    quality: "q",
    speed: "c",
    frequency: 2,
    source: "(m*cos(pi*g)*k^(2 + 2*g) - 9)*sin(now) - 3*m*sin(pi*g)/c*k^(1 + 2*g)*cos(now)",
    initial: "sin(phase)",
    initialRate: "-3*cos(phase)",
  },
  exact: "sin(now)",
};

test("has order 2 in time", async () => {
  expectNear(await observedOrder(mode, { "grid.t": 100 }, { "grid.t": 200 }), 2, 0.05);
});

test("the expansions give the plain sum's answer", async () => {
  const direct = await solve(override(mode, { "options.expansion": "direct" }));
  expect(direct.notes).toEqual(["direct, dense matrix"]);
  for (const expansion of ["chebyshev", "taylor"]) {
    const { fields } = await solve(override(mode, { "options.expansion": expansion }));
    expect(gap(fields.u, direct.fields.u)).toBeLessThan(1e-9);
  }
});

const standing = {
  ...base,
  domain: { x: [0, 1], t: [0, 2] },
  grid: { x: 32, t: 4000 },
  inputs: { speed: 1.5, frequency: 3, quality: 50, initial: "cos(4 pi x)" },
};

test("a wave at the reference frequency keeps exp(−π/Q) of its height in each cycle", async () => {
  const { fields } = await solve(standing);
  expectNear(-Math.log(fields.u[0]) / 6, Math.PI / 50, 0.01 * (Math.PI / 50));
});

test("without loss it is the wave equation", async () => {
  const { errors } = await solve(
    override(standing, { "inputs.quality": 1e12, exact: "cos(4 pi x)*cos(6 pi t)" }),
  );
  expect(errors.maxOverTime).toBeLessThan(2e-4);
});

test("the limit on the step is sharp", async () => {
  const rough = override(standing, { "inputs.quality": 3, "inputs.initial": "x < 0.45" });
  const [warning] = (await solve(override(rough, { "grid.t": 20 }))).warnings;
  const steps = Number(/at least (\d+) steps/.exec(warning)[1]);
  const height = ({ fields }) => Math.max(...fields.u.map(Math.abs));
  const stable = await solve(override(rough, { "grid.t": steps }));
  expect(stable.warnings).toEqual([]);
  expect(height(stable)).toBeLessThan(1);
  expect(height(await solve(override(rough, { "grid.t": Math.floor(0.95 * steps) })))).toBeGreaterThan(10);
});

test("refuses a quality of 0, and a reference frequency that varies", async () => {
  expect(await refusal(mode, { "inputs.quality": "x - 1" })).toMatch(/^inputs.quality: must be above 0/);
  expect(await refusal(mode, { "inputs.frequency": "x" })).toMatch(/^inputs.frequency: /);
});
