// Many equal steps of a small system at a call: the L1 rule with exponential modes, and Newton's method.
import { inverseGamma } from "../common/inverse-gamma";
import { ADVANCE, HIDDEN } from "../common/recurrence-constants";
import { checkedOrder, exp, solveWithCare } from "./march/host";
import { course, increment, size, u } from "./march/layout";
import {
  decay,
  factors,
  feed,
  intervals,
  lead,
  modes,
  ones,
  orders,
  past,
  table,
  width,
} from "./march/layout";
import { orderFrame, orderLength, orderProgram, orderSlots } from "./march/layout";
import { newtonStep } from "./march/newton";
import { runTape } from "./march/tape";
import { interpolate } from "./recurrence/by-table";

export * from "./march/layout";

/** Of the last call, even if it threw: the levels in `course`, and the Newton passes made here. */
export let levels = 0;
export let passes = 0;

let lastOrder = NaN;
let lastLead = NaN;

/** lead = τ^(−a)/Γ(2−a), and the modes' weights count in units of (1 − a)·lead. */
function readOrders(t: f64, logTau: f64): void {
  store<f64>(orderFrame, t);
  runTape(orderProgram, orderLength, orderFrame);
  for (let i: usize = 0; i < size; i++) {
    let order = load<f64>(orderFrame + 8 * load<i32>(orderSlots + 4 * i));
    if (!(order > 0 && order <= 1)) order = checkedOrder(i, t);
    if (order !== lastOrder) lastLead = exp(-order * logTau) * inverseGamma(order);
    lastOrder = order;
    store<f64>(orders + 8 * i, order);
    store<f64>(lead + 8 * i, lastLead);
    store<f64>(factors + 8 * i, (1 - order) * lastLead);
  }
}

function sumPast(job: i32, gain: usize, scale: usize): void {
  const stride = 8 * width;
  for (let i: usize = 0; i < size; i++) store<f64>(past + 8 * i, 0);
  // prettier-ignore
  interpolate(job, modes, size, stride, stride, increment, decay, feed, table, intervals, orders, gain, scale, past);
}

/** The columns of `course` are `pitch` bytes apart: the times, which are given, and then each unknown. */
function step(at: usize, pitch: usize, tau: f64, logTau: f64, hidden: bool): bool {
  const t = load<f64>(at);
  // A hidden order is read in the middle of its step, and weighs that step's increment for good.
  if (hidden) sumPast(HIDDEN, factors, ones);
  readOrders(hidden ? t - tau / 2 : t, logTau);
  if (!hidden) sumPast(ADVANCE, ones, factors);
  const taken = newtonStep(t);
  if (taken === 0) solveWithCare(t);
  passes += taken;
  for (let i: usize = 0; i < size; i++) store<f64>((at += pitch), load<f64>(u + 8 * i));
  return taken > 0;
}

/** Steps `first` to `last` of `count`, which divide the time from `start` to `end` equally. */
export function march(
  first: i32,
  last: i32,
  count: i32,
  start: f64,
  end: f64,
  logTau: f64,
  hidden: bool,
  pitch: usize,
): void {
  const length = end - start;
  levels = passes = 0;
  for (let n = first; n <= last; n++) {
    const at = course + 8 * levels;
    store<f64>(at, n === count ? end : start + length * (<f64>n / count));
    const plain = step(at, pitch, length / count, logTau, hidden);
    levels++;
    // A level that needed care ends the call, so the caller sees it and its warnings in their turn.
    if (!plain) return;
  }
}
