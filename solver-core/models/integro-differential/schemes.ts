import { defineScheme, type Cost } from "../../problem/description.ts";
import type { Settings } from "../../problem/setting.ts";
import type { IntegroDifferential } from "./inputs.ts";

const degree = { kind: "number", range: { min: 0, max: 128 }, integer: true } as const;

const collocationOptions = {
  degree: {
    ...degree,
    label: "Degree",
    meaning: "Degree of the polynomials along x; this sets the accuracy, and the grid does not",
    default: 12,
  },
  timeDegree: {
    ...degree,
    label: "Degree in time",
    meaning: "Degree of the polynomials in t",
    optional: "the same as degree",
  },
  nodes: {
    kind: "choice",
    label: "Nodes",
    meaning: "Where the equation is imposed",
    choices: {
      "fifth-kind": "Fifth kind: the paper's, for even degrees",
      "gauss-radau": "Gauss and Radau: better for a steep start",
    },
    default: "fifth-kind",
  },
  dataDegree: {
    ...degree,
    range: { min: 0, max: 256 },
    label: "Data degree",
    meaning: "Degree of the polynomial that stands for the initial data; never below that of the solution",
    optional: "that of the solution",
  },
} as const satisfies Settings;

export type CollocationProblem = IntegroDifferential<typeof collocationOptions>;

function collocationCost({ inputs, options, axes, time, exact, probes }: CollocationProblem): Cost {
  const [alongX, inTime] = [options.degree + 3, (options.timeDegree ?? options.degree) + 1];
  const size = alongX * inTime;
  const outputs = (axes[0].intervals + 1) * alongX;
  const perLevel = (exact.size > 0 ? outputs : 0) + (exact.size + probes.length > 0 ? size : 0);
  // With diffusion an iteration nearly always spares the dense matrix, but there must be room to fall back on it.
  const dense = 1e-10 * size ** 3 + 2e-8 * size ** 2;
  const solving = inputs.diffusion.zero ? dense : Math.min(dense, 3e-5 * size + 1e-8 * size ** 2);
  return {
    bytes: 8 * (2 * size ** 2 + 2 * outputs),
    seconds: 5e-3 + solving + 3e-8 * outputs + 1e-9 * time.count * (200 + 2 * perLevel),
  };
}

const chebyshevCollocation = defineScheme<CollocationProblem>({
  id: "chebyshev-collocation",
  name: "Chebyshev collocation",
  summary: "One polynomial in x and t; many digits where the solution is smooth",
  citation: "Sadri, Hosseini, Baleanu, Ahmadian and Salahshour (2021)",
  dimensions: [1],
  leastIntervals: 1,
  options: collocationOptions,
  resolution: { space: "degree", time: "timeDegree" },
  impliedSizes: ({ options }) => ({ time: options.degree }),
  degrees: ["degree", "timeDegree"],
  rates: () => ({ space: "spectral", time: "spectral" }),
  cost: collocationCost,
  load: async () => (await import("./chebyshev-collocation.ts")).chebyshevCollocation,
});

export const schemes = [chebyshevCollocation];
