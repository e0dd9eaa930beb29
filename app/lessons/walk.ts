// The random walk whose density obeys ∂ₜ^α u = −κ(−Δ)^(β/2) u (Fulger, Scalas and Germano, 2008):
// Mittag-Leffler waits of scale τ, and symmetric stable jumps of scale h, where h^β = κτ^α.
import { LongtailError, seededRandom, type CheckedScenario, type Input } from "../../solver-core/index.ts";
import type { Line, Numbers } from "../plots/picture.ts";
import type { Extent } from "../workers/protocol.ts";

export interface Law {
  readonly waitOrder: number;
  readonly jumpOrder: number;
  readonly diffusion: number;
  readonly walls: Extent;
  readonly times: Extent;
}

type Random = () => number;

const WALKED_INPUTS = ["order", "spaceOrder", "diffusion", "initial"];
/** (T/τ)^α: about how many jumps a walker makes. The equation is the limit of many. */
const JUMPS = 60;

/** Refuses an equation that this walk does not obey. */
export function lawOf({ scenario, problem }: CheckedScenario): Law {
  const { order, spaceOrder, diffusion } = problem.inputs as { order: Input[] } & Record<
    "spaceOrder" | "diffusion",
    Input
  >;
  const plain =
    scenario.model === "space-time-diffusion" &&
    !scenario.boundary &&
    Object.keys(scenario.inputs ?? {}).every((name) => WALKED_INPUTS.includes(name)) &&
    order.length === 1 &&
    [order[0], spaceOrder, diffusion].every(({ variables }) => variables.length === 0);
  if (!plain) {
    throw new LongtailError(
      "show",
      "a walk needs space-time-diffusion with a constant order, spaceOrder and diffusion, an initial value and nothing else",
    );
  }
  return {
    waitOrder: order[0].valueAt({}),
    jumpOrder: spaceOrder.valueAt({}),
    diffusion: diffusion.valueAt({}),
    walls: scenario.domain.x!,
    times: scenario.domain.t!,
  };
}

function wait(order: number, random: Random): number {
  const angle = Math.PI * order;
  return (
    -Math.log(random()) * (Math.sin(angle) / Math.tan(angle * random()) - Math.cos(angle)) ** (1 / order)
  );
}

function jump(order: number, random: Random): number {
  const angle = Math.PI * (random() - 0.5);
  const stretch = (-Math.log(random()) * Math.cos(angle)) / Math.cos((1 - order) * angle);
  return (stretch ** (1 - 1 / order) * Math.sin(order * angle)) / Math.cos(angle);
}

/** Reports each rest of one walker, until time is up or it leaves the domain. */
function walk(
  law: Law,
  start: number,
  random: Random,
  rest: (x: number, from: number, to: number) => void,
): void {
  const { waitOrder, jumpOrder, diffusion, walls, times } = law;
  const waitScale = (times[1] - times[0]) / JUMPS ** (1 / waitOrder);
  const jumpScale = (diffusion * waitScale ** waitOrder) ** (1 / jumpOrder);
  let [x, t] = [start, times[0]];
  while (t <= times[1] && x > walls[0] && x < walls[1]) {
    const next = t + waitScale * wait(waitOrder, random);
    rest(x, t, next);
    x += jumpScale * jump(jumpOrder, random);
    t = next;
  }
}

/** The places of one walker from the middle of the domain, against time. */
export function pathOf(law: Law, seed: number): Pick<Line, "x" | "y"> {
  const [times, places]: number[][] = [[], []];
  walk(law, (law.walls[0] + law.walls[1]) / 2, seededRandom(seed), (x, from, to) => {
    times.push(from, Math.min(to, law.times[1]));
    places.push(x, x);
  });
  return { x: times, y: places };
}

export const WALKERS = 4000;
export const BINS = 49;

/** The density of walkers in each bin at each time. They start spread as `initial` is over the even grid `nodes`. */
export function histograms(law: Law, nodes: Numbers, initial: Numbers, times: Numbers): Float64Array[] {
  const [spacing, width] = [nodes[1] - nodes[0], (law.walls[1] - law.walls[0]) / BINS];
  const total = Array.from(initial).reduce((sum, value) => sum + value, 0);
  const share = (total * spacing) / (WALKERS * width);
  const densities = Array.from(times, () => new Float64Array(BINS));
  const random = seededRandom(1);
  let [node, passed] = [0, initial[0]];
  for (let walker = 0; walker < WALKERS; walker++) {
    while (passed < (total * (walker + 0.5)) / WALKERS) passed += initial[++node];
    let frame = 0;
    walk(law, nodes[node] + spacing * (random() - 0.5), random, (x, _from, to) => {
      const bin = Math.floor((x - law.walls[0]) / width);
      for (; frame < times.length && times[frame] < to; frame++) densities[frame][bin] += share;
    });
  }
  return densities;
}
