/**
 * 1/Γ(2−a) for an order in [0, 1], to rounding and exact at both ends. It is wanted at every point and step, where
 * the general gamma function would cost more than the whole memory sum. The polynomial is a Chebyshev fit.
 */
export function inverseGamma(order: number): number {
  const z = order - 0.5;
  const w = z * z;
  const even =
    0.5135166683820503 +
    w *
      (-0.05255106857397921 +
        w *
          (-0.006336833304923994 +
            w *
              (0.0011042580831499755 +
                w * (-2.588862672911073e-5 + w * (-2.1341211068273184e-6 + w * 9.01276868758033e-8)))));
  const odd =
    0.1646981057811324 +
    w *
      (-0.04161568105120782 +
        w *
          (0.002157953269256171 +
            w *
              (0.000148887308180788 +
                w * (-1.3881269473509407e-5 + w * (6.22845254166883e-8 + w * 1.6796002705931017e-8)))));
  return 1 + order * (1 - order) * (even + z * odd);
}
