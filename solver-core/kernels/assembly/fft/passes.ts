import { add, ENTRY, Entry, im, mul, re, sub } from "./lanes";

/**
 * Each butterfly reads entries `gap` apart from x and writes entries `step` apart to y. If `turn` is set,
 * output k is multiplied by the twiddle k − 1 at w. The flag is a constant once inlined.
 */
class Butterfly {
  @inline static put(y: usize, step: usize, k: usize, w: usize, turn: bool, r: v128, i: v128): void {
    if (turn) Entry.setProduct(y + k * step, r, i, w + 16 * (k - 1));
    else Entry.set(y + k * step, r, i);
  }

  @inline static two(x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    const ar = re(x),
      ai = im(x),
      br = re(x + gap),
      bi = im(x + gap);
    Entry.set(y, add(ar, br), add(ai, bi));
    Butterfly.put(y, step, 1, w, turn, sub(ar, br), sub(ai, bi));
  }

  @inline static three(x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    const half = f64x2.splat(0.5),
      sine = f64x2.splat(0.8660254037844386);
    const ar = re(x),
      ai = im(x),
      br = re(x + gap),
      bi = im(x + gap),
      cr = re(x + 2 * gap),
      ci = im(x + 2 * gap);
    const sr = add(br, cr),
      si = add(bi, ci),
      dr = mul(sine, sub(br, cr)),
      di = mul(sine, sub(bi, ci));
    const mr = sub(ar, mul(half, sr)),
      mi = sub(ai, mul(half, si));
    Entry.set(y, add(ar, sr), add(ai, si));
    Butterfly.put(y, step, 1, w, turn, add(mr, di), sub(mi, dr));
    Butterfly.put(y, step, 2, w, turn, sub(mr, di), add(mi, dr));
  }

  @inline static four(x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    const x1 = x + gap,
      x2 = x1 + gap,
      x3 = x2 + gap;
    const r0 = re(x),
      i0 = im(x),
      r1 = re(x1),
      i1 = im(x1),
      r2 = re(x2),
      i2 = im(x2),
      r3 = re(x3),
      i3 = im(x3);
    const ar = add(r0, r2),
      ai = add(i0, i2),
      br = sub(r0, r2),
      bi = sub(i0, i2);
    const cr = add(r1, r3),
      ci = add(i1, i3),
      dr = sub(r1, r3),
      di = sub(i1, i3);
    Entry.set(y, add(ar, cr), add(ai, ci));
    Butterfly.put(y, step, 2, w, turn, sub(ar, cr), sub(ai, ci));
    Butterfly.put(y, step, 1, w, turn, add(br, di), sub(bi, dr));
    Butterfly.put(y, step, 3, w, turn, sub(br, di), add(bi, dr));
  }

  @inline static five(x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    const cos1 = f64x2.splat(0.30901699437494745),
      cos2 = f64x2.splat(-0.8090169943749475);
    const sin1 = f64x2.splat(0.9510565162951535),
      sin2 = f64x2.splat(0.5877852522924731);
    const x1 = x + gap,
      x2 = x1 + gap,
      x3 = x2 + gap,
      x4 = x3 + gap;
    const r0 = re(x),
      i0 = im(x),
      r1 = re(x1),
      i1 = im(x1),
      r2 = re(x2),
      i2 = im(x2);
    const r3 = re(x3),
      i3 = im(x3),
      r4 = re(x4),
      i4 = im(x4);
    const ar = add(r1, r4),
      ai = add(i1, i4),
      br = add(r2, r3),
      bi = add(i2, i3);
    const cr = sub(r1, r4),
      ci = sub(i1, i4),
      dr = sub(r2, r3),
      di = sub(i2, i3);
    Entry.set(y, add(r0, add(ar, br)), add(i0, add(ai, bi)));
    const er = add(r0, add(mul(cos1, ar), mul(cos2, br))),
      ei = add(i0, add(mul(cos1, ai), mul(cos2, bi)));
    const fr = add(mul(sin1, cr), mul(sin2, dr)),
      fi = add(mul(sin1, ci), mul(sin2, di));
    Butterfly.put(y, step, 1, w, turn, add(er, fi), sub(ei, fr));
    Butterfly.put(y, step, 4, w, turn, sub(er, fi), add(ei, fr));
    const gr = add(r0, add(mul(cos2, ar), mul(cos1, br))),
      gi = add(i0, add(mul(cos2, ai), mul(cos1, bi)));
    const hr = sub(mul(sin2, cr), mul(sin1, dr)),
      hi = sub(mul(sin2, ci), mul(sin1, di));
    Butterfly.put(y, step, 2, w, turn, add(gr, hi), sub(gi, hr));
    Butterfly.put(y, step, 3, w, turn, sub(gr, hi), add(gi, hr));
  }

