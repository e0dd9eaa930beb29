import { describe, expect, test } from "vitest";
import { solve } from "../run/solve.ts";
import { trapped } from "../testing/problems.ts";
import { checkScenario } from "./check.ts";
import { classicalLimit, override, refusalOf, valueAtPath, withScheme } from "./edit.ts";

const messageOf = (changes, scenario = trapped) => refusalOf(override(scenario, changes))?.message;

test.each([
  [{ version: undefined }, "version: must be 1, but is missing"],
  [{ version: 2, novelty: 1 }, "version: this scenario is of version 2, made by a newer Longtail"],
  [{ imputs: {} }, 'imputs: is not a key of a scenario. Did you mean "inputs"?'],
  [{ title: 3 }, "title: must be text, but is 3"],
  [{ scheme: "l1-centrl" }, 'Did you mean "l1-central"?'],
  [{ "domain.x": [3, 1] }, "domain.x: must run from a smaller to a larger number"],
  [{ "domain.x": [1, "3"] }, 'domain.x: must be a number, but is "3"'],
  [{ "domain.x": [1, 1 + 1e-15] }, "domain.x: is too short"],
  [{ "domain.t": undefined }, "domain.t: is missing"],
  [{ "domain.z": [0, 1] }, "domain.y: is missing"],
  [{ scheme: "cubic-spline", "domain.y": [0, 1] }, "works in 1D, not in 2D. The scheme l1-central does"],
  [{ "grid.x": 2.5 }, "grid.x: must be a whole number, at least 2, but is 2.5"],
  [{ "grid.y": 4 }, "grid.y: domain has no axis y"],
  [{ "inputs.order": undefined }, "inputs.order: is required"],
  [{ "inputs.order": 1.5 }, "inputs.order: must be between 0 and 1, but is 1.5"],
  [
    { "inputs.order": [0.5, 0.6], "inputs.capacity": [1] },
    "inputs.capacity: needs one entry for each term (2",
  ],
  [{ "inputs.diffusion": null }, "inputs.diffusion: must be a number or a formula, but is null"],
  [{ "inputs.diffusion": "1 + u" }, "inputs.diffusion: "],
  [
    { "options.histroy": "fast" },
    'options.histroy: is not an option of the scheme l1-central. Did you mean "history"?',
  ],
  [{ define: { a: "b", b: "a" } }, "is defined through itself"],
  [{ define: { pi: 3 } }, "define.pi: "],
  [{ "boundary.top": { type: "neumann" } }, "boundary.top: the domain has no such side"],
  [{ "boundary.left": { type: "periodic" } }, "boundary.right: must be periodic too"],
  [{ "boundary.left": { type: "robin", a: 0, b: 0 } }, "boundary.left: a and b"],
  [{ "boundary.all.a": 1 }, "boundary.all.a: belongs to a robin boundary alone"],
  [{ exact: { v: 1 } }, "exact.v: is not a field of this problem"],
  [{ probes: [{ x: 0 }] }, "probes.0.x: must be inside the domain, between 1 and 3, but is 0"],
])("%j is refused", (changes, message) => expect(messageOf(changes)).toContain(message));

test("what is left out takes its default", () => {
  const bare = override(trapped, { inputs: { order: 0.5 }, boundary: undefined, view: { anything: [1] } });
  const { scheme, problem } = checkScenario(bare);
  expect([scheme.id, problem.inputs.diffusion.constant, problem.inputs.memory]).toEqual([
    "l1-central",
    1,
    "current",
  ]);
  expect([problem.boundary.left.type, problem.boundary.left.value.constant]).toEqual(["dirichlet", 0]);
  const solid = override(bare, { "domain.y": [0, 1], "domain.z": [0, 1], "grid.y": 2, "grid.z": 2 });
  expect(checkScenario(solid).scheme.id).toBe("quadratic-spline");
});

test("an edit makes a copy, and keeps what still applies", () => {
  const graded = override(trapped, { "domain.x.1": 4, options: { grading: 2, history: "direct" } });
  expect([graded.domain.x, trapped.domain.x]).toEqual([
    [1, 4],
    [1, 3],
  ]);
  expect(withScheme(graded, "cubic-spline").options).toEqual({ history: "direct" });
  expect(classicalLimit(override(trapped, { "inputs.order": [0.2, 0.4] })).inputs.order).toEqual([1, 1]);
});

describe.each(["__proto__", "constructor", "toString"])("the name %s", (name) => {
  test.each([
    "",
    "domain.",
    "grid.",
    "inputs.",
    "options.",
    "boundary.",
    "boundary.all.",
    "exact.",
    "probes.0.",
  ])("is an unknown key under '%s'", (path) => {
    const scenario = override(trapped, { probes: [{ x: 2 }] });
    expect(messageOf({ [path + name]: 1 }, scenario)).toContain(`${path}${name}: is not `);
  });

  test.each(["model", "scheme", "inputs.memory", "options.history", "boundary.all.type", "inputs.source"])(
    "is an unknown word in %s",
    (path) => expect(messageOf({ [path]: name })).toMatch(new RegExp(`^${path}: .*${name}`)),
  );

  test("is no function and no unknown of a system", () => {
    expect(messageOf({ exact: `${name}(x)` })).toMatch(/^exact: /);
    const system = { version: 1, model: "ode-system", domain: { t: [0, 1] }, grid: { t: 2 } };
    expect(messageOf({ inputs: { unknowns: [name], order: 1, rate: 0 } }, system)).toMatch(
      /^inputs\.unknowns\.0: /,
    );
  });

  test("is an ordinary name in define, in a sum and in view", async () => {
    const changes = {
      [`define.${name}`]: 0.5,
      "inputs.order": name,
      "inputs.diffusion": `sum(${name}/3, ${name}, 1, 2)`,
    };
    const scenario = override(trapped, { ...changes, [`view.sliders.${name}.min`]: 0 });
    expect((await solve(JSON.parse(JSON.stringify(scenario)))).fields).toEqual((await solve(trapped)).fields);
    expect([valueAtPath(trapped, `inputs.${name}`), {}.min]).toEqual([undefined, undefined]);
  });
});
