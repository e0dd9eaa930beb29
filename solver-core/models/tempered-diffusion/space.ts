import type { Points } from "../../formula/types.ts";
import { DenseKernel } from "../../kernels/dense.ts";
import { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { WaveletBasis } from "../../operators/wavelet/basis.ts";
import { waveletOutput } from "../../operators/wavelet/output.ts";
import { WaveletSamples } from "../../operators/wavelet/samples.ts";
import { warnOfWideCells } from "../../operators/wavelet/wide-cells.ts";
import { meshPoints } from "../../problem/mesh.ts";
import type { Solution } from "../../problem/steps.ts";
import type { SpaceProblem } from "./schemes.ts";

/** The wavelet basis along x, and the matrices that take its unknowns to values at the collocation points. */
export class Space {
  /** The number of unknowns: the collocation points, and one more for each end. */
  readonly size: number;
  readonly points: Points;
  readonly atPoints: WaveletSamples;
  /** The matrices of u, D^spaceOrder u and D^advectionOrder u, and room for their products. */
  readonly arrays: Readonly<
    Record<"value" | "jump" | "drift" | "unknowns" | "jumps" | "drifts", Float64Array>
  >;
  /** The rows of the left and right conditions. */
  readonly walls: readonly Float64Array[];
  private readonly problem: SpaceProblem;
  private readonly basis: WaveletBasis;
  private readonly kernel: DenseKernel<keyof Space["arrays"]>;

  constructor(problem: SpaceProblem) {
    const { axes, inputs, options, boundary, report } = problem;
    const tempering = inputs.spaceTempering.valueAt({});
    const basis = new WaveletBasis({ ...options, length: axes[0].length, tempering, depth: 2 });
    warnOfWideCells(basis, "options.cells", report);
    const [size, count] = [basis.size, basis.points.length];
    this.problem = problem;
    this.basis = basis;
    this.size = size;
    this.points = { size: count, coordinates: { x: basis.points.map((z) => axes[0].start + z) } };
    this.atPoints = new WaveletSamples(basis, basis.points);
    const entries = count * size;
    this.kernel = new DenseKernel({
      value: entries,
      jump: entries,
      drift: entries,
      unknowns: size,
      jumps: count,
      drifts: count,
    });
    this.arrays = this.kernel.arrays;
    this.walls = [basis.boundaryRow(boundary.left, "left"), basis.boundaryRow(boundary.right, "right")];
  }

  *assembling(): Progress {
    const { basis, size, points, arrays } = this;
    const { inputs, time } = this.problem;
    const spaceOrder = inputs.spaceOrder.on(points).at(time.start);
    const advectionOrder = inputs.advectionOrder.on(points).at(time.start);
    for (let i = 0; i < points.size; i++) {
      const z = basis.points[i];
      basis.addValue(1, z, arrays.value.subarray(i * size));
      basis.addDerivative(1, spaceOrder[i], z, arrays.jump.subarray(i * size));
      if (!inputs.velocity.zero)
        basis.addDerivative(1, advectionOrder[i], z, arrays.drift.subarray(i * size));
      yield i / points.size;
    }
  }

  /** Fills `arrays.jumps` and `arrays.drifts` with the two derivatives at the collocation points. */
  differentiate(unknowns: Float64Array): void {
    const { kernel, arrays, points, size } = this;
    arrays.unknowns.set(unknowns);
    kernel.multiplyVector(arrays.jumps, arrays.jump, arrays.unknowns, points.size, size);
    if (this.problem.inputs.velocity.zero) return;
    kernel.multiplyVector(arrays.drifts, arrays.drift, arrays.unknowns, points.size, size);
  }

  /** Writes the unknowns that match `initial` at the collocation points and at both ends. */
  *interpolatingInitial(unknowns: Float64Array): Progress {
    const { basis, size, points } = this;
    const { axes, inputs, time } = this.problem;
    const lu = new EquilibratedLu(size);
    lu.matrix.set(this.arrays.value);
    basis.addValue(1, 0, lu.matrix.subarray((size - 2) * size));
    basis.addValue(1, axes[0].length, lu.matrix.subarray((size - 1) * size));
    yield* lu.factoring();
    unknowns.set(inputs.initial.on(points).at(time.start));
    unknowns[size - 2] = inputs.initial.valueAt({ x: axes[0].start, t: time.start });
    unknowns[size - 1] = inputs.initial.valueAt({ x: axes[0].end, t: time.start });
    lu.solve(unknowns);
  }

  /** `present` gives the unknowns of the level last yielded. At the first it gives none, and `initial` is reported. */
  solution(present: () => Float64Array | undefined): Solution {
    const { axes, inputs, options, time, probes } = this.problem;
    const { mesh, samples } = waveletOutput(this.basis, axes[0], options.sampling);
    const u = inputs.initial.on(meshPoints(mesh)).at(time.start).slice();
    const distances = Float64Array.from(probes, ({ x }) => x! - axes[0].start);
    const [atProbes, probed] = [new WaveletSamples(this.basis, distances), new Float64Array(probes.length)];
    return {
      mesh,
      fields: { u },
      refresh() {
        const unknowns = present();
        if (unknowns) samples.evaluate(unknowns, u);
      },
      probe(index) {
        const unknowns = present();
        if (!unknowns) return inputs.initial.valueAt({ ...probes[index], t: time.start });
        atProbes.evaluate(unknowns, probed);
        return probed[index];
      },
    };
  }
}
