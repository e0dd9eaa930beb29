import type { Points } from "../../formula/types.ts";
import { polylineAt } from "../../numerics/polyline.ts";
import type { Axis } from "../../problem/axis.ts";
import { gridMesh, meshPoints } from "../../problem/mesh.ts";
import type { Boundary } from "../../problem/problem.ts";
import type { SeriesSource } from "../../problem/scenario.ts";
import type { Level, Solution } from "../../problem/steps.ts";
import type { DeadZone } from "./inputs.ts";
import { MassBalance, plainWorkspace, type Workspace } from "./mass-balance.ts";
import { sampleInputs, type Samples } from "./samples.ts";

/** a·u + b·∂u/∂n = value(t) at one end. */
export interface End {
  readonly node: number;
  readonly a: number;
  readonly b: number;
  value(t: number): number;
}

function endOf({ a, b, value }: Boundary, axis: Axis, node: number, series?: Readonly<SeriesSource>): End {
  const field = value.on({ size: 1, coordinates: { x: Float64Array.of(axis.at(node)) } });
  if (!series) return { node, a, b, value: (t) => field.valueAt(t) };
  const [times, values] = [0, 1].map((k) => Float64Array.from(series, (pair) => pair[k]));
  return { node, a, b, value: (t) => field.valueAt(t) + polylineAt(times, values, t) };
}

interface Extras {
  readonly workspace?: Workspace;
  /** In place of interpolation between the nodes. */
  readonly probe?: Solution["probe"];
}

/** What all the schemes share: both fields at the nodes, the two ends, the probes and the mass balance. */
export class River {
  readonly size: number;
  readonly u: Float64Array;
  readonly s: Float64Array;
  readonly ends: readonly [End, End];
  readonly samples: Samples;
  private readonly balance: MassBalance;
  private readonly solution: Solution;

  constructor(problem: DeadZone, { workspace: given, probe }: Extras = {}) {
    const { axes, boundary, inputs, time, probes } = problem;
    const [axis] = axes;
    const mesh = gridMesh(axes);
    const points: Points = meshPoints(mesh);
    this.size = points.size;
    const workspace = given ?? plainWorkspace(this.size);
    this.u = workspace.arrays.u;
    this.s = workspace.arrays.s;
    this.u.set(inputs.initial.on(points).at(time.start));
    this.s.set(inputs.initialStorage.on(points).at(time.start));
    this.ends = [
      endOf(boundary.left, axis, 0, inputs.inflowSeries),
      endOf(boundary.right, axis, axis.intervals),
    ];
    this.samples = sampleInputs(problem, points);
    this.balance = new MassBalance(axis, this.samples, workspace);

    const positions = probes.map(({ x }) => (x! - axis.start) / axis.spacing);
    const between = (index: number, field: string): number => {
      const values = field === "u" ? this.u : this.s;
      const i = Math.min(Math.floor(positions[index]), axis.intervals - 1);
      return values[i] + (positions[index] - i) * (values[i + 1] - values[i]);
    };
    this.solution = {
      mesh,
      fields: { u: this.u, storage: this.s },
      probe: probe ?? between,
      totals: () => this.balance.totals(),
    };
  }

  /** Writes the value of each of these ends that is of Dirichlet type. */
  impose(t: number, target: Float64Array, ends: readonly End[] = this.ends): void {
    for (const end of ends) if (end.b === 0) target[end.node] = end.value(t) / end.a;
  }

  /** Takes `u` and `s` as the state at time t. Call it once for every level. */
  level(t: number): Level {
    this.balance.record(t);
    return { t, solution: this.solution };
  }
}
