import { LongtailError } from "../../errors.ts";
import { nodeCount, steppingCost } from "../../problem/cost.ts";
import { defineScheme, type Cost, type SchemeDescription } from "../../problem/description.ts";
import type { Input } from "../../problem/input.ts";
import { refuseDependence } from "../../problem/refusals.ts";
import type { Settings } from "../../problem/setting.ts";
import type { DeadZone } from "./inputs.ts";

const STRAUBER = "Strauber (1995)";
const ARAUJO = "Araújo, Sousa and Albuquerque (2008)";

function coefficients({ inputs }: DeadZone): Input[] {
  const {
    velocity,
    diffusion,
    exchange,
    capacity,
    decay,
    storageDecay = decay,
    lateralInflow,
    area,
  } = inputs;
  return [velocity, diffusion, exchange, capacity, decay, storageDecay, lateralInflow, area];
}

function sources({ inputs }: DeadZone): Input[] {
  return [inputs.source, inputs.storageSource, inputs.lateralConcentration];
}

function marchingCost(problem: DeadZone, nanoseconds: number): Cost {
  const moves = (given: Input[]) => given.some((input) => input.dependsOn("t"));
  const renewal = moves(coefficients(problem)) ? 120 : moves(sources(problem)) ? 40 : 0;
  return steppingCost(problem, { doubles: 55, nanoseconds: nanoseconds + renewal });
}

const crankNicolson = defineScheme<DeadZone>({
  id: "crank-nicolson",
  name: "Crank–Nicolson",
  summary: "Second order and always stable; the time stepping of OTIS",
  citation: ARAUJO,
  dimensions: [1],
  options: {},
  rates: () => ({ space: 2, time: 2 }),
  cost: (problem) => marchingCost(problem, 6),
  load: async () => (await import("./weighted.ts")).crankNicolson,
});

const weightOption = {
  weight: {
    kind: "number",
    label: "Weight",
    meaning: "Share of the new time level: 0 is explicit, 0.5 is Crank–Nicolson, 1 is implicit",
    range: { min: 0, max: 1 },
    default: 0.5,
  },
} as const satisfies Settings;

export type WeightedProblem = DeadZone<typeof weightOption>;

const timeRate = ({ options }: WeightedProblem): number => (options.weight === 0.5 ? 2 : 1);

const weighted = defineScheme<WeightedProblem>({
  id: "weighted",
  name: "Weighted, central differences",
  summary: "From explicit to implicit; stable for weights from 0.5",
  citation: STRAUBER,
  dimensions: [1],
  options: weightOption,
  explicit: ({ options }) => options.weight < 0.5,
  rates: (problem) => ({ space: 2, time: timeRate(problem) }),
  cost: (problem) => marchingCost(problem, 6),
  load: async () => (await import("./weighted.ts")).weighted,
});

const upwind = defineScheme<WeightedProblem>({
  id: "upwind",
  name: "Weighted, upwind",
  summary: "No wiggles in space, but it adds |v|·h/2 to the dispersion",
  citation: STRAUBER,
  dimensions: [1],
  options: weightOption,
  explicit: ({ options }) => options.weight < 0.5,
  rates: (problem) => ({ space: 1, time: timeRate(problem) }),
  cost: (problem) => marchingCost(problem, 6),
  load: async () => (await import("./weighted.ts")).upwind,
});

/** The schemes that march down a uniform river from a known inlet. */
function refuseUnlessDownstream(scheme: string, problem: DeadZone): void {
  refuseDependence(scheme, coefficients(problem), "x", "t");
  const { velocity } = problem.inputs;
  if (!(velocity.valueAt({}) > 0)) {
    throw new LongtailError(
      velocity.key,
      `must be above 0 in the scheme ${scheme}, which marches downstream`,
    );
  }
  const { left } = problem.boundary;
  if (left.b !== 0) {
    throw new LongtailError(
      `${left.key}.type`,
      `the scheme ${scheme} needs a dirichlet inlet, not ${left.type}`,
    );
  }
}

function boxScheme(
  id: string,
  name: string,
  summary: string,
  routine: "straightBox" | "skewBox" | "simpleBox",
): SchemeDescription {
  return defineScheme<DeadZone>({
    id,
    name,
    summary,
    citation: STRAUBER,
    dimensions: [1],
    options: {},
    // With dispersion the error has a floor that no grid removes.
    rates: ({ inputs }) => (inputs.diffusion.zero ? { space: 2, time: 2 } : {}),
    cost: (problem) => marchingCost(problem, 15),
    check: (problem) => refuseUnlessDownstream(id, problem),
    load: async () => (await import("./box.ts"))[routine],
  });
}

const quickest = defineScheme<DeadZone>({
  id: "quickest",
  name: "QUICKEST",
  summary: "Explicit and sharp on fronts, within its step limit",
  citation: "Leonard (1979)",
  dimensions: [1],
  options: {},
  explicit: () => true,
  // The term D²·τ/2·u_xxxx is left out.
  rates: ({ inputs }) => ({ space: 2, time: inputs.diffusion.zero ? 2 : 1 }),
  cost: (problem) => marchingCost(problem, 20),
  check: (problem) => refuseUnlessDownstream("quickest", problem),
  load: async () => (await import("./quickest.ts")).quickest,
});

const laplaceOptions = {
  terms: {
    kind: "number",
    label: "Terms",
    meaning: "Terms of the inversion before its tail is averaged; sharper fronts need more",
    range: { min: 1, max: 100_000 },
    integer: true,
    optional: "20 + 2·√(Péclet number)",
  },
} as const satisfies Settings;

export type LaplaceProblem = DeadZone<typeof laplaceOptions>;

export function termsNeeded({ axes: [x], inputs }: DeadZone): number {
  const peclet = (Math.abs(inputs.velocity.valueAt({})) * x.length) / inputs.diffusion.valueAt({});
  return 20 + Math.ceil(2 * Math.sqrt(peclet));
}

const laplace = defineScheme<LaplaceProblem>({
  id: "laplace",
  name: "Laplace inversion",
  summary: "The reference for a uniform river: no error in space",
  dimensions: [1],
  leastIntervals: 1,
  options: laplaceOptions,
  resolution: { space: "terms" },
  impliedSizes: (problem) => ({ space: termsNeeded(problem) }),
  gridlessProbes: true,
  rates: () => ({ space: "spectral", time: 2 }),
  cost(problem) {
    const { time, probes, options } = problem;
    const evaluations = time.count * ((options.terms ?? termsNeeded(problem)) + 21);
    return {
      bytes: 48 * (nodeCount(problem) + probes.length) * (time.count + 1),
      seconds: 1e-9 * evaluations * (200 + 60 * probes.length + 3 * nodeCount(problem)),
    };
  },
  check(problem) {
    const { diffusion, initial, initialStorage } = problem.inputs;
    refuseDependence(
      "laplace",
      [...coefficients(problem), ...sources(problem), initial, initialStorage],
      "x",
      "t",
    );
    if (diffusion.zero) throw new LongtailError(diffusion.key, "must be above 0 in the scheme laplace");
  },
  load: async () => (await import("./laplace.ts")).laplace,
});

export const schemes = [
  crankNicolson,
  weighted,
  upwind,
  boxScheme(
    "straight-box",
    "Straight box",
    "Its numerical diffusion stands in for D; good on coarse grids",
    "straightBox",
  ),
  boxScheme("skew-box", "Skew box", "The straight box, with the exchange taken along the flow", "skewBox"),
  boxScheme("simple-box", "Simple box", "Pure advection: it ignores the dispersion", "simpleBox"),
  quickest,
  laplace,
];
