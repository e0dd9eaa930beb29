import type { Field } from "../problem/field.ts";
import type { Input } from "../problem/input.ts";
import { indicesWhere, meshPoints, selectPoints } from "../problem/mesh.ts";
import type { Problem } from "../problem/problem.ts";
import type { Fields, Solution } from "../problem/steps.ts";

export interface Errors {
  readonly max: number;
  readonly l2: number;
  readonly maxOverTime: number;
  readonly l2OverTime: number;
}

interface Measured {
  readonly name: string;
  readonly exact: Field;
  readonly squaredError: ((t: number) => number) | undefined;
}

/** Follows a solution's distance from `exact`, level by level. */
export class ErrorMeter {
  errors: Errors = { max: 0, l2: 0, maxOverTime: 0, l2OverTime: 0 };
  private readonly solution: Solution;
  private readonly measured: Measured[];
  private readonly indices: Int32Array;
  private readonly size: number;
  /** The two parts of a complex field make one modulus. */
  private readonly modulus: Float64Array | undefined;
  /** Without a space axis the norms run over all levels, each weighted by this. */
  private readonly levelWeight: number | undefined;

  constructor(solution: Solution, exact: ReadonlyMap<string, Input>, { axes, time }: Problem) {
    const all = meshPoints(solution.mesh);
    const mask = solution.mesh.kind === "grid" ? solution.mesh.mask : undefined;
    this.solution = solution;
    this.size = all.size;
    this.indices = indicesWhere(all.size, (i) => mask?.[i] !== 0);
    const points = selectPoints(all, this.indices);
    this.measured = Array.from(exact, ([name, input]) => ({
      name,
      exact: input.on(points),
      squaredError: solution.squaredError?.(name, input),
    }));
    this.modulus =
      axes.length > 0 && exact.has("re") && exact.has("im") ? new Float64Array(points.size) : undefined;
    this.levelWeight = axes.length === 0 && time ? time.length / time.count : undefined;
  }

  measure(t: number): void {
    const { solution, indices, modulus, levelWeight, errors } = this;
    const volume = solution.mesh.kind === "grid" ? solution.mesh.cellVolume : 1 / this.size;
    let [max, squared] = [0, 0];
    modulus?.fill(0);
    for (const { name, exact, squaredError } of this.measured) {
      const [values, wanted] = [solution.fields[name], exact.at(t)];
      let sum = 0;
      for (let k = 0; k < indices.length; k++) {
        const gap = values[indices[k]] - wanted[k];
        sum += gap * gap;
        max = Math.max(max, modulus ? Math.sqrt((modulus[k] += gap * gap)) : Math.abs(gap));
      }
      squared += squaredError ? squaredError(t) : sum * (levelWeight ?? volume);
    }

    const maxOverTime = Math.max(max, errors.maxOverTime);
    const l2 = Math.sqrt(levelWeight === undefined ? squared : squared + errors.l2 ** 2);
    this.errors = {
      max: levelWeight === undefined ? max : maxOverTime,
      l2,
      maxOverTime,
      l2OverTime: Math.max(l2, errors.l2OverTime),
    };
  }

  /** The exact fields on the whole mesh. */
  exactAt(t: number): Fields {
    const entries = this.measured.map(({ name, exact }): [string, Float64Array] => {
      const whole = this.solution.fields[name].slice();
      exact.at(t).forEach((value, k) => (whole[this.indices[k]] = value));
      return [name, whole];
    });
    return Object.fromEntries(entries);
  }
}
