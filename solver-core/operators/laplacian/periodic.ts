import { LongtailError } from "../../errors.ts";
import { DenseKernel } from "../../kernels/dense.ts";
import { RealFft, type RealFftOptions } from "../../numerics/fourier/real-fft.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { extremes, mean } from "../../numerics/vector.ts";
import {
  DIRECT_POINTS,
  DIRECT_TERMS,
  TAYLOR_TERMS,
  type ExpansionChoice,
} from "../../problem/order-expansion.ts";
import type { Report } from "../../problem/report.ts";
import { distinctOrders, expandOrder, termsPhrase, type OrderExpansion } from "../order/expansion.ts";
import { LowRankOperator } from "../order/low-rank.ts";
import type { PeriodicBox } from "./periodic-box.ts";

/** (L u)_j = factor_j·Σ_k |k|^order_j·û_k·e^(ik·x_j), with the transform that it works on. */
export interface PeriodicLaplacian extends RealFft {
  /** L of the field with this spectrum, which is kept. `output` is one of `fields`. */
  applyToSpectrum(spectrum: Float64Array, output: Float64Array): Float64Array;
}

export interface PeriodicOptions extends Omit<RealFftOptions, "extent"> {
  /** 1 if left out. */
  readonly factors?: Float64Array;
}

export function* periodicLaplacian(
  box: PeriodicBox,
  orders: Float64Array,
  choice: ExpansionChoice,
  report: Report,
  options: PeriodicOptions = {},
): Progress<PeriodicLaplacian> {
  const terms = termsOf(box, orders, choice, report);
  if (terms) {
    const operator = new LowRankOperator(box.shape, terms.nodes.length, options);
    const { factors } = options;
    yield* operator.expanding(terms, (order, term) => {
      const row = operator.rows[term];
      operator.symbols[term].set(terms.symbol?.(term) ?? box.symbol(order));
      for (let i = 0; factors && i < row.length; i++) row[i] *= factors[i];
    });
    return operator;
  }

  if (orders.length > DIRECT_POINTS) {
    const reason = `direct takes at most ${DIRECT_POINTS} points where the order varies smoothly, but the grid has ${orders.length}. Use "chebyshev"`;
    throw new LongtailError("options.expansion", reason);
  }
  report.note("direct, dense matrix");
  const plain = new PlainSum(box, options);
  yield* plain.assembling(box, orders, options.factors);
  return plain;
}

interface Terms extends OrderExpansion {
  /** Where a term's symbol is not |k|^node. It is asked for each term in turn. */
  symbol?(term: number): Float64Array;
}

/** Nothing where the direct form needs a matrix. */
function termsOf(
  box: PeriodicBox,
  orders: Float64Array,
  choice: ExpansionChoice,
  report: Report,
): Terms | undefined {
  const expansion =
    choice.expansion === "chebyshev"
      ? expandOrder(orders, box.band, choice)
      : distinctOrders(orders, choice.expansion === "direct" ? DIRECT_TERMS : 1);
  if (expansion) report.note(termsPhrase("FFT", expansion.nodes.length));
  else if (choice.expansion === "taylor")
    return taylorTerms(box, orders, choice.terms ?? TAYLOR_TERMS, report);
  return expansion;
}

/** |k|^α = |k|^α₀·Σ_m (α − α₀)^m·(ln|k|)^m/m!, about the mean order α₀. */
function taylorTerms(box: PeriodicBox, orders: Float64Array, terms: number, report: Report): Terms {
  const centre = mean(orders);
  const reach = Math.max(...extremes(orders).map((order) => Math.abs(order - centre)));
  const exponent = reach * Math.max(...box.band.map((k) => Math.abs(Math.log(k))));
  let firstDropped = 1;
  for (let m = 1; m <= terms; m++) firstDropped *= exponent / m;
  if (firstDropped > 0.01) {
    const reason = `${terms} Taylor terms are too few for this range of orders, so some wavelengths travel at the wrong speed. Take more, or the expansion "chebyshev"`;
    report.warn("short series", { key: "options.terms", reason });
  }
  report.note(termsPhrase("FFT, Taylor series", terms));

  const symbol = box.symbol(centre);
  const logarithms = box.wavenumbers.map((k) => (k > 0 ? Math.log(k) : 0));
  return {
    nodes: new Float64Array(terms).fill(centre),
    row: (m, out) => out.set(orders.map((order) => (order - centre) ** m)),
    symbol(m) {
      for (let mode = 0; m > 0 && mode < symbol.length; mode++) symbol[mode] *= logarithms[mode] / m;
      return symbol;
    },
  };
}

/** The operator as a matrix: row j is the convolution of order_j, centred on point j. */
class PlainSum extends RealFft implements PeriodicLaplacian {
  private readonly dense: DenseKernel<"matrix" | "u" | "image">;

  constructor({ shape }: PeriodicBox, options: RealFftOptions) {
    super(shape, options);
    this.dense = new DenseKernel({ matrix: this.points ** 2, u: this.points, image: this.points });
  }

  *assembling(box: PeriodicBox, orders: Float64Array, factors: Float64Array | undefined): Progress {
    const { points, field, spectrum } = this;
    const [nx, ny = 1, nz = 1] = this.shape;
    const { matrix } = this.dense.arrays;
    for (let j = 0, entry = 0; j < points; j++) {
      box.symbol(orders[j]).forEach((value, mode) => (spectrum[2 * mode] = (factors?.[j] ?? 1) * value));
      this.inverse();
      const [x0, y0, z0] = [j % nx, Math.floor(j / nx) % ny, Math.floor(j / (nx * ny))];
      for (let z = 0; z < nz; z++)
        for (let y = 0; y < ny; y++) {
          const line = nx * (((y0 - y + ny) % ny) + ny * ((z0 - z + nz) % nz));
          for (let x = 0; x < nx; x++) matrix[entry++] = field[line + ((x0 - x + nx) % nx)];
        }
      if (j % 16 === 0) yield j / points;
    }
  }

  applyToSpectrum(spectrum: Float64Array, output: Float64Array): Float64Array {
    const { matrix, u, image } = this.dense.arrays;
    this.inverse(spectrum, output);
    u.set(output);
    this.dense.multiplyVector(image, matrix, u, this.points, this.points);
    output.set(image);
    return output;
  }
}
