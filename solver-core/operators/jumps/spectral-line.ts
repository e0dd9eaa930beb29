import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import { Gmres } from "../../numerics/linear/krylov.ts";
import { complete, type Progress } from "../../numerics/linear/progress.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import { LONGEST_DIRECT_LINE } from "../../problem/line-cost.ts";
import { Dispersion, innerPoints, type DispersionInputs, type TermPair } from "./coefficients.ts";
import { DenseLineFactors, type MatrixShape } from "./dense-factors.ts";
import { GrunwaldLine } from "./grunwald-line.ts";
import type { Factors, LineOperator } from "./line-operator.ts";
import { MovingExpansion } from "./moving-expansion.ts";

/** Whoever asked for the factors iterates on them, so a few digits will do. */
const INNER_SOLVE = { tolerance: 1e-4, maxIterations: 2000 };

/**
 * −diffusion·(−δ²)^(order/2) and an advection: each row raises the three-point Laplacian to its own power,
 * through the sine series of u less the straight line between its ends.
 */
export class SpectralLine implements LineOperator {
  readonly size: number;
  readonly steady: boolean;
  readonly summary = "sine series by FFT";
  private readonly order: Field;
  private readonly diffusion: Field;
  private readonly advection: GrunwaldLine;
  /** The square roots (2/h)·sin(jπ/2m) of the eigenvalues of −δ², for j = 0..m. */
  private readonly wavenumbers: Float64Array;
  private readonly expansion: MovingExpansion;
  /** On a long line, the Riesz derivative stands in for this operator as a preconditioner. */
  private readonly riesz: GrunwaldLine | undefined;
  private sines: TrigTransform | undefined;
  private time = Number.NaN;

  constructor(
    axis: Axis,
    { order, diffusion }: DispersionInputs,
    advection: TermPair,
    long = axis.intervals - 1 > LONGEST_DIRECT_LINE,
  ) {
    const m = axis.intervals;
    const points = innerPoints(axis);
    const wavenumbers = Float64Array.from(
      { length: m + 1 },
      (_, j) => (2 / axis.spacing) * Math.sin((j * Math.PI) / (2 * m)),
    );
    this.size = m - 1;
    this.order = order.on(points);
    this.diffusion = diffusion.on(points);
    this.advection = new GrunwaldLine(axis, [advection]);
    this.steady = this.order.steady && this.diffusion.steady && advection.steady;
    this.wavenumbers = wavenumbers;
    this.riesz = long
      ? new GrunwaldLine(axis, [new Dispersion(axis, { order, diffusion }, "node"), advection], true)
      : undefined;
    const logs = wavenumbers.map(Math.log);
    this.expansion = new MovingExpansion({
      shape: [2 * m],
      places: Int32Array.from({ length: m - 1 }, (_, i) => i + 1),
      band: [wavenumbers[1], wavenumbers[m]],
      setSymbol({ symbols }, power, term) {
        for (let j = 1; j <= m; j++) symbols[term][j] = Math.exp(power * logs[j]);
      },
    });
  }

  update(t: number): void {
    this.time = t;
    this.advection.update(t);
  }

  *expanding(): Progress {
    yield* this.expansion.expanding(this.order.at(this.time));
    yield* this.advection.expanding();
  }

  apply(inner: Float64Array, left: number, right: number, out: Float64Array): void {
    const m = this.size + 1;
    const operator = this.expansion.at(this.order.at(this.time));
    const { field } = operator;
    // The Fourier series of the odd extension is the sine series.
    for (let i = 1; i < m; i++) {
      field[i] = inner[i - 1] - left - ((right - left) * i) / m;
      field[2 * m - i] = -field[i];
    }
    const powers = operator.apply();
    const diffusion = this.diffusion.at(this.time);
    this.advection.apply(inner, left, right, out);
    for (let i = 1; i < m; i++) out[i - 1] -= diffusion[i - 1] * powers[i];
  }

  factors(): Factors {
    if (this.riesz) return this.iterativeFactors(this.riesz);
    return new DenseLineFactors(this.size, (matrix) => this.assemble(matrix));
  }

  /** Row i of −L is the inverse sine transform of diffusion_i·λ_j^(α_i)·2·sin(ijπ/m). */
  private assemble(matrix: Float64Array): MatrixShape {
    const { size } = this;
    const m = size + 1;
    const [order, diffusion] = [this.order.at(this.time), this.diffusion.at(this.time)];
    const transform = (this.sines ??= new TrigTransform([size, size], ["dst1", undefined]));
    const sines = Float64Array.from({ length: 2 * m }, (_, k) => 2 * Math.sin((k * Math.PI) / m));
    const logs = this.wavenumbers.map(Math.log);
    const powers = new Float64Array(m);
    const { field } = transform;
    for (let i = 0; i < size; i++) {
      if (order[i] !== order[i - 1]) for (let j = 1; j < m; j++) powers[j] = Math.exp(order[i] * logs[j]);
      for (let j = 1; j < m; j++)
        field[i * size + j - 1] = diffusion[i] * powers[j] * sines[((i + 1) * j) % (2 * m)];
    }
    transform.inverse();
    matrix.set(field);
    this.advection.subtractFrom(matrix);
    return "full";
  }

  private iterativeFactors(riesz: GrunwaldLine): Factors {
    const nearby = riesz.factors();
    const gmres = new Gmres(this.size);
    const [shift, rhs] = [new Float64Array(this.size), new Float64Array(this.size)];
    const product = (x: Float64Array, out: Float64Array) => {
      this.apply(x, 0, 0, out);
      for (let i = 0; i < x.length; i++) out[i] = shift[i] * x[i] - out[i];
    };
    const precondition = (x: Float64Array, out: Float64Array) => {
      out.set(x);
      nearby.solve(out);
    };
    const options = { ...INNER_SOLVE, precondition };
    function* solving(x: Float64Array): Progress {
      rhs.set(x);
      // A trial that has left the numbers is for the caller to reject.
      if (rhs.every(Number.isFinite)) yield* gmres.solving(product, rhs, x.fill(0), options);
    }
    return {
      exact: false,
      cost: 1,
      factoring: (diagonal) => {
        shift.set(diagonal);
        riesz.update(this.time);
        return nearby.factoring(diagonal);
      },
      solve: (x) => complete(solving(x)),
      solving,
    };
  }
}
