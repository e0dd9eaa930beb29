import { SPACE_AXES, type Scenario } from "../problem/scenario.ts";

const IN_TIME = "0.6 + 0.2*place + 0.1*t";
const IN_SPACE = "1.5 + 0.3*place";

/** A plain problem of each model. `place` runs over [0, 1] and `bump` is a pulse in the middle. */
const INPUTS: Readonly<Record<string, NonNullable<Scenario["inputs"]>>> = {
  "mobile-immobile": { order: IN_TIME, diffusion: 0.01, initial: "bump" },
  cable: { order: IN_TIME, diffusion: 0.01, initial: "bump" },
  "burgers-huxley": { order: IN_TIME, diffusion: 0.05, initial: "bump" },
  "damped-wave": { order: "1.4 + 0.3*t", initial: "bump" },
  schrodinger: { order: "0.7 + 0.2*t", diffusion: 0.01, initial: "bump" },
  "tempered-ode": { order: "0.6 + 0.2*t", tempering: 0.5, decay: 1, initial: 1 },
  "tempered-diffusion": { order: IN_TIME, spaceOrder: 1.6, tempering: 0.5, diffusion: 0.01, initial: "bump" },
  "integro-differential": { order: IN_TIME, diffusion: 0.1, initial: "sin(pi*x)" },
  "ode-system": { unknowns: ["p", "q"], order: "0.8 + 0.1*t", rate: ["q", "-sin(p)"], initial: [1, 0] },
  "dead-zone": { velocity: 0.2, diffusion: 0.001, initial: "bump" },
  superdiffusion: { order: IN_SPACE, diffusion: 0.01, initial: "bump" },
  "plane-superdiffusion": { order: IN_SPACE, diffusion: 0.01, initial: "bump" },
  "space-time-diffusion": { order: IN_TIME, spaceOrder: IN_SPACE, diffusion: 0.01, initial: "bump" },
  "reaction-diffusion": { order: IN_SPACE, diffusion: 0.01, reaction: "u - u^3", initial: "bump" },
  "fractional-laplacian": { order: IN_SPACE, diffusion: 0.01, source: "bump" },
  "nonlocal-diffusion": { order: "0.3 + 0.4*place", source: 1 },
  "fractional-wave": { order: IN_SPACE, speed: 0.01, initial: "bump" },
  "seismic-wave": { quality: "30 + 50*place", speed: 0.01, initial: "bump" },
};

/** A model's problem on the unit box of `grid`'s axes, up to t = 1 if it has a time axis. */
export function problemOf(model: string, grid: Scenario["grid"], rest: Partial<Scenario> = {}): Scenario {
  const axes = SPACE_AXES.filter((axis) => axis in grid);
  const squares = axes.map((axis) => `(${axis} - 0.5)^2`).join(" + ");
  return {
    version: 1,
    model,
    domain: Object.fromEntries(Object.keys(grid).map((axis) => [axis, [0, 1]])),
    grid,
    define:
      axes.length > 0 ? { place: "sin(pi*x/2)^2", bump: `exp(-100*(${squares}))` } : { place: 0, bump: 1 },
    ...rest,
    inputs: { ...INPUTS[model], ...rest.inputs },
  };
}

/** Such as "256 × 256, 100 steps". */
export function sizeOf({ grid, options = {} }: Scenario): string {
  const space = SPACE_AXES.flatMap((axis) => grid[axis] ?? []).join(" × ");
  const settings = Object.entries(options).map(([name, value]) => `${name} ${value}`);
  return [space, grid.t && `${grid.t} steps`, ...settings].filter(Boolean).join(", ");
}
