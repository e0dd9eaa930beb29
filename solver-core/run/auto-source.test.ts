import { describe, expect, test } from "vitest";
import { models } from "../models/registry.ts";
import { checkScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";
import { conditionsFromExact } from "../scenario/from-exact.ts";
import { refusal } from "../testing/runs.ts";
import { evolve, solve } from "./solve.ts";

const line = { domain: { x: [1, 2], t: [0.5, 1] }, grid: { x: 16, t: 16 } };
const plane = { domain: { x: [1, 2], y: [-1, 0], t: [0.5, 1] }, grid: { x: 8, y: 8, t: 8 } };
const ring = { domain: { x: [1, 2], t: [0.5, 1] }, grid: { x: 32, t: 200 } };
const walls = { left: { type: "neumann" }, right: { type: "robin", a: 2, b: 0.5 } };
const wave = "1 + sin(2*x*t)";
const bump = "(x - 1)^3*(2 - x)^3*cos(x - t)";

function problem(model, box, inputs, exact, rest = {}) {
  const scenario = { version: 1, model, ...box, inputs: { ...inputs, source: "auto" }, exact, ...rest };
  return override(scenario, conditionsFromExact(scenario));
}

const transport = {
  order: ["0.3 + x*t/5", 0.2],
  capacity: ["x", 2],
  storage: "1 + t",
  diffusion: "x*t",
  velocity: "x",
  decay: "t",
  reaction: "-u^2",
};
const jumps = { order: "1.3 + x*t/4", diffusion: "x", velocity: "t", reaction: "-u^2" };

/** Each with the least order at which its error must fall. Every term of its equation is there. */
const PROBLEMS = [
  [0.9, problem("mobile-immobile", line, transport, wave, { boundary: walls })],
  [0.9, problem("mobile-immobile", line, { order: "if(t < 0.75, 0.7, x/8)", memory: "hidden" }, wave)],
  [1.2, problem("cable", plane, { order: "x*t/4", diffusion: [1, 2], decay: "x" }, "exp(x*(t - 0.5) + y)")],
  [
    1.3,
    problem(
      "burgers-huxley",
      line,
      { order: "x*t/4", convection: "t", diffusion: 0.3, reaction: "u*(1 - u)" },
      wave,
    ),
  ],
  [1.8, problem("damped-wave", line, { order: "0.8 + t", damping: "t", speed: 2 }, wave)],
  [
    1.8,
    problem(
      "schrodinger",
      line,
      { order: "t - 0.2", diffusion: 0.5, potential: { re: "x", im: -1 } },
      { re: wave, im: "x*t^2" },
    ),
  ],
  [
    1.3,
    problem(
      "tempered-ode",
      { domain: { t: [1, 2] }, grid: { t: 32 } },
      { order: ["t/4", 0.2], capacity: [1, "t"], tempering: 2, decay: 1, reaction: "-u^3" },
      "cos(t)",
      { scheme: "l1" },
    ),
  ],
  [
    1.2,
    problem(
      "tempered-diffusion",
      line,
      {
        order: "t/2",
        spaceOrder: 2,
        advectionOrder: "x/2.5",
        tempering: 1,
        spaceTempering: 0.5,
        velocity: "u",
        decay: 1,
        reaction: "-u^2",
      },
      "x^2*cos(3*t)",
      { boundary: walls },
    ),
  ],
  [
    1.8,
    problem(
      "dead-zone",
      line,
      {
        velocity: "x",
        diffusion: "x*t",
        area: "x^2",
        exchange: "x",
        capacity: "t",
        decay: 1,
        storageDecay: 2,
        lateralInflow: "t",
        lateralConcentration: "x",
      },
      { u: wave, storage: "cos(x + t)" },
    ),
  ],
  [
    0.8,
    problem("superdiffusion", line, { ...jumps, leftWeight: 0.2, rightWeight: "t" }, bump, {
      grid: { x: 64, t: 64 },
    }),
  ],
  [
    1.8,
    problem("superdiffusion", line, { ...jumps, velocity: 0 }, "x + t*(x - 1)^2*(2 - x)^3", {
      scheme: "matrix-transfer",
      grid: { x: 32, t: 4 },
      options: { tolerance: 1e-8 },
    }),
  ],
  [
    0.7,
    problem(
      "plane-superdiffusion",
      plane,
      { order: "1.2 + x*t/4", orderY: "1.8 + y/2", velocity: "x", velocityY: 2, diffusionY: "t" },
      "(x - 1)^2*(y + 1)^3*exp(-t)",
      { grid: { x: 16, y: 16, t: 16 } },
    ),
  ],
  [
    0.7,
    problem(
      "space-time-diffusion",
      line,
      {
        order: ["x*t/3", 0.2],
        spaceOrder: "1.3 + x*t/4",
        velocity: "9*(x - 1.4)",
        advectionOrder: "x/2.5",
        advectionShare: 0.8,
        decay: 1,
      },
      bump,
      { grid: { x: 64, t: 16 } },
    ),
  ],
  [
    1.7,
    problem(
      "reaction-diffusion",
      plane,
      { order: "x", orderY: 1, diffusionY: 2, reaction: "-u^2" },
      "(x - 1)^3*(2 - x)^3*y^3*(1 + y)^3*cos(t)",
      { grid: { x: 16, y: 16, t: 32 } },
    ),
  ],
  [
    1.7,
    problem(
      "fractional-laplacian",
      line,
      { order: "x - 0.5", diffusion: "x", decay: 1, reaction: "-u^2" },
      `2 + 50*${bump}`,
    ),
  ],
  [
    1.3,
    problem(
      "nonlocal-diffusion",
      { domain: { x: [1, 2] }, grid: { x: 16 } },
      { order: "0.1 + x/5", diffusion: "x", decay: 1, collar: 0.25 },
      "sin(3*x)",
    ),
  ],
  [
    1.8,
    problem(
      "fractional-wave",
      ring,
      { order: "1.2 + 0.3*sin(2*pi*x)", speed: "2 + cos(2*pi*x)", reaction: "-sin(u)" },
      "exp(sin(2*pi*x - t))",
    ),
  ],
  [
    1.8,
    problem(
      "seismic-wave",
      ring,
      { quality: "5 + 3*sin(2*pi*x)", speed: 0.5, frequency: 2 },
      "exp(sin(2*pi*x - t))",
    ),
  ],
];
const memoryOfAll = problem(
  "integro-differential",
  line,
  {
    order: "1.1 + x*t/4",
    capacity: "x",
    storage: 1,
    inertia: "t",
    diffusion: 2,
    velocity: 1,
    decay: "x",
    mixed: [0.1, -0.02, 0.03, -0.04],
    integralWeight: "x",
    kernelPowerX: 0.9,
    kernelPowerT: 0.5,
    upperLimit: "0.25 + t/2",
    integrandDx: 1,
    integrandDt: 1,
  },
  wave,
  { boundary: walls, options: { degree: 12 } },
);

describe("any exact solution becomes the solution", () => {
  test.for(PROBLEMS.map(([least, scenario]) => [scenario.model, least, scenario]))(
    "%s",
    async ([, least, scenario]) => {
      const grid = Object.fromEntries(
        Object.entries(scenario.grid).map(([name, count]) => [name, 2 * count]),
      );
      const [coarse, fine] = [await solve(scenario), await solve({ ...scenario, grid })];
      expect(fine.warnings.filter((warning) => warning.includes("exact"))).toEqual([]);
      expect(Math.log2(coarse.errors.l2 / fine.errors.l2)).toBeGreaterThan(least);
    },
  );

  test("integro-differential", async () => {
    const { errors, warnings } = await solve(memoryOfAll);
    expect(warnings).toEqual([]);
    expect(errors.max).toBeLessThan(1e-9);
  });

  test("every model with a source is among them", () => {
    const tried = new Set([memoryOfAll.model, ...PROBLEMS.map(([, scenario]) => scenario.model)]);
    expect(models.filter((model) => "source" in model.inputs && !tried.has(model.id))).toEqual([]);
  });
});

const first = (model) => PROBLEMS.find(([, scenario]) => scenario.model === model)[1];
const plain = problem("mobile-immobile", line, { order: 0.5 }, wave);

test("a source that is 0/0 where the scheme reads it takes its limit", async () => {
  const rest = {
    scheme: "quadratic-spline",
    domain: { x: [0, 1], t: [0, 1] },
    options: { sourceRule: "trapezoid" },
  };
  const auto = problem("mobile-immobile", line, { order: 0.5, storage: 0 }, "sqrt(t)*x", rest);
  const [derived, typed] = [
    await solve(auto),
    await solve(override(auto, { "inputs.source": "gamma(1.5)*x" })),
  ];
  expect(derived.errors.maxOverTime / typed.errors.maxOverTime).toBeCloseTo(1, 6);
  expect(await refusal(auto, { "inputs.storage": 1 })).toMatch(
    /^exact: gives a source that is not finite at x = .*, t = 0/,
  );
});

test.for([
  [plain, { exact: undefined }, /^exact: is needed, since inputs.source is "auto"/],
  [plain, { exact: "t*abs(x - 1.3)" }, /^exact: has a kink at x = 1.3/],
  [plain, { exact: "x*(t > 0.8)" }, /^exact: has a jump at t = 0.8/],
  [plain, { "inputs.diffusion": "if(x < 1.5, 1, 2)" }, /^inputs.diffusion: has a jump at x = 1.5/],
  [first("schrodinger"), { "exact.im": undefined }, /^exact: needs a formula for im/],
  [first("schrodinger"), { "inputs.source": { re: "auto" } }, /^inputs.source: .* whole source/],
  [first("dead-zone"), { "exact.storage": undefined }, /^exact: needs a formula for storage/],
  [first("dead-zone"), { scheme: "laplace" }, /^inputs.source: .* scheme laplace/],
  [first("fractional-laplacian"), { "inputs.inside": "x < 1.5" }, /^inputs.source: .* inputs.inside/],
  [
    first("fractional-laplacian"),
    { ...plane, exact: "sin(x*y*t)" },
    /^inputs.source: .* unless exact separates/,
  ],
  [first("fractional-laplacian"), { ...plane, "domain.z": [0, 1], "grid.z": 4 }, /three dimensions/],
  [first("nonlocal-diffusion"), { "inputs.order": "if(x < 2.1, 0.3, 0.6)" }, /^inputs.order: has a jump/],
  [
    { version: 1, model: "ode-system", domain: { t: [0, 1] }, grid: { t: 4 } },
    { "inputs.source": "auto" },
    /^inputs.source: .* ode-system/,
  ],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});

test.for([
  [plain, { "inputs.initial": 0 }, "inputs.initial"],
  [plain, { "boundary.right": { type: "neumann", value: "-2*t*cos(2*x*t)" } }, "boundary.right.value"],
  [plain, { boundary: { all: { type: "periodic" } } }, "boundary.all"],
  [first("damped-wave"), { "inputs.initialRate": 0 }, "inputs.initialRate"],
  [first("schrodinger"), { "boundary.all.value.im": 0 }, "boundary.all.value"],
  [first("dead-zone"), { "inputs.initialStorage": 0 }, "inputs.initialStorage"],
  [first("dead-zone"), { "inputs.storageSource": "x" }, "inputs.storageSource"],
  [
    first("nonlocal-diffusion"),
    { "boundary.all.value": "if(x < 1.5, sin(3), sin(6))" },
    "boundary.all.value",
  ],
  [{ ...plain, grid: { x: 2, t: 2 } }, { exact: `${wave} + (x - 1)*(2 - x)*(t - 0.5)*sin(1e5*t)` }, "exact"],
])("warning %#", async ([scenario, changes, key]) => {
  const { warnings } = await solve(override(scenario, changes));
  expect(warnings.filter((each) => each.includes("exact")).map((each) => each.split(":")[0])).toEqual([key]);
});

test("named formulas that only the typed source could read do no harm", async () => {
  const left = await solve({ ...plain, define: { past: "s^2" } });
  expect(left.errors).toEqual((await solve(plain)).errors);
});

test("the cost tells a solution that separates from one that does not", () => {
  const cost = (exact) => checkScenario({ ...plain, grid: { x: 1000, t: 1000 }, exact }).cost.seconds;
  expect(cost("sin(x*t)")).toBeGreaterThan(30 * cost("sin(x - t)"));
});

test("a long set-up can be stopped", async () => {
  const large = override(first("fractional-laplacian"), {
    ...plane,
    grid: { x: 500, y: 500, t: 2 },
    exact: "t*x*y",
  });
  for await (const event of evolve(large, { sliceMilliseconds: 5 })) {
    if (event.type === "warning") continue;
    expect(event).toMatchObject({ type: "progress", phase: "Deriving the source" });
    if (event.fraction > 0) break;
  }
});

describe("values taken from exact", () => {
  const given = {
    version: 1,
    model: "damped-wave",
    ...line,
    domain: { x: [1, 2], t: [0, 1] },
    define: { k: 2, shape: "sin(k*pi*x)" },
  };

  test("are short, and still follow the sliders", () => {
    expect(conditionsFromExact({ ...given, exact: "(1 + 3*t + t^2)*shape" })).toEqual({
      "inputs.initial": "sin(k*pi*x)",
      "inputs.initialRate": "3*sin(k*pi*x)",
      boundary: { all: { type: "dirichlet", value: "(1 + 3*t + t^2)*shape" } },
    });
  });

  test.for([
    "x^k*exp(-t)/(1 + x^2) - (x - t)^3",
    "integral((x - s)^(-0.5)*cos(s*t), s, 0, x)",
    "sum(cos(n*x)*exp(-n*t)/n, n, 1, 4)",
    "if(x > 0 and t >= 0, ml(0.5, 1, -x*t), 0) + gammainc(k, x)",
    "2^(-x) - -x*(t - 1)/(x/k)^2",
  ])("agree with %s at every kind of side", async (exact) => {
    const scenario = problem("mobile-immobile", { ...line, grid: { x: 2, t: 1 } }, { order: 1 }, exact, {
      boundary: walls,
      define: { k: 1.5 },
    });
    expect((await solve(override(scenario, { "define.k": 2.5 }))).warnings).toEqual([]);
  });

  test("need exact", () => expect(() => conditionsFromExact(given)).toThrow(/^exact: is needed/));
});
