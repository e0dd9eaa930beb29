// One real line of length 4m as four lines of length m: lane r of entry j is x_(4j+r). A butterfly of radix 4
// links their transforms A, B, C, D with the line's own, X. For each k up to m/2, `table` has two entries:
// the twiddles (1, w) and (w², w³), where w = exp(−2πi·k/4m).
import { add, ENTRY, Entry, im, mul, re, sub } from "./lanes";
import { Pair } from "./lines";

/** From the transformed bundle to the modes 0 to 2m. */
export function joinQuarters(from: usize, to: usize, table: usize, m: usize): void {
  const half = f64x2.splat(0.5);
  const quarter = m * 16;
  for (let k: usize = 0; k * 2 <= m; k++, table += 2 * ENTRY) {
    const low = from + k * ENTRY,
      high = k === 0 ? from : from + (m - k) * ENTRY;
    const zr = mul(half, re(low)),
      zi = mul(half, im(low)),
      wr = mul(half, re(high)),
      wi = mul(half, im(high));
    const ar = add(zr, wr),
      ai = sub(zi, wi),
      cr = add(zi, wi),
      ci = sub(wr, zr);
    const pr = sub(mul(ar, re(table)), mul(ai, im(table))),
      pi = add(mul(ar, im(table)), mul(ai, re(table)));
    const qr = sub(mul(cr, re(table + ENTRY)), mul(ci, im(table + ENTRY))),
      qi = add(mul(cr, im(table + ENTRY)), mul(ci, re(table + ENTRY)));
    const sr = add(pr, qr),
      si = add(pi, qi),
      tr = sub(pr, qr),
      ti = sub(pi, qi);
    const ur = Pair.firsts(sr, tr),
      ui = Pair.firsts(si, ti),
      vr = Pair.seconds(sr, ti),
      vi = Pair.seconds(si, f64x2.neg(tr));
    const at = k * 16;
    Pair.storeComplex(to + at, to + quarter + at, add(ur, vr), add(ui, vi));
    Pair.storeComplex(to + 2 * quarter - at, to + quarter - at, sub(ur, vr), sub(vi, ui));
  }
}

/** From the modes 0 to 2m to the bundle whose forward transform is the inverse of X. */
export function splitQuarters(to: usize, from: usize, table: usize, m: usize): void {
  const factor = f64x2.splat(0.25 / <f64>m);
  const quarter = m * 16;
  for (let k: usize = 0; k * 2 <= m; k++, table += 2 * ENTRY) {
    const at = k * 16;
    const first = v128.load(from + at),
      second = v128.load(from + quarter + at),
      third = v128.load(from + 2 * quarter - at),
      fourth = v128.load(from + quarter - at);
    // The modes 0 and 2m are real, whatever their other parts hold.
    const imaginary = k === 0 ? f64x2.replace_lane(factor, 0, 0) : factor;
    const er = mul(factor, Pair.firsts(first, second)),
      ei = mul(imaginary, Pair.seconds(first, second)),
      fr = mul(factor, Pair.firsts(third, fourth)),
      fi = mul(imaginary, Pair.seconds(third, fourth));
    const ur = add(er, fr),
      ui = sub(ei, fi),
      vr = sub(er, fr),
      vi = add(ei, fi);
    const sr = Pair.firsts(ur, vr),
      si = Pair.firsts(ui, vi),
      tr = Pair.seconds(ur, f64x2.neg(vi)),
      ti = Pair.seconds(ui, vr);
    const pr = add(sr, tr),
      pi = add(si, ti),
      qr = sub(sr, tr),
      qi = sub(si, ti);
    const ar = add(mul(pr, re(table)), mul(pi, im(table))),
      ai = sub(mul(pi, re(table)), mul(pr, im(table)));
    const cr = add(mul(qr, re(table + ENTRY)), mul(qi, im(table + ENTRY))),
      ci = sub(mul(qi, re(table + ENTRY)), mul(qr, im(table + ENTRY)));
    Entry.set(to + k * ENTRY, add(ar, ci), sub(cr, ai));
    if (k > 0) Entry.set(to + (m - k) * ENTRY, sub(ar, ci), add(cr, ai));
  }
}
