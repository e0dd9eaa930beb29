// The rows of kernels/compact-rows.ts, two at a time. Pointers are in bytes.

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** Ψ = (known + reaction − lead·u)·inverse and Q = (slope − lead)·inverse. The seven arrays lie `gap` apart. */
export function formPsi(u: usize, gap: usize, size: usize, inverse: f64): void {
  const scale = f64x2.splat(inverse);
  for (const end = u + 8 * size; u < end; u += 16) {
    const lead = v128.load(u + 3 * gap);
    const forcing = add(v128.load(u + 4 * gap), v128.load(u + 5 * gap));
    v128.store(u + gap, mul(sub(forcing, mul(lead, v128.load(u))), scale));
    v128.store(u + 2 * gap, mul(sub(v128.load(u + 6 * gap), lead), scale));
  }
}

/** Reads u, Ψ and Q from the node before the first. Writes the three bands and minus the residual, `gap` apart. */
export function linearise(u: usize, out: usize, gap: usize, size: usize, ratio: f64, h: f64): void {
  const half = f64x2.splat(0.5);
  const twelfth = f64x2.splat(1.0 / 12);
  const middle = f64x2.splat(10.0 / 12);
  const perH = f64x2.splat(ratio / h);
  const quarter = f64x2.splat(ratio / h / 4);
  const squared = f64x2.splat((ratio * ratio) / 12);
  const skew = f64x2.splat((ratio * h) / 24);
  const stiffness = f64x2.splat(1 / (h * h));
  for (const end = u + 8 * size; u < end; u += 16, out += 16) {
    const psi = u + gap;
    const slope = psi + gap;
    const here = v128.load(u, 8);
    const p = mul(sub(v128.load(u, 16), v128.load(u)), half);
    const q = add(sub(v128.load(u, 16), add(here, here)), v128.load(u));
    const pull = mul(squared, here);
    const a = sub(sub(mul(quarter, p), stiffness), mul(pull, here));
    const b = sub(mul(add(mul(quarter, q), mul(perH, here)), half), mul(pull, p));
    const kappa = mul(skew, here);
    const carried = mul(sub(perH, mul(squared, p)), p);
    const rise = sub(v128.load(psi, 16), v128.load(psi));
    const mean = add(mul(add(v128.load(psi), v128.load(psi, 16)), twelfth), mul(middle, v128.load(psi, 8)));
    const bend = add(a, mul(pull, q));
    const own = sub(mul(skew, rise), mul(middle, v128.load(slope, 8)));
    v128.store(out, sub(sub(a, b), mul(add(twelfth, kappa), v128.load(slope))));
    v128.store(out + gap, add(sub(carried, add(bend, bend)), own));
    v128.store(out + 2 * gap, sub(add(a, b), mul(sub(twelfth, kappa), v128.load(slope, 16))));
    v128.store(out + 3 * gap, sub(sub(mean, mul(kappa, rise)), add(mul(a, q), mul(carried, here))));
  }
}