  /** The inputs are read twice, for the even and the odd outputs: sixteen registers cannot hold them. */
  @inline static eight(x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    const x1 = x + gap,
      x2 = x1 + gap,
      x3 = x2 + gap,
      x4 = x3 + gap,
      x5 = x4 + gap,
      x6 = x5 + gap,
      x7 = x6 + gap;
    let r0 = add(re(x), re(x4)),
      i0 = add(im(x), im(x4)),
      r2 = add(re(x2), re(x6)),
      i2 = add(im(x2), im(x6));
    let r1 = add(re(x1), re(x5)),
      i1 = add(im(x1), im(x5)),
      r3 = add(re(x3), re(x7)),
      i3 = add(im(x3), im(x7));
    let ar = add(r0, r2),
      ai = add(i0, i2),
      br = sub(r0, r2),
      bi = sub(i0, i2);
    let cr = add(r1, r3),
      ci = add(i1, i3),
      dr = sub(r1, r3),
      di = sub(i1, i3);
    Entry.set(y, add(ar, cr), add(ai, ci));
    Butterfly.put(y, step, 4, w, turn, sub(ar, cr), sub(ai, ci));
    Butterfly.put(y, step, 2, w, turn, add(br, di), sub(bi, dr));
    Butterfly.put(y, step, 6, w, turn, sub(br, di), add(bi, dr));

    const root = f64x2.splat(0.7071067811865476);
    r0 = sub(re(x), re(x4));
    i0 = sub(im(x), im(x4));
    r2 = sub(re(x2), re(x6));
    i2 = sub(im(x2), im(x6));
    r1 = sub(re(x1), re(x5));
    i1 = sub(im(x1), im(x5));
    r3 = sub(re(x3), re(x7));
    i3 = sub(im(x3), im(x7));
    ar = mul(root, sub(r1, r3));
    ai = mul(root, sub(i1, i3));
    br = mul(root, add(r1, r3));
    bi = mul(root, add(i1, i3));
    cr = add(r0, ar);
    ci = add(i0, ai);
    dr = add(r2, br);
    di = add(i2, bi);
    Butterfly.put(y, step, 1, w, turn, add(cr, di), sub(ci, dr));
    Butterfly.put(y, step, 7, w, turn, sub(cr, di), add(ci, dr));
    cr = sub(r0, ar);
    ci = sub(i0, ai);
    dr = sub(br, r2);
    di = sub(bi, i2);
    Butterfly.put(y, step, 3, w, turn, add(cr, di), sub(ci, dr));
    Butterfly.put(y, step, 5, w, turn, sub(cr, di), add(ci, dr));
  }

  @inline static of(radix: usize, x: usize, gap: usize, y: usize, step: usize, w: usize, turn: bool): void {
    if (radix === 2) Butterfly.two(x, gap, y, step, w, turn);
    else if (radix === 3) Butterfly.three(x, gap, y, step, w, turn);
    else if (radix === 4) Butterfly.four(x, gap, y, step, w, turn);
    else if (radix === 5) Butterfly.five(x, gap, y, step, w, turn);
    else Butterfly.eight(x, gap, y, step, w, turn);
  }

