/**
 * A step of independent modes, two at a time: Δ = (gain·forcing − load − p·rate·a)/(d + part·p·rate), then a += Δ.
 * Pointers are in bytes.
 */
export function step(
  size: usize,
  rates: usize,
  gains: usize,
  forcing: usize,
  loads: usize,
  amplitudes: usize,
  increment: usize,
  d: f64,
  p: f64,
  part: f64,
): void {
  const diagonal = f64x2.splat(d);
  const diffusion = f64x2.splat(p);
  const share = f64x2.splat(part);
  // A mode that dies away would sink into the subnormal numbers, which are very slow on x86.
  const floor = f64x2.splat(1e-250);
  for (let at: usize = 0; at < size << 3; at += 16) {
    const rate = f64x2.mul(diffusion, v128.load(rates + at));
    const amplitude = v128.load(amplitudes + at);
    const known = f64x2.sub(f64x2.mul(v128.load(gains + at), v128.load(forcing + at)), v128.load(loads + at));
    const change = f64x2.div(
      f64x2.sub(known, f64x2.mul(rate, amplitude)),
      f64x2.add(diagonal, f64x2.mul(share, rate)),
    );
    const next = f64x2.add(amplitude, change);
    v128.store(increment + at, change);
    v128.store(amplitudes + at, v128.andnot(next, f64x2.lt(f64x2.abs(next), floor)));
  }
}
