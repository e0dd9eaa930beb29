import type { Field } from "../../problem/field.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";

/** The mean of a field's values at the two ends of a step. */
export class StepMean {
  private readonly field: Field;
  private readonly time: TimeAxis;
  private readonly mean: Float64Array;

  constructor(field: Field, time: TimeAxis) {
    this.field = field;
    this.time = time;
    this.mean = new Float64Array(field.steady ? 0 : field.size);
  }

  over({ n, t }: Step): Float64Array {
    const { field, mean } = this;
    if (field.steady) return field.at(t);
    // The field still holds the end of the step before, so only one end is evaluated.
    mean.set(field.at(this.time.at(n - 1)));
    const end = field.at(t);
    for (let i = 0; i < mean.length; i++) mean[i] = (mean[i] + end[i]) / 2;
    return mean;
  }
}
