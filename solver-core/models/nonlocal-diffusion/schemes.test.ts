import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import lei from "./cases/lei-fem.json" with { type: "json" };
import { nonlocalDiffusion } from "./model.ts";

testCases(lei);

const square = (n) => ({ "grid.x": n, "grid.y": n });

// (−Δ)^s u = 1 in a ball of radius 2 that is not centred on 0.
const interval = {
  version: 1,
  model: "nonlocal-diffusion",
  domain: { x: [1, 5] },
  grid: { x: 64 },
  define: { s: 0.4, d: 1, r2: "(x - 3)^2" },
  inputs: { order: "s", diffusion: "4^s*s*gamma(d/2 + s)/(2*pi^(d/2)*gamma(1 - s))", source: 1 },
  exact: "gamma(d/2)*max(0, 4 - r2)^s/(4^s*gamma(d/2 + s)*gamma(1 + s))",
};
const plate = override(interval, { "domain.y": [-7, -3], "define.d": 2, ...square(8) });
const disc = override(plate, { "inputs.shape": "disc", "define.r2": "(x - 3)^2 + (y + 5)^2" });

describe("closed forms", () => {
  test.for([0.1, 0.3, 0.75])("(R² − x²)^%s is reached at the rate min(1, s + ½)", async (s) => {
    const rate = await observedOrder(
      override(interval, { "define.s": s }),
      { "grid.x": 128 },
      { "grid.x": 256 },
      { norm: "l2" },
    );
    expectNear(rate, Math.min(1, s + 0.5), 0.05);
  });

  test.for([0.25, 0.6])("(R² − r²)^%s is reached on the disc, which is drawn as triangles", async (s) => {
    const [coarse, fine] = await Promise.all(
      [8, 16].map((n) => solve(override(disc, { "define.s": s, ...square(n) }))),
    );
    expect(Math.log2(coarse.errors.l2 / fine.errors.l2)).toBeGreaterThan(Math.min(1, s + 0.5) - 0.05);
    expectNear(
      fine.fields.u[0] /
        checkScenario(override(disc, { "define.s": s }))
          .problem.exact.get("u")
          .valueAt({ x: 3, y: -5 }),
      1,
      0.02,
    );
    expect([fine.mesh.kind, fine.mesh.triangles.length, fine.points.x.length]).toEqual([
      "triangles",
      3 * 384,
      217,
    ]);
  });

  test.for([
    [interval, "(4 - r2)/2", 1e-3],
    [
      override(plate, {
        ...square(20),
        "inputs.source": "pi^2/8*w",
        "define.w": "sin(pi*(x - 1)/4)*sin(pi*(y + 7)/4)",
      }),
      "w",
      3e-3,
    ],
  ])("the classical limit is Poisson's equation, %#", async ([scenario, exact, within]) => {
    const inputs = { ...scenario.inputs, ...nonlocalDiffusion.classical.inputs(scenario) };
    expect((await solve({ ...scenario, inputs, exact })).errors.max).toBeLessThan(within);
  });
});

test("the observed order is 2 with an order that varies and data on the collar", async () => {
  // With u = x², pairing the points x ± r takes the singularity out of the source.
  const scenario = {
    ...interval,
    domain: { x: [2, 3] },
    define: {
      s: "0.2*x - 0.1",
      E: "-0.2*r*log(r)",
      near: "-integral(r^(1 - 2*s)*(2*cosh(E) + 4*x*sinh(E)/r), r, 0, 0.5)",
      rest: "(x^2 - q^2)*abs(q - x)^(-0.9 - s - 0.2*q)",
    },
    inputs: {
      order: "s",
      decay: "x",
      exterior: "collar",
      collar: 0.5,
      source: "x^3 + 2*(near + integral(rest, q, 1.5, x - 0.5) + integral(rest, q, x + 0.5, 3.5))",
    },
    boundary: { all: { type: "dirichlet", value: "x^2" } },
    exact: "x^2",
  };
  expectNear(await observedOrder(scenario, { "grid.x": 32 }, { "grid.x": 64 }, { norm: "l2" }), 2, 0.1);
});

const rough = {
  "inputs.order": "if(x < 3, 0.2, 0.85)",
  "inputs.diffusion": "x",
  "inputs.collar": 0.9,
  exact: undefined,
};

