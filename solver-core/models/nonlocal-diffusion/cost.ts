import type { Axis } from "../../problem/axis.ts";
import { totalCost } from "../../problem/cost.ts";
import type { Cost } from "../../problem/description.ts";
import { collarAlong, interpolationPoints, type NonlocalDiffusion } from "./inputs.ts";

/** Seconds for a pair of separate elements by the far rule. */
const PAIR = 5e-8;

interface Counts {
  readonly unknowns: number;
  /** Elements of the domain, and with the collar. */
  readonly inner: number;
  readonly all: number;
}

function countsOf(problem: NonlocalDiffusion): Counts {
  const { axes, inputs } = problem;
  const product = (count: (axis: Axis) => number) => axes.reduce((total, axis) => total * count(axis), 1);
  const share = inputs.shape === "disc" ? 0.75 : 1;
  return {
    unknowns: share * product((axis) => axis.intervals - 1),
    inner: share * axes.length * product((axis) => axis.intervals),
    all: share * axes.length * product((axis) => axis.intervals + 2 * collarAlong(problem, axis).cells),
  };
}

/** Sampling, the pairs that touch or nearly do, and the tail. */
function localCost({ axes, inputs, options }: NonlocalDiffusion, { inner, all }: Counts): Cost {
  if (axes.length === 1) return { bytes: 1500 * all, seconds: 5e-6 * all + 1e-5 * inner };
  const close = (options.quadraturePoints - 2) ** 2;
  const tail = inputs.exterior === "unbounded" ? 3e-7 * Math.sqrt(all) : 0;
  return {
    bytes: (2000 + 100 * close) * all,
    seconds: 5e-7 * close * all + (4e-5 + 2e-7 * close ** 2 + tail) * inner,
  };
}

function denseCost({ unknowns, inner, all }: Counts): Cost {
  return { bytes: 16 * unknowns ** 2, seconds: PAIR * inner * (all - inner / 2) + 3e-11 * unknowns ** 3 };
}

function hierarchicalCost(problem: NonlocalDiffusion, { inner, all }: Counts): Cost {
  const { axes, inputs, options } = problem;
  const plane = axes.length === 2;
  const elements = inner + 0.3 * (all - inner);
  const leaf = Math.min(0.75 * options.leafSize, all);
  const nearLeaves = Math.min((plane ? 4 : 1.5) / options.admissibility ** axes.length, all / leaf / 2);
  const proxies =
    interpolationPoints(problem) ** axes.length * (plane && inputs.order.variesInSpace ? 1.5 : 1);
  const nearPairs = elements * nearLeaves * leaf;
  const farEntries = (elements * (2 * nearLeaves + 2) * proxies ** 2) / leaf;
  return {
    bytes: 2500 * elements + 8 * (nearPairs + farEntries),
    seconds: 0.03 + (plane ? 3e-5 : 6e-5) * elements + 2 * PAIR * nearPairs + 3e-8 * farEntries,
  };
}

export function assemblyOf(problem: NonlocalDiffusion): "dense" | "hierarchical" {
  const counts = countsOf(problem);
  const denseIsQuicker = denseCost(counts).seconds < hierarchicalCost(problem, counts).seconds;
  return problem.options.assembly ?? (denseIsQuicker ? "dense" : "hierarchical");
}

export function cost(problem: NonlocalDiffusion): Cost {
  const counts = countsOf(problem);
  const far = assemblyOf(problem) === "dense" ? denseCost(counts) : hierarchicalCost(problem, counts);
  return totalCost(localCost(problem, counts), far);
}
