// One step on u′ = −A·u + λu multiplies u by G(x, z), where x = τλ is complex and z = τA ≥ 0. It is stable where |G| ≤ 1.
import { C, F0_ONCE, F0_TWICE, FA_TWICE, Q1, Q2, W0, W1, W2 } from "./calahan.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** G is a polynomial in x with real coefficients, from the constant term up. */
function polynomial(coefficients: readonly number[], x: Complex): Complex {
  return coefficients.reduceRight(
    ({ re, im }, coefficient) => ({ re: re * x.re - im * x.im + coefficient, im: re * x.im + im * x.re }),
    { re: 0, im: 0 },
  );
}

const decay = (z: number) => W0 + W1 / (z + C) + W2 / (z + C) ** 2;
const gain = (z: number) => Q1 / (z + C) + Q2 / (z + C) ** 2;

export function calahanAmplification(x: Complex, z: number): Complex {
  const [once, twice] = [1 / (z + C), 1 / (z + C) ** 2];
  // The stages a and b, as polynomials in x.
  const a = [decay(z / 2), gain(z / 2) / 2, 0];
  const b = [decay(z), gain(z) * (2 * a[0] - 1), 2 * gain(z) * a[1]];
  const forcing = b.map((_, k) => FA_TWICE * twice * a[k] + (once - twice) * b[k]);
  forcing[0] += F0_ONCE * once + F0_TWICE * twice;
  return polynomial([decay(z), ...forcing], x);
}

export function crankNicolsonAmplification(x: Complex, z: number): Complex {
  return polynomial([(2 - z) / (2 + z), 4 / (2 + z) ** 2, 2 / (2 + z) ** 2], x);
}
