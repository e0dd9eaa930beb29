import { LongtailError } from "../errors.ts";
import type { Point } from "../problem/scenario.ts";
import type { Fields, Solution } from "../problem/steps.ts";
import { interpolate, stencilAt, type Stencil } from "./interpolation.ts";

/** The fields at one point, at every time level. */
export interface ProbeRecord {
  readonly at: Point;
  readonly t: Float64Array;
  readonly fields: Fields;
}

export class Recorder {
  private readonly at: Point;
  private readonly index: number | undefined;
  private readonly solution: Solution;
  private readonly names: string[];
  private readonly fields: Float64Array[];
  private readonly stencil: Stencil;
  /** The times, then each field. */
  private columns: Float64Array[];
  private count = 0;

  /** `index` is the number of the scenario's probe, if this is one. */
  constructor(solution: Solution, at: Point, levels: number, index?: number) {
    const stencil = stencilAt(solution.mesh, at);
    if (!stencil) throw new LongtailError(`probes.${index}`, "lies outside the region of the problem");
    this.at = at;
    this.index = index;
    this.solution = solution;
    this.stencil = stencil;
    this.names = Object.keys(solution.fields);
    this.fields = Object.values(solution.fields);
    this.columns = Array.from({ length: this.names.length + 1 }, () => new Float64Array(levels));
  }

  add(t: number): void {
    if (this.count === this.columns[0].length) this.grow();
    const { solution, names, columns, count, index } = this;
    columns[0][count] = t;
    for (let k = 0; k < names.length; k++) {
      columns[k + 1][count] =
        solution.probe && index !== undefined
          ? solution.probe(index, names[k])
          : interpolate(this.stencil, this.fields[k]);
    }
    this.count++;
  }

  /** Several levels at once: the times, then each field. */
  append(columns: readonly Float64Array[]): void {
    const { length } = columns[0];
    while (this.count + length > this.columns[0].length) this.grow();
    columns.forEach((column, k) => this.columns[k].set(column, this.count));
    this.count += length;
  }

  /** Views of what is recorded so far. */
  get record(): ProbeRecord {
    const [t, ...values] = this.columns.map((column) => column.subarray(0, this.count));
    return { at: this.at, t, fields: Object.fromEntries(this.names.map((name, k) => [name, values[k]])) };
  }

  private grow(): void {
    this.columns = this.columns.map((column) => {
      const longer = new Float64Array(2 * column.length);
      longer.set(column);
      return longer;
    });
  }
}
