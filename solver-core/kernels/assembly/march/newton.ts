// The usual case of the ordinary system's implicit step: lead·(z − u) + past = f(t, z), by whole Newton passes.
// The iterate z lives in the rates' frame, after t.
import { isLastChange, NEGLIGIBLE, TOLERANCE } from "../../common/newton-limits";
import { change, increment, lead, matrix, past, size, u } from "./layout";
import { rateFrame, rateLength, rateProgram, rateSlots } from "./layout";
import { runTape } from "./tape";

const MOST_PASSES = 8;
/** Larger values are left to JavaScript, which reports a blow-up. */
const LARGEST = 1e100;

/** Linearises about z. False if a value is not finite, or an unknown outruns the step. */
function linearise(end: usize): bool {
  const frame = rateFrame;
  runTape(rateProgram, rateLength, frame);
  let slopes = rateSlots + (end >> 1);
  let total = 0.0;
  for (let i: usize = 0, at = matrix; i < end; i += 8) {
    const diagonal = at + i;
    for (const rowEnd = at + end; at < rowEnd; at += 8, slopes += 4) {
      const slope = load<f64>(frame + 8 * load<i32>(slopes));
      store<f64>(at, -slope);
      total += slope;
    }
    const weight = load<f64>(lead + i);
    store<f64>(diagonal, load<f64>(diagonal) + weight);
    if (load<f64>(diagonal) < 0) return false;
    const rate = load<f64>(frame + 8 * load<i32>(rateSlots + (i >> 1)));
    store<f64>(
      change + i,
      rate - load<f64>(past + i) - weight * (load<f64>(frame + i, 8) - load<f64>(u + i)),
    );
    total += rate;
  }
  return isFinite(total);
}

function exchange(a: usize, b: usize): void {
  const kept = load<f64>(a);
  store<f64>(a, load<f64>(b));
  store<f64>(b, kept);
}

/** The twin of `solveSmall`. A singular matrix leaves x not finite. */
function solve(a: usize, x: usize, end: usize): void {
  let row = a;
  for (let k: usize = 0; k < end; k += 8, row += end) {
    let best = k;
    let largest = abs(load<f64>(row + k));
    for (let i = k + 8, at = row + end + k; i < end; i += 8, at += end) {
      if (abs(load<f64>(at)) <= largest) continue;
      largest = abs(load<f64>(at));
      best = i;
    }
    if (best !== k) {
      for (let j = k; j < end; j += 8) exchange(row + j, a + (best >> 3) * end + j);
      exchange(x + k, x + best);
    }
    const inverse = 1 / load<f64>(row + k);
    store<f64>(row + k, inverse);
    for (let i = k + 8, below = row + end; i < end; i += 8, below += end) {
      const factor = load<f64>(below + k) * inverse;
      for (let j = k + 8; j < end; j += 8)
        store<f64>(below + j, load<f64>(below + j) - factor * load<f64>(row + j));
      store<f64>(x + i, load<f64>(x + i) - factor * load<f64>(x + k));
    }
  }
  for (let i = end; i > 0;) {
    i -= 8;
    row -= end;
    let sum = load<f64>(x + i);
    for (let j = i + 8; j < end; j += 8) sum -= load<f64>(row + j) * load<f64>(x + j);
    store<f64>(x + i, sum * load<f64>(row + i));
  }
}

/** Takes u to time t, and returns the number of passes. It is 0, with u untouched, if the step needs more care. */
export function newtonStep(t: f64): i32 {
  const z = rateFrame + 8;
  const end = size << 3;
  store<f64>(rateFrame, t);
  for (let i: usize = 0; i < end; i += 8) store<f64>(z + i, load<f64>(u + i));
  let before = Infinity;
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    if (!linearise(end)) return 0;
    solve(matrix, change, end);
    let relative = 0.0;
    for (let i: usize = 0; i < end; i += 8) {
      const magnitude = abs(load<f64>(z + i)) + abs(load<f64>(u + i)) + NEGLIGIBLE;
      const share = abs(load<f64>(change + i)) / magnitude;
      if (!(magnitude < LARGEST && share < Infinity)) return 0;
      if (share > relative) relative = share;
    }
    if (relative <= TOLERANCE || (pass > 1 && isLastChange(relative, before))) {
      accept(z, end);
      return pass;
    }
    before = relative;
    for (let i: usize = 0; i < end; i += 8) store<f64>(z + i, load<f64>(z + i) + load<f64>(change + i));
  }
  return 0;
}

function accept(z: usize, end: usize): void {
  for (let i: usize = 0; i < end; i += 8) {
    let value = load<f64>(z + i);
    const last = load<f64>(change + i);
    if (value === 0 || abs(last) < abs(value)) value += last;
    store<f64>(increment + i, value - load<f64>(u + i));
    store<f64>(u + i, value);
  }
}
