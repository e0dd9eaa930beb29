import { describe, expect, test } from "vitest";
import { models } from "../../models/registry.ts";
import { Axis } from "../../problem/axis.ts";
import { gridMesh, meshPoints } from "../../problem/mesh.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear } from "../../testing/runs.ts";
import { meshWeights } from "../integrals.ts";
import { profiler } from "../resample.ts";
import { curveDifference, curveGap, differencer, fieldGap } from "./difference.ts";
import { meanOrders } from "./mean-order.ts";
import { carryPins, pinsOf } from "./pins.ts";
import { pinnedRival, planTwin, twinsOf } from "./rivals.ts";

const plume = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [1, 3], t: [0, 2] },
  grid: { x: 20, t: 20 },
  define: { a0: 0.8 },
  inputs: { order: "a0 - 0.1*t^2", initial: "x" },
  exact: "x",
};

describe("pins", () => {
  const edit = (scenario, changes) => carryPins(scenario, override(scenario, changes));
  const pinned = override(plume, { "view.compare.pins": [{}] });

  test("hold only what has changed since, and give the old run back", () => {
    const edited = edit(edit(pinned, { "define.a0": 0.5, title: "New" }), {
      "inputs.decay": 2,
      exact: undefined,
    });
    expect(pinsOf(edited)).toEqual([{ "define.a0": 0.8, "inputs.decay": null, exact: "x" }]);
    const { name, scenario } = pinnedRival(edited, pinsOf(edited)[0]);
    expect(override(scenario, { view: undefined, title: undefined })).toEqual(plume);
    expect(name).toBe("a0 = 0.8, no decay, exact = x");
    expect(pinsOf(edit(edited, { "define.a0": 0.8, "inputs.decay": undefined, exact: "x" }))).toEqual([{}]);
  });

  test("end with the model, and give way to an edit of their own", () => {
    expect(pinsOf(edit(pinned, { model: "cable" }))).toEqual([]);
    expect(pinsOf(edit(pinned, { "view.compare.pins": [{ "grid.t": 5 }], "grid.x": 9 }))).toEqual([
      { "grid.t": 5 },
    ]);
  });

  test("from a link are bounded, and reach the problem alone", () => {
    const pins = [
      3,
      null,
      { model: "cable", "view.tab": "x", "inputs.a.b": 1, "grid.t": 4 },
      ...Array(50).fill({}),
    ];
    const read = pinsOf(override(plume, { "view.compare.pins": pins }));
    expect(read).toHaveLength(7);
    expect(read[0]).toEqual({ "grid.t": 4 });
  });
});

describe("twins", () => {
  const meansOf = (changes) => meanOrders(checkScenario(override(plume, changes)));

  test("the mean is over space and time, entry by entry", () => {
    expectNear(meansOf({})["inputs.order"], 0.8 - 0.4 / 3, 1e-11);
    const means = meansOf({ "inputs.order": [0.9, "x*t/8", "if(t < 0.5, 0.2, 0.6)"] });
    expect(means).toEqual({ "inputs.order.1": 0.25, "inputs.order.2": 0.5 });
  });

  test("the mean keeps to a mask, and is of the order where Q sets it", () => {
    const disc = {
      version: 1,
      model: "fractional-laplacian",
      domain: { x: [-1, 1], y: [-1, 1] },
      grid: { x: 8, y: 8 },
      inputs: { order: "1 + x^2", inside: "x^2 + y^2 < 1" },
    };
    expectNear(meanOrders(checkScenario(disc))["inputs.order"], 1.25, 2e-3);
    const layers = { ...plume, model: "seismic-wave", inputs: { quality: "if(x < 2, 1, 1e9)" } };
    expectNear(meanOrders(checkScenario(layers))["inputs.quality"], 1 / Math.tan(Math.PI / 8), 1e-7);
  });

  test("another equation loses `exact`, another scheme keeps it, and a refusal says why", () => {
    const planned = (scenario, id) =>
      planTwin(twinsOf(checkScenario(scenario)).find((twin) => twin.id === id));
    const hidden = planned(plume, "memory:hidden").rival.scenario;
    expect([hidden.inputs.memory, hidden.exact]).toEqual(["hidden", undefined]);
    expect(planned(plume, "scheme:finite-element").rival.scenario).toEqual({
      ...plume,
      scheme: "finite-element",
    });
    expect(planned(hidden, "scheme:cubic-spline").fault.key).toBe("inputs.memory");
  });

  test.each(models.map((model) => [model.id, model]))(
    "each example of %s has its mean twin",
    async (_, model) => {
      for (const { scenario } of await model.examples()) {
        const mean = twinsOf(checkScenario(scenario)).find(({ id }) => id === "mean");
        const { rival, fault } = mean ? planTwin(mean) : { rival: { scenario } };
        expect(fault).toBeUndefined();
        expect(meanOrders(checkScenario(rival.scenario))).toEqual({});
      }
    },
  );
});

