import { fastLineLength } from "./fast-length.ts";
import { RealFft } from "./real-fft.ts";

/** Up to this many products, the sum itself is quicker than planning a transform. */
const MOST_DIRECT_PRODUCTS = 200_000;

/** The linear convolution c_n = Σ_k a_k·b_(n−k), of length a + b − 1. */
export function convolve(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  if (a.length === 0 || b.length === 0) return new Float64Array(0);
  const length = a.length + b.length - 1;
  if (a.length * b.length > MOST_DIRECT_PRODUCTS) return convolver(a, b.length)(b).slice();
  const result = new Float64Array(length);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  return result;
}

/** Convolves `a` with any number of sequences of one length. Each call overwrites the last result. */
export function convolver(a: ArrayLike<number>, otherLength: number): (b: ArrayLike<number>) => Float64Array {
  const length = a.length + otherLength - 1;
  const fft = new RealFft([fastLineLength(length)], { fields: 2, spectra: 2 });
  const [product, fixed] = fft.spectra;
  const transform = (values: ArrayLike<number>, spectrum: Float64Array) => {
    fft.fields[1].fill(0).set(values);
    fft.forward(fft.fields[1], spectrum);
  };
  transform(a, fixed);
  return (b) => {
    transform(b, product);
    for (let k = 0; k < product.length; k += 2) {
      const re = product[k] * fixed[k] - product[k + 1] * fixed[k + 1];
      product[k + 1] = product[k] * fixed[k + 1] + product[k + 1] * fixed[k];
      product[k] = re;
    }
    fft.inverse();
    return fft.field.subarray(0, length);
  };
}
