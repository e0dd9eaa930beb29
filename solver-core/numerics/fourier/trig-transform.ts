import { FftKernel } from "../../kernels/fft.ts";
import { checkShape, Lines, pointCount, type Shape } from "./lines.ts";
import { parts } from "./real-fft.ts";
import { INVERSE_KIND, type Recipe, recipe, type Stage, type TrigKind } from "./trig-recipes.ts";

export type { TrigKind };

type Sweep = (array: number) => void;

/** Sine and cosine transforms in place, along any axes of an array, with their true inverses. */
export class TrigTransform {
  readonly fields: readonly Float64Array[];
  /** The first of `fields`. */
  readonly field: Float64Array;
  private readonly kernel: FftKernel;
  private readonly shape: Shape;
  private readonly forwardSweeps: Sweep[] = [];
  private readonly inverseSweeps: Sweep[] = [];

  /** `kinds` is one kind for all axes, or one for each: `undefined` leaves an axis alone. */
  constructor(shape: Shape, kinds: TrigKind | readonly (TrigKind | undefined)[], fields = 1) {
    checkShape(shape);
    const plans = shape.flatMap((length, axis) => {
      const kind = typeof kinds === "string" ? kinds : kinds[axis];
      if (!kind) return [];
      const forward = recipe(kind, length);
      return [
        {
          axis,
          forward,
          inverse: INVERSE_KIND[kind] === kind ? forward : recipe(INVERSE_KIND[kind], length),
        },
      ];
    });
    const stages = [...new Set(plans.flatMap(({ forward, inverse }) => [forward, inverse]))].flatMap(
      ({ before, after }) => [before, after],
    );
    this.shape = shape;
    this.kernel = new FftKernel(
      plans.map(({ forward }) => forward.length),
      {
        fields: fields * pointCount(shape),
        ...Object.fromEntries(stages.map(({ table }, index) => [`stage${index}`, table.length])),
      },
    );
    this.fields = parts(this.kernel.arrays.fields, pointCount(shape));
    this.field = this.fields[0];

    const place = (stage: Stage) => {
      const table = this.kernel.arrays[`stage${stages.indexOf(stage)}`];
      table.set(stage.table);
      return table.byteOffset;
    };
    for (const { axis, forward, inverse } of plans) {
      this.forwardSweeps.push(this.sweep(axis, forward, 1, place));
      this.inverseSweeps.push(this.sweep(axis, inverse, 1 / inverse.gain, place));
    }
  }

  forward(field = this.field): void {
    const array = this.kernel.pointer(field, this.field.length);
    for (const sweep of this.forwardSweeps) sweep(array);
  }

  inverse(field = this.field): void {
    const array = this.kernel.pointer(field, this.field.length);
    for (const sweep of this.inverseSweeps) sweep(array);
  }

  private sweep(
    axis: number,
    { length, before, after }: Recipe,
    scale: number,
    place: (stage: Stage) => number,
  ): Sweep {
    const { kernel } = this;
    const points = this.shape[axis];
    const lines = Lines.along(this.shape, axis, 8);
    const transform = kernel.transformOf(length);
    const [prepare, finish] = [kernel.routines[before.routine], kernel.routines[after.routine]];
    const [beforeTable, afterTable] = [place(before), place(after)];
    const loaded = kernel.other(kernel.bundle);
    return (array) => {
      for (let line = 0; line < lines.count; line += 4) {
        lines.load(kernel, loaded, array, line, points);
        prepare(kernel.bundle, loaded, beforeTable, length);
        const transformed = transform();
        const result = kernel.other(transformed);
        finish(result, transformed, afterTable, points);
        lines.store(kernel, result, array, line, points, scale);
      }
    };
  }
}
