import { fillWeights, type GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { circulantShape } from "../../numerics/fourier/fast-length.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { MovingExpansion } from "./moving-expansion.ts";

/** One Grünwald term on a long line, as a few Toeplitz products by FFT: O(n log n) in place of O(n²). */
export class FourierTerm {
  private readonly term: GrunwaldTerm;
  private readonly expansion: MovingExpansion;
  /** The place of each inner node in the transform, which always starts at the term's own end. */
  private readonly places: Int32Array;

  constructor(term: GrunwaldTerm) {
    const size = term.order.length;
    const weights = new Float64Array(size + 2);
    const extent = [size + 2];
    this.term = term;
    this.places = new Int32Array(size).map((_, i) => (term.origin === "left" ? i + 2 : size + 1 - i));
    this.expansion = new MovingExpansion({
      shape: circulantShape(extent),
      extent,
      complexSymbols: true,
      places: this.places,
      // The symbol (1 − e^(−iθ))^order turns as well as grows, which a wider band allows for.
      band: [0.2 / size, 10],
      setSymbol(operator, order, index) {
        fillWeights(order, weights);
        operator.setStencil(index, (lag) => (lag < 0 ? 0 : weights[lag]));
      },
    });
  }

  expanding(): Progress {
    return this.expansion.expanding(this.term.order);
  }

  /**
   * out += ahead·Σ g_l·(u_(i+1−l) − u_(i−l)) + (ahead + here)·Σ g_l·u_(i−l), where `u` includes the end nodes.
   * Differencing first keeps a shifted sum from magnifying the error of the expansion.
   */
  add(u: Float64Array, out: Float64Array): void {
    const { ahead, here } = this.term;
    if (ahead.some((value) => value !== 0)) this.addSum(u, 1, out);
    if (here.some((value, i) => value !== -ahead[i])) this.addSum(u, 0, out);
  }

  private addSum(u: Float64Array, differenced: 0 | 1, out: Float64Array): void {
    const { term, places } = this;
    const operator = this.expansion.at(term.order);
    const { field } = operator;
    const last = u.length - 1;
    const mirrored = term.origin === "right";
    for (let k = 0, before = 0; k <= last; k++) {
      const value = u[mirrored ? last - k : k];
      field[k] = differenced ? value - before : before;
      before = value;
    }
    const sums = operator.apply();
    const { ahead, here } = term;
    for (let i = 0; i < out.length; i++)
      out[i] += (differenced ? ahead[i] : ahead[i] + here[i]) * sums[places[i]];
  }
}
