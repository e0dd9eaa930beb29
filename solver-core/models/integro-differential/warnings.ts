import { dot, maxNorm, pieces } from "../../numerics/vector.ts";
import { listed, short } from "../../problem/words.ts";
import type { CollocationProblem } from "./schemes.ts";
import type { Equation } from "./terms.ts";
import type { Trial } from "./trial.ts";

const ILL_CONDITIONED = 1e10;
/** The share of u in its highest polynomials that marks a degree as too low. */
const HEAVY_TAIL = 0.1;
/** Below this degree the highest polynomials are most of those that there are. */
const LEAST_JUDGED = 6;
/** A misfit of the data that would show in a plot, as a share of their size. */
const ROUGH = 0.01;
const DATA_SAMPLES = 64;

/** The terms present decide which conditions hold, so a slider can add or drop one. */
export function reportConditions(problem: CollocationProblem, { sides, timeDepth }: Equation): void {
  const { inputs, boundary, report } = problem;
  const used = [...sides, "initial", "initialRate"].slice(0, sides.length + timeDepth);
  report.note(`conditions: ${listed(used, "and")}`);
  for (const side of ["left", "right"] as const) {
    if (sides.includes(side) || !boundary[side].given) continue;
    const reason = `the ${side} condition is not used, since the equation has no ${sides.length > 0 ? "second " : ""}derivative in x`;
    report.warn(side, { key: boundary[side].key, reason });
  }
  if (timeDepth === 1 && !inputs.initialRate.zero) {
    const reason = "is not used, since no derivative in time has an order above 1";
    report.warn("rate", { key: inputs.initialRate.key, reason });
  }
  for (const side of sides) warnOfCorner(problem, side);
}

function warnOfCorner(
  { axes: [axis], time, inputs, boundary, report }: CollocationProblem,
  side: "left" | "right",
): void {
  const { type, value, key } = boundary[side];
  if (type !== "dirichlet") return;
  const initialAt = (x: number) => inputs.initial.uncheckedAt({ x, t: time.start });
  const x = side === "left" ? axis.start : axis.end;
  const [wall, initial] = [value.uncheckedAt({ x, t: time.start }), initialAt(x)];
  const sizes = Array.from({ length: 17 }, (_, i) =>
    Math.abs(initialAt(axis.start + (axis.length * i) / 16)),
  );
  const later = [0.3, 0.7].map((share) =>
    Math.abs(value.uncheckedAt({ x, t: time.start + share * time.length })),
  );
  if (Math.abs(wall - initial) > ROUGH * Math.max(...sizes, ...later)) {
    const reason = `starts at ${short(wall)}, but the initial value at the ${side} end is ${short(initial)}. The jump makes the polynomials ring`;
    report.warn("corner", { key: `${key}.value`, reason });
  }
}

/** Below order 1, u starts like t^order. Its second derivative then has no integral, which an order above 1 needs. */
export function warnOfRisingOrder({ inputs, report }: CollocationProblem, { terms, tNodes }: Equation): void {
  const orders = terms.map(({ dt }) => dt).find((dt) => typeof dt !== "number");
  if (!orders || terms.some(({ dt }) => dt === 2)) return;
  if (!pieces(orders, tNodes.length).some((inTime) => inTime[0] < 1 && maxNorm(inTime) > 1)) return;
  const reason =
    "rises through 1 during the run. Unless u starts smoothly from initialRate, no degree gives a sound result. Keep it on one side of 1";
  report.warn("rising order", { key: inputs.order.key, reason });
}

export function warnOfOddDegrees({ options, report }: CollocationProblem): void {
  for (const name of ["degree", "timeDegree"] as const) {
    const degree = options[name] ?? 0;
    if (options.nodes !== "fifth-kind" || degree % 2 === 0) continue;
    const key = `options.${name}`;
    report.warn(key, {
      key,
      reason: "an odd degree leaves no fifth-kind node near the middle, and is often far less accurate",
      remedy: { label: `Use degree ${degree + 1}`, set: { [key]: degree + 1 } },
    });
  }
}

/** A step, a kink or a narrow peak in the initial data makes its polynomial ring. */
export function warnOfRoughData(
  { axes: [axis], time, inputs, report }: CollocationProblem,
  trial: Trial,
): void {
  let [largest, miss] = [0, 0];
  for (let i = 0; i < DATA_SAMPLES; i++) {
    const z = (axis.length * (i + 0.5)) / DATA_SAMPLES;
    const wanted = inputs.initial.uncheckedAt({ x: axis.start + z, t: time.start });
    if (!Number.isFinite(wanted)) continue;
    largest = Math.max(largest, Math.abs(wanted));
    miss = Math.max(miss, Math.abs(wanted - trial.xRow(0, 0, z)[trial.xCount]));
  }
  if (miss <= ROUGH * largest) return;
  const reason = `its polynomial is off by as much as ${short(miss, 2)}. Raise options.degree, or use smoother data`;
  report.warn("rough data", { key: inputs.initial.key, reason });
}

export function warnOfCondition({ report }: CollocationProblem, condition: number): void {
  if (condition <= ILL_CONDITIONED) return;
  const reason = `the system's condition number is about ${short(condition, 1)}, so rounding may spoil the result. Lower the degree, and check that the problem is well posed`;
  report.warn("condition", { key: "options.degree", reason });
}

/** Weighs the last two rows and columns of C by the size of their functions: symmetry may empty one of the two. */
export function warnOfLowDegrees(
  { report }: CollocationProblem,
  { xNodes, tNodes }: Equation,
  trial: Trial,
  coefficients: Float64Array,
): void {
  const xRows = Array.from(xNodes, (z) => trial.xRow(0, 0, z));
  const tRows = Array.from(tNodes, (z) => trial.tRow(0, z));
  const sizes = (rows: Float64Array[]) =>
    rows[0].map((_, k) => maxNorm(Float64Array.from(rows, (row) => row[k])));
  const [xSizes, tSizes] = [sizes(xRows), sizes(tRows).subarray(trial.timeDepth)];
  const profile = new Float64Array(xSizes.length);
  let [whole, xTail, tTail] = [0, 0, 0];
  for (const z of [0, ...tNodes]) {
    trial.profile(coefficients, z, profile);
    for (const row of xRows) whole = Math.max(whole, Math.abs(dot(row, profile)));
  }
  for (let k = 0; k < trial.xCount; k++) {
    for (let l = 0; l < tSizes.length; l++) {
      const size = Math.abs(coefficients[k * tSizes.length + l]) * xSizes[k] * tSizes[l];
      if (k >= trial.xCount - 2) xTail = Math.max(xTail, size);
      if (l >= tSizes.length - 2) tTail = Math.max(tTail, size);
    }
  }
  for (const [key, count, tail] of [
    ["options.degree", xNodes.length, xTail],
    ["options.timeDegree", tNodes.length, tTail],
  ] as const) {
    if (count <= LEAST_JUDGED || tail <= HEAVY_TAIL * whole) continue;
    const reason = `looks too low: the highest polynomials are still ${short((100 * tail) / whole, 2)} % of u. Raise it, and keep the data smooth`;
    report.warn(`low ${key}`, { key, reason });
  }
}
