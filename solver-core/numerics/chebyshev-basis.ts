/** The Lagrange polynomials on the Chebyshev points inside an interval. */
export class ChebyshevBasis {
  /** Falling. */
  readonly nodes: Float64Array;
  private readonly weights: Float64Array;

  constructor(count: number, from: number, to: number) {
    this.nodes = new Float64Array(count);
    this.weights = new Float64Array(count);
    for (let j = 0; j < count; j++) {
      const angle = (Math.PI * (j + 0.5)) / count;
      this.nodes[j] = (from + to) / 2 + ((to - from) / 2) * Math.cos(angle);
      this.weights[j] = (j % 2 ? -1 : 1) * Math.sin(angle);
    }
  }

  /** Writes the value of each polynomial at x to the start of `out`, by the barycentric formula. */
  evaluate(x: number, out: Float64Array): void {
    const { nodes, weights } = this;
    if (nodes.length === 1) {
      out[0] = 1;
      return;
    }
    let sum = 0;
    for (let j = 0; j < nodes.length; j++) {
      if (x === nodes[j]) {
        out.fill(0, 0, nodes.length)[j] = 1;
        return;
      }
      sum += out[j] = weights[j] / (x - nodes[j]);
    }
    for (let j = 0, inverse = 1 / sum; j < nodes.length; j++) out[j] *= inverse;
  }
}
