import { DenseKernel } from "../../kernels/dense.ts";
import { type TrigKind, TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import { stridesOf } from "./box-matrix.ts";

/** Eigenvectors cost their number of operations at each point: past this many, a sparse LU is quicker. */
export const MOST_EIGENVECTORS = 600;

/** Modes along one axis, in which its mass and stiffness matrices are both diagonal. */
export interface AxisModes {
  /** A sine or cosine transform, or eigenvectors, one a row. */
  readonly transform: TrigKind | Float64Array;
  readonly mass: Float64Array;
  readonly stiffness: Float64Array;
}

/** The diagonals of M⊗M⊗M and of K⊗M⊗M + M⊗K⊗M + M⊗M⊗K over all the modes of some axes. */
export function productSpectrum(axes: readonly AxisModes[]): Omit<AxisModes, "transform"> {
  let [mass, stiffness] = [Float64Array.of(1), Float64Array.of(0)];
  for (const axis of axes) {
    const [innerMass, innerStiffness, inner] = [mass, stiffness, mass.length];
    mass = new Float64Array(inner * axis.mass.length);
    stiffness = new Float64Array(mass.length);
    for (let k = 0, at = 0; k < axis.mass.length; k++)
      for (let i = 0; i < inner; i++, at++) {
        mass[at] = innerMass[i] * axis.mass[k];
        stiffness[at] = innerStiffness[i] * axis.mass[k] + innerMass[i] * axis.stiffness[k];
      }
  }
  return { mass, stiffness };
}

type Sweep = (inverse: boolean) => void;

const TRANSPOSE_A = { transposeA: true };
const TRANSPOSE_B = { transposeB: true };

/** Takes `field` in place from a right-hand side to its modes, and from modes to values, along some axes of a box. */
export class BoxModes {
  readonly field: Float64Array;
  readonly summary: string;
  private readonly trig: TrigTransform | undefined;
  private readonly sweeps: Sweep[] = [];
  private readonly halfCells: { stride: number; block: number }[] = [];

  /** An axis without modes is left alone. */
  constructor(counts: readonly number[], axes: readonly (AxisModes | undefined)[]) {
    const strides = stridesOf(counts);
    const kinds = axes.map((axis) => (typeof axis?.transform === "string" ? axis.transform : undefined));
    this.trig = kinds.some(Boolean) ? new TrigTransform(counts, kinds) : undefined;
    this.field = this.trig?.field ?? new Float64Array(strides[counts.length]);
    axes.forEach((axis, k) => {
      if (axis?.transform === "dct1") this.halfCells.push({ stride: strides[k], block: strides[k + 1] });
      if (axis?.transform instanceof Float64Array)
        this.sweeps.push(denseSweep(this.field, axis.transform, counts[k], strides[k]));
    });
    this.summary = this.sweeps.length > 0 ? "eigenvectors of each axis" : "sine and cosine transforms";
  }

  forward(): void {
    const { field } = this;
    // The end rows of a grid with nodes on its walls belong to half cells. Doubled, they have cosines for modes.
    for (const { stride, block } of this.halfCells)
      for (let start = 0; start < field.length; start += block)
        for (let i = start; i < start + stride; i++) {
          field[i] *= 2;
          field[i + block - stride] *= 2;
        }
    this.trig?.forward();
    for (const sweep of this.sweeps) sweep(false);
  }

  inverse(): void {
    this.trig?.inverse();
    for (const sweep of this.sweeps) sweep(true);
  }
}

function denseSweep(field: Float64Array, eigenvectors: Float64Array, count: number, stride: number): Sweep {
  const kernel = new DenseKernel({ vectors: eigenvectors.length, from: field.length, to: field.length });
  const { vectors, from, to } = kernel.arrays;
  vectors.set(eigenvectors);
  const block = count * stride;
  const slabs = Array.from({ length: stride === 1 ? 0 : field.length / block }, (_, k) => ({
    source: from.subarray(k * block),
    target: to.subarray(k * block),
  }));
  return (inverse) => {
    from.set(field);
    if (stride === 1)
      kernel.multiply(
        to,
        from,
        vectors,
        field.length / count,
        count,
        count,
        inverse ? undefined : TRANSPOSE_B,
      );
    for (const { source, target } of slabs)
      kernel.multiply(target, vectors, source, count, stride, count, inverse ? TRANSPOSE_A : undefined);
    field.set(to);
  };
}
