// The pointwise work between transforms. kernels/fft.ts gives each formula.
import { add, ENTRY, Entry, im, mul, re, sub } from "./lanes";

export function rotate(to: usize, from: usize, stride: usize, factors: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, from += stride, factors += 16)
    Entry.setProduct(to, re(from), im(from), factors);
}

export function addRotated(to: usize, from: usize, factors: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, from += ENTRY, factors += 16)
    Entry.addProduct(to, re(from), im(from), factors);
}

export function weigh(to: usize, from: usize, weights: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, from += ENTRY, weights += 8) {
    const weight = v128.load64_splat(weights);
    Entry.set(to, mul(weight, re(from)), mul(weight, im(from)));
  }
}

export function pick(to: usize, from: usize, table: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, table += 16) {
    const entry = from + ENTRY * load<u32>(table);
    const weight = v128.load64_splat(table, 8);
    Entry.set(to, mul(weight, re(entry)), mul(weight, im(entry)));
  }
}

export function mix(to: usize, from: usize, table: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, table += 40) {
    const first = from + ENTRY * load<u32>(table),
      second = from + ENTRY * load<u32>(table, 4);
    Entry.setProduct(to, re(first), im(first), table + 8);
    Entry.addProduct(to, re(second), im(second), table + 24);
  }
}

export function filter(to: usize, from: usize, symbol: usize, count: usize): void {
  for (const end = to + count * 16; to < end; to += 16, from += 16, symbol += 8)
    v128.store(to, mul(v128.load(from), v128.load64_splat(symbol)));
}

export function filterComplex(to: usize, from: usize, symbol: usize, count: usize): void {
  const signs = f64x2(-1, 1);
  for (const end = to + count * 16; to < end; to += 16, from += 16, symbol += 16) {
    const z = v128.load(from);
    const turned = mul(signs, v128.shuffle<f64>(z, z, 1, 0));
    v128.store(to, add(mul(z, v128.load64_splat(symbol)), mul(turned, v128.load64_splat(symbol, 8))));
  }
}

export function addProduct(to: usize, a: usize, b: usize, count: usize): void {
  for (const end = to + (count >> 1) * 16; to < end; to += 16, a += 16, b += 16)
    v128.store(to, add(v128.load(to), mul(v128.load(a), v128.load(b))));
  if (count & 1) store<f64>(to, load<f64>(to) + load<f64>(a) * load<f64>(b));
}

export function addScaled(to: usize, from: usize, scale: f64, count: usize): void {
  const factor = f64x2.splat(scale);
  for (const end = to + (count >> 1) * 16; to < end; to += 16, from += 16)
    v128.store(to, add(v128.load(to), mul(factor, v128.load(from))));
  if (count & 1) store<f64>(to, load<f64>(to) + scale * load<f64>(from));
}

export function swapParts(to: usize, from: usize, count: usize): void {
  for (const end = to + count * ENTRY; to < end; to += ENTRY, from += ENTRY)
    Entry.set(to, im(from), re(from));
}

export function addFiltered(to: usize, from: usize, symbol: usize, scale: f64, count: usize): void {
  const factor = f64x2.splat(scale);
  for (const end = to + count * 16; to < end; to += 16, from += 16, symbol += 8)
    v128.store(to, add(v128.load(to), mul(v128.load(from), mul(factor, v128.load64_splat(symbol)))));
}

export function oscillate(
  u: usize,
  v: usize,
  cosines: usize,
  sines: usize,
  squares: usize,
  count: usize,
): void {
  for (let at: usize = 0; at < count * 8; at += 8, u += 16, v += 16) {
    const c = v128.load64_splat(cosines + at),
      s = v128.load64_splat(sines + at),
      place = v128.load(u),
      rate = v128.load(v);
    v128.store(u, add(mul(c, place), mul(s, rate)));
    v128.store(v, sub(mul(c, rate), mul(mul(s, v128.load64_splat(squares + at)), place)));
  }
}