describe("the hierarchical matrix", () => {
  const data = { "boundary.all": { type: "dirichlet", value: "sin(x)" }, "inputs.decay": 0.5 };
  test.for([
    ["a line", interval, { "grid.x": 301, "inputs.order": "x/7 + 0.1", ...data }, 1e-7],
    ["a line with a jump", interval, { "grid.x": 300, ...rough }, 1e-7],
    ["a box with a jump", plate, { "grid.x": 16, "grid.y": 13, ...rough, ...data }, 3e-4],
    [
      "a disc whose order ends with its collar",
      disc,
      { ...square(20), "inputs.order": "0.3 + sqrt(4.9 - r2)/5" },
      3e-4,
    ],
    ["one unknown", plate, square(2), 1e-12],
  ])("agrees with the dense one on %s", async ([, scenario, changes, within]) => {
    const [dense, fast] = await Promise.all(
      ["dense", "hierarchical"].map((assembly) =>
        solve(override(scenario, { ...changes, "options.assembly": assembly })),
      ),
    );
    expect([dense.iterations, fast.notes[0].split(" ")[0]]).toEqual([0, "hierarchical"]);
    expect(gap(dense.fields.u, fast.fields.u) / Math.max(...dense.fields.u)).toBeLessThan(within);
  });

  test("takes few iterations, and is chosen for a fine mesh", async () => {
    const { notes, iterations } = await solve(override(interval, { "grid.x": 4000, "define.s": 0.9 }));
    expect(notes).toEqual(["hierarchical matrix, 3999 unknowns"]);
    expect(iterations).toBeLessThan(30);
  });
});

test.for(["dense", "hierarchical"])(
  "a constant on a closed collar fills the domain, %s",
  async (assembly) => {
    const closed = {
      ...rough,
      "inputs.exterior": "collar",
      "inputs.source": 0,
      "options.assembly": assembly,
    };
    for (const scenario of [interval, plate, disc]) {
      const { fields } = await solve(
        override(scenario, {
          ...closed,
          "options.leafSize": 8,
          boundary: { all: { type: "dirichlet", value: 1 } },
        }),
      );
      expect(
        gap(
          fields.u,
          fields.u.map(() => 1),
        ),
      ).toBeLessThan(1e-9);
    }
  },
);

test("each end of a line has its own collar", async () => {
  const boundary = { left: { type: "dirichlet", value: -1 }, right: { type: "dirichlet", value: 1 } };
  const { u } = (await solve(override(interval, { boundary, "inputs.source": 0, "inputs.collar": 1 })))
    .fields;
  expect([u[0], u[64]]).toEqual([-1, 1]);
  expect(
    gap(
      u,
      u.toReversed().map((value) => -value),
    ),
  ).toBeLessThan(1e-9);
});

test("u scales as length^(2s), however small the domain", async () => {
  const { u } = (await solve(override(plate, { exact: undefined }))).fields;
  const tiny = await solve(override(plate, { domain: { x: [0, 4e-80], y: [0, 4e-80] }, exact: undefined }));
  expect(
    gap(
      u,
      tiny.fields.u.map((value) => value * 1e64),
    ),
  ).toBeLessThan(1e-8);
});

test("a collar that moves with the grid brings a warning where it matters", async () => {
  for (const changes of [
    { "inputs.exterior": "collar" },
    { "boundary.right": { type: "dirichlet", value: 1 } },
  ]) {
    const scenario = override(interval, changes);
    expect((await solve(scenario)).warnings[0]).toMatch(/^inputs.collar: is widened to one cell/);
    expect((await solve(override(scenario, { "inputs.collar": 0.0625 }))).warnings).toEqual([]);
  }
});

test("the kernel is 2γ, with the coefficients of the collar's edge beyond it", () => {
  const weight = (changes, offset) => {
    const { problem } = checkScenario(override(interval, { ...rough, "inputs.order": "x/10", ...changes }));
    return nonlocalDiffusion.kernel.weight(problem, { x: 2 }, 0, offset);
  };
  expectNear(weight({}, 2), 2 * Math.sqrt(2 * 4) * 2 ** -1.6, 1e-14);
  expectNear(weight({}, -5), 2 * Math.sqrt(2 * 0.1) * 5 ** -1.21, 1e-14);
  expect(weight({ "inputs.exterior": "collar" }, -5)).toBe(0);
});

test("thin cells bring a warning", async () => {
  expect((await solve(override(plate, { "grid.x": 8, "grid.y": 2 }))).warnings).toEqual([]);
  expect((await solve(override(plate, { "grid.x": 9, "grid.y": 2 }))).warnings[0]).toMatch(
    /^grid.y: the cells are 4.5 times/,
  );
});

test.for([
  [interval, { "inputs.order": 1 }, /^inputs.order: must be above 0 and below 1/],
  [interval, { "inputs.order": "(x - 0.99)/5" }, /^inputs.order: .* at x = 0.9\d+$/],
  [interval, { "inputs.diffusion": "5.01 - x" }, /^inputs.diffusion: must be above 0, .* at x = 5.0\d+$/],
  [interval, { "inputs.shape": "disc" }, /^inputs.shape: a disc needs two/],
  [interval, { "inputs.collar": 1e9 }, /^grid: .* GB/],
  [interval, { "options.assembly": "dense", "grid.x": 1e5 }, /^grid: .* GB/],
  [disc, { "domain.y": [0, 1] }, /^domain: a disc needs a square domain/],
  [disc, square(7), /^grid.x: .*even/],
  [disc, { "grid.y": 10 }, /^grid.y: .*equal grid.x/],
  [plate, { "boundary.left": { type: "dirichlet" } }, /^boundary.left: .*boundary.all/],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});
