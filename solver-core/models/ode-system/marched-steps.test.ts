import { expect, test } from "vitest";
import { MANY_STEPS } from "../../operators/history/index.ts";
import { evolve, solve } from "../../run/solve.ts";
import { gap } from "../../testing/runs.ts";

const system = (inputs, rest = {}) => ({
  version: 1,
  model: "ode-system",
  domain: { t: [2, 3] },
  grid: { t: MANY_STEPS + 37 },
  inputs: { unknowns: ["u"], order: 0.7, ...inputs },
  ...rest,
});
/** The direct history steps in JavaScript. */
const twin = (scenario) => ({ ...scenario, options: { history: "direct" } });

const SYSTEMS = {
  "an order for each unknown": {
    unknowns: ["x", "y"],
    order: ["0.5 + 0.4*sin(3*t)", "t/3"],
    rate: ["y - x^3", "cos(4*t) - x*y"],
    initial: [1, "t"],
  },
  "every instruction of the tape": {
    unknowns: ["x", "y"],
    order: "if(t < 2.4, 0.9, tanh(t/4))",
    rate: ["(t <= 2.5)*exp(-x) - sin(y)/t", "if(floor(t*4) == 9, -y, cos(x)) + sum(x/k^2, k, 1, 3)"],
    initial: [0.3, 1],
  },
  "row exchanges": {
    unknowns: ["a", "b", "c"],
    rate: ["-1e4*b - a", "2e4*a - 1e4*c - b", "3e4*b - c + 1"],
    initial: [1, 0, 1],
  },
  "steps that back off from a root's domain": { order: 0.9, rate: "-400*sqrt(u) + 1", initial: 1 },
  "an order that rounds past 1": { order: "if(t < 2.5, 1 + 1e-14, 0.6)", rate: "-u", initial: 1 },
};

test.for(Object.keys(SYSTEMS).flatMap((name) => ["current", "hidden"].map((memory) => [name, memory])))(
  "the kernel agrees with its twin on %s, with %s memory",
  async ([name, memory]) => {
    const scenario = system({ ...SYSTEMS[name], memory }, { options: { historyTolerance: 1e-10 } });
    const [marched, plain] = [await solve(scenario), await solve(twin(scenario))];
    expect(marched.points.t).toEqual(plain.points.t);
    expect(marched.warnings).toEqual(plain.warnings);
    expect(marched.iterations / plain.iterations).toBeCloseTo(1, 1);
    for (const field in plain.fields)
      expect(gap(marched.fields[field], plain.fields[field])).toBeLessThan(1e-8);
  },
);

async function eventsOf(scenario, frames) {
  const events = [];
  try {
    for await (const event of evolve(scenario, { frames, sliceMilliseconds: Infinity })) events.push(event);
  } catch (error) {
    events.push(error);
  }
  return events;
}

test("every level can be a frame, and the record is the same without frames", async () => {
  const scenario = system(SYSTEMS["an order for each unknown"], { probes: [{}] });
  const events = await eventsOf(scenario, 1e6);
  const { result } = events.pop();
  expect(events.map((frame) => frame.fields.y[0])).toEqual([...result.fields.y]);
  expect({ ...(await solve(scenario)), seconds: 0 }).toEqual({ ...result, seconds: 0 });
});

test.for([
  ["inputs.order", { order: "t - 1.6", rate: "-u", initial: 1 }],
  ["inputs.rate", { rate: "log(2.6 - t)", initial: 1 }],
  ["grid.t", { order: 1, rate: "700*u", initial: 1 }],
  ["grid.t", { rate: "u^2 + 1", initial: 1 }],
])("a run that fails on %s keeps its levels, and fails as its twin does", async ([key, inputs]) => {
  const told = (events) => events.map((event) => event.t ?? event.warning?.reason ?? event.message);
  for (const frames of [0, 100]) {
    const events = await eventsOf(system(inputs), frames);
    expect(events.at(-1).fault.key).toContain(key);
    expect(told(events)).toEqual(told(await eventsOf(twin(system(inputs)), frames)));
  }
});