describe("differences", () => {
  function stage(sides, along = undefined) {
    const axes = Object.entries(sides).map(
      ([name, [start, end, count]]) => new Axis(name, start, end, count),
    );
    const domain = Object.fromEntries(axes.map(({ name, start, end }) => [name, [start, end]]));
    return { mesh: gridMesh(axes, along), domain };
  }
  function sample({ mesh }, f) {
    const { x, y, z } = meshPoints(mesh).coordinates;
    return x.map((_, i) => f(x[i], y?.[i], z?.[i]));
  }
  const triangles = {
    domain: { x: [1, 3], y: [0, 1] },
    mesh: {
      kind: "triangles",
      x: Float64Array.of(1, 3, 3, 1),
      y: Float64Array.of(0, 0, 1, 1),
      triangles: Int32Array.of(0, 1, 2, 0, 2, 3),
    },
  };

  test.each([
    [stage({ x: [1, 3, 7] }), stage({ x: [1, 3, 4] }, (axis) => axis.centres()), 2],
    [
      stage({ x: [1, 3, 3], y: [0, 1, 5], z: [0, 4, 2] }),
      stage({ x: [1, 3, 4], y: [0, 1, 2], z: [0, 4, 3] }),
      8,
    ],
    [stage({ x: [1, 3, 5], y: [0, 1, 3] }), triangles, 2],
    [triangles, stage({ x: [1, 3, 5], y: [0, 1, 3] }), 2],
  ])("a linear field carries between meshes exactly (%#)", (ours, theirs, volume) => {
    const plane = (x, y = 0, z = 0) => 2 * x - 3 * y + 5 * z;
    const difference = differencer(ours, theirs)(
      sample(ours, plane),
      sample(theirs, (...at) => plane(...at) + 0.5),
    );
    for (const value of difference) expectNear(value, 0.5, 1e-12);
    expectNear(fieldGap(difference, ours).l2, 0.5 * Math.sqrt(volume), 1e-12);
    const { x, y } = profiler(theirs.mesh, theirs.domain, { y: 0.3, z: 1 })(sample(theirs, plane));
    expectNear(y[1], plane(x[1], theirs.domain.y && 0.3, theirs.domain.z && 1), 1e-12);
  });

  test("nothing is made up beyond the other run's domain or mask", () => {
    const [ours, theirs] = [stage({ x: [0, 4, 4] }), stage({ x: [0, 3, 6] })];
    theirs.mesh = { ...theirs.mesh, mask: Uint8Array.of(0, 0, 1, 0, 1, 1, 1) };
    const difference = differencer(ours, theirs)(
      new Float64Array(5),
      sample(theirs, (x) => x),
    );
    expect([...difference]).toEqual([Number.NaN, 1, 2, 3, Number.NaN]);
    expect(fieldGap(difference, ours).max).toBe(3);
  });

  test("curves are compared at our times", () => {
    const ours = { x: Float64Array.of(0, 1, 2, 4), y: Float64Array.of(0, 1, 2, 4) };
    const difference = curveDifference(ours, { x: Float64Array.of(0, 4), y: Float64Array.of(-3, 1) });
    expect(curveGap(difference)).toEqual({ max: 3, l2: 6 });
  });

  test("a periodic axis weighs its points alike, and the two sides of a jump share their node", () => {
    const weights = (axis) => [
      ...meshWeights({ kind: "grid", axes: [{ name: "x", ...axis }] }, { x: [0, 2] }),
    ];
    expect(weights({ coordinates: Float64Array.of(0, 1), period: 2 })).toEqual([1, 1]);
    expect(weights({ coordinates: Float64Array.of(0, 1, 1, 2) })).toEqual([0.5, 0.5, 0.5, 0.5]);
  });
});
