import { describe, expect, test } from "vitest";
import { checkScenario, models, solve } from "../../index.ts";
import { polylineAt } from "../../numerics/polyline.ts";
import {
  bestFit,
  compareModels,
  editReaches,
  reachesToEdit,
  riverFor,
  syntheticTracer,
  withInlet,
} from "./index.ts";

const tracer = await syntheticTracer(solve);
const [near, far] = tracer.stations;

describe("a river made for the data", () => {
  test("recovers the truth from a measured inlet", async () => {
    const request = riverFor([far], { inlet: near });
    expect(request.scenario.domain).toEqual({ x: [60, 200], t: [0, 4500] });
    const { parameters } = await bestFit(request, solve);
    expect(parameters.velocity / tracer.truth.speed).toBeCloseTo(1, 1);
    expect(parameters.capacity / tracer.truth.ratio).toBeCloseTo(1, 1);
  });

  test("recovers it from the time of release alone", async () => {
    const { parameters, rmse, observations } = await bestFit(
      riverFor([near, far], { time: 126, duration: 148 }),
      solve,
    );
    expect(parameters.velocity / tracer.truth.speed).toBeCloseTo(1, 1);
    // The inlet's integral is 300·60·√π.
    expect((148 * parameters.releaseLevel) / 31_904).toBeCloseTo(1, 1);
    expect(rmse).toBeLessThan(0.6);
    expect(observations).toBe(2 * far.t.length);
  });

  test("keeps the release's level free in a comparison", async () => {
    const { scenario, ...data } = riverFor([far], { time: 126, duration: 148 });
    const weak = { ...scenario, define: { ...scenario.define, releaseLevel: 50 } };
    let best;
    for await (const event of compareModels({ ...data, scenario: weak }, solve)) {
      best = event.ranking?.[0];
      if (best) break;
    }
    expect(best.free.map(({ name }) => name)).toEqual(["releaseLevel", "velocity", "dispersion"]);
    expect(best.result.parameters.releaseLevel).toBeGreaterThan(170);
  });

  test("names what is missing", () => {
    expect(() => riverFor([{ ...far, at: undefined }], { time: 0 })).toThrow(/needs a place/);
    expect(() => riverFor([near], { inlet: far })).toThrow(/downstream of the inlet/);
    expect(() => riverFor([far], { time: 5000 })).toThrow(/before the data end/);
    expect(() => riverFor([far], { time: 3000 })).toThrow(/no tracer/);
    expect(() => riverFor([{ ...far, values: far.values.map(() => 0) }], { time: 0 })).toThrow(/no tracer/);
  });
});

describe("a measured inlet", () => {
  const t = Array.from({ length: 20_000 }, (_, i) => i / 20_000);
  const pulse = (time) => Math.exp(-(((time - 0.1) / 0.002) ** 2));
  const long = { t, values: t.map(pulse) };

  test("keeps a short pulse in a long record, and joins replicates", () => {
    const knots = withInlet(tracer.scenario, long).inputs.inflowSeries;
    expect(knots.length).toBeLessThanOrEqual(1501);
    const [times, values] = [0, 1].map((k) => knots.map((knot) => knot[k]));
    expect(
      Math.max(...t.map((time) => Math.abs(polylineAt(times, values, time) - pulse(time)))),
    ).toBeLessThan(0.01);
    const twice = withInlet(tracer.scenario, { t: [0, 1, 1], values: [0, 2, 4] });
    expect(twice.inputs.inflowSeries).toEqual([
      [0, 0],
      [1, 3],
    ]);
  });

  test("becomes a formula in a model without series", async () => {
    const plume = {
      version: 1,
      model: "mobile-immobile",
      domain: { x: [0, 1], t: [0, 1] },
      grid: { x: 4, t: 10 },
      inputs: { order: 0.5 },
      probes: [{ x: 0 }],
    };
    const fed = withInlet(plume, { t, values: t.map((time) => Math.sin(5 * time)) });
    const [{ fields }] = (await solve(fed)).probes;
    for (let n = 1; n < 10; n++) expect(fields.u[n]).toBeCloseTo(Math.sin(n / 2), 4);
    expect(withInlet(fed, undefined).define).toEqual({ measuredInlet: "0" });
  });
});

test("a first table of reaches is the same river, and leaves no idle slider", async () => {
  const [{ scenario }] = await models.find(({ reaches }) => reaches).examples();
  const edited = editReaches(scenario, reachesToEdit(scenario));
  checkScenario(edited);
  expect(Object.keys(edited.define)).toContain("halfLifeHours");
  expect(Object.keys(edited.define)).not.toContain("holdingHours");
  const peaks = await Promise.all(
    [scenario, edited].map(async (each) => Math.max(...(await solve(each)).probes[2].fields.u)),
  );
  expect(peaks[1] / peaks[0]).toBeCloseTo(1, 3);
});
