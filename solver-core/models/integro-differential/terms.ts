import { gaussLegendre, gaussRadau } from "../../numerics/quadrature/gauss.ts";
import { fifthKindNodes } from "../../operators/spectral/fifth-kind.ts";
import { snapToOne } from "../../operators/spectral/whole-order.ts";
import type { Input } from "../../problem/input.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import type { CollocationProblem } from "./schemes.ts";

/** factor·∂_x^dx ∂_t^dt u, or the double integral of that derivative. Arrays hold one value a node, t running fastest. */
export interface Term {
  readonly factor: Float64Array;
  readonly dx: number;
  /** A whole number, or the Caputo order at each node. */
  readonly dt: number | Float64Array;
  readonly integrated?: boolean;
}

/** The equation at the collocation nodes, as Σ terms = source. */
export interface Equation {
  /** Distances from the start of each axis. */
  readonly xNodes: Float64Array;
  readonly tNodes: Float64Array;
  /** Those whose factor is not 0 at every node. */
  readonly terms: readonly Term[];
  readonly source: Float64Array;
  /** The sides whose conditions hold: as many as the highest derivative in x. */
  readonly sides: readonly ("left" | "right")[];
  /** The number of initial conditions. */
  readonly timeDepth: number;
}

export function sampleEquation({
  axes: [axis],
  time,
  inputs,
  options,
  boundary,
}: CollocationProblem): Equation {
  const nodes = (degree: number, length: number, rule: typeof gaussLegendre) =>
    (options.nodes === "fifth-kind" ? fifthKindNodes(degree + 1) : rule(degree + 1).nodes).map(
      (s) => length * s,
    );
  const xNodes = nodes(options.degree, axis.length, gaussLegendre);
  const tNodes = nodes(options.timeDegree ?? options.degree, time.length, gaussRadau);
  const times = tNodes.map((z) => Math.min(time.end, time.start + z));
  const line = tensorPoints([{ name: "x", coordinates: xNodes.map((z) => axis.start + z) }]);
  const sample = (input: Input, sign = 1) => {
    const [field, values] = [input.on(line), new Float64Array(line.size * times.length)];
    times.forEach((t, j) => field.at(t).forEach((value, i) => (values[i * times.length + j] = sign * value)));
    return values;
  };

  const candidates: Term[] = [
    { factor: sample(inputs.capacity), dx: 0, dt: sample(inputs.order).map(snapToOne) },
    { factor: sample(inputs.inertia), dx: 0, dt: 2 },
    { factor: sample(inputs.storage), dx: 0, dt: 1 },
    { factor: sample(inputs.decay), dx: 0, dt: 0 },
    { factor: sample(inputs.velocity), dx: 1, dt: 0 },
    { factor: sample(inputs.diffusion, -1), dx: 2, dt: 0 },
    ...inputs.mixed.map((each, k) => ({ factor: sample(each), dx: 1 + (k % 2), dt: 1 + (k >> 1) })),
    {
      factor: sample(inputs.integralWeight, -1),
      dx: inputs.integrandDx.valueAt({}),
      dt: inputs.integrandDt.valueAt({}),
      integrated: true,
    },
  ];
  const terms = candidates.filter(({ factor }) => factor.some((value) => value !== 0));
  const secondOrder = terms.some(({ dt }) =>
    typeof dt === "number" ? dt > 1 : dt.some((order) => order > 1),
  );
  const single = boundary.right.given && !boundary.left.given ? "right" : "left";
  const sides = ([[], [single], ["left", "right"]] as const)[Math.max(0, ...terms.map((term) => term.dx))];
  return { xNodes, tNodes, terms, source: sample(inputs.source), sides, timeDepth: secondOrder ? 2 : 1 };
}