  /** One pass. The twiddles of its first run of butterflies are all 1. */
  @inline static pass(radix: usize, x: usize, gap: usize, y: usize, step: usize, w: usize): void {
    const end = x + gap;
    for (const stop = x + step; x < stop; x += ENTRY, y += ENTRY)
      Butterfly.of(radix, x, gap, y, step, w, false);
    while (x < end) {
      y += (radix - 1) * step;
      w += (radix - 1) * 16;
      for (const stop = x + step; x < stop; x += ENTRY, y += ENTRY)
        Butterfly.of(radix, x, gap, y, step, w, true);
    }
  }
}

/** Any odd radix, with its roots of unity at `roots`. Inputs j and radix − j become their sum and difference. */
function oddButterfly(
  radix: usize,
  x: usize,
  gap: usize,
  y: usize,
  step: usize,
  w: usize,
  roots: usize,
  turn: bool,
): void {
  const last = x + (radix - 1) * gap;
  let totalRe = re(x),
    totalIm = im(x);
  for (let low = x + gap, high = last; low < high; low += gap, high -= gap) {
    const ar = re(low),
      ai = im(low),
      br = re(high),
      bi = im(high);
    Entry.set(low, add(ar, br), add(ai, bi));
    Entry.set(high, sub(ar, br), sub(ai, bi));
    totalRe = add(totalRe, add(ar, br));
    totalIm = add(totalIm, add(ai, bi));
  }
  Entry.set(y, totalRe, totalIm);
  const period = 16 * radix;
  for (let k: usize = 1; k <= radix / 2; k++) {
    let power = 16 * k;
    let c = v128.load64_splat(roots + power),
      s = v128.load64_splat(roots + power, 8);
    let er = add(re(x), mul(c, re(x + gap))),
      ei = add(im(x), mul(c, im(x + gap)));
    let fr = mul(s, re(last)),
      fi = mul(s, im(last));
    for (let low = x + 2 * gap, high = last - gap; low < high; low += gap, high -= gap) {
      power += 16 * k;
      power = select<usize>(power - period, power, power >= period);
      c = v128.load64_splat(roots + power);
      s = v128.load64_splat(roots + power, 8);
      er = add(er, mul(c, re(low)));
      ei = add(ei, mul(c, im(low)));
      fr = add(fr, mul(s, re(high)));
      fi = add(fi, mul(s, im(high)));
    }
    Butterfly.put(y, step, k, w, turn, sub(er, fi), add(ei, fr));
    Butterfly.put(y, step, radix - k, w, turn, add(er, fi), sub(ei, fr));
  }
}

function oddPass(radix: usize, x: usize, gap: usize, y: usize, step: usize, w: usize, roots: usize): void {
  const turned = x + step;
  for (const end = x + gap; x < end; y += (radix - 1) * step, w += (radix - 1) * 16)
    for (const stop = x + step; x < stop; x += ENTRY, y += ENTRY)
      oddButterfly(radix, x, gap, y, step, w, roots, x >= turned);
}

/**
 * Stockham's forward transform of the bundle at x, which alternates with y. Returns the one that holds the
 * result. For each pass the table has (radix, 0), the radix's roots of unity, and the twiddles.
 */
export function transform(length: usize, table: usize, x: usize, y: usize): usize {
  let step = ENTRY;
  while (step < length * ENTRY) {
    const radix = <usize>load<f64>(table);
    const gap = (length / radix) * ENTRY;
    const w = table + 16 * (radix + 1);
    if (radix === 8) Butterfly.pass(8, x, gap, y, step, w);
    else if (radix === 4) Butterfly.pass(4, x, gap, y, step, w);
    else if (radix === 5) Butterfly.pass(5, x, gap, y, step, w);
    else if (radix === 3) Butterfly.pass(3, x, gap, y, step, w);
    else if (radix === 2) Butterfly.pass(2, x, gap, y, step, w);
    else oddPass(radix, x, gap, y, step, w, table + 16);
    table = w + 16 * (radix - 1) * (gap / step);
    step *= radix;
    const result = y;
    y = x;
    x = result;
  }
  return x;
}
