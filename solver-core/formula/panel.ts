// The tanh-sinh rule on one piece of an integral, with a power law for what doubles cannot reach.
import { tanhSinh } from "../numerics/quadrature/tanh-sinh.ts";

/** `fromStart` is s − from and `toEnd` is to − s, both free of the rounding of s. */
export type Integrand = (s: number, fromStart: number, toEnd: number) => number;

/** Nodes are counted from the middle outwards, in steps of 1/128 of the rule's variable v. */
const STEPS = 128;
const REACH = 6 * STEPS;
const COARSEST = STEPS / 2;
/** A coarser rule could agree with its parent by chance, or step over a peak. */
const FIRST_TRUSTED = STEPS / 16;
/** Nodes from here on are within 2e-14 of the edge. */
const AT_EDGE = 3 * STEPS;

/** Half a panel, from its middle to one edge. Distances are fractions of the panel's width. */
class Side {
  private readonly f: Integrand;
  private readonly rule = tanhSinh(1 / STEPS, REACH / STEPS);
  private readonly left: boolean;
  private edge = 0;
  /** Signed, pointing from the edge into the panel. */
  private width = 0;
  private fromStart = 0;
  private toEnd = 0;
  /** Nodes from this one on are negligible. */
  private end = 0;
  /** Nearer to the edge than `cut`, the integrand is taken as height·(distance/cut)^exponent. */
  private cut = 0;
  private height = 0;
  private exponent = 0;
  /** Σ weight·f and Σ weight·|f| over the nodes so far, with the weights of the finest rule. */
  sum = 0;
  mass = 0;
  /** How far the power law may be off. */
  doubt = 0;

  constructor(f: Integrand, left: boolean) {
    this.f = f;
    this.left = left;
  }

  at(distance: number): number {
    const offset = this.width * distance;
    return this.f(this.edge + offset, this.fromStart + offset, this.toEnd - offset);
  }

  /** Takes the coarsest nodes, and finds from them how the integrand ends. */
  begin(edge: number, width: number, fromStart: number, toEnd: number): void {
    const { nodes, weights } = this.rule;
    this.edge = edge;
    this.width = this.left ? width : -width;
    this.fromStart = fromStart;
    this.toEnd = toEnd;
    this.sum = this.mass = this.cut = this.doubt = 0;
    const rounding = Math.abs(edge / width) * Number.EPSILON;
    for (let j = COARSEST; j <= REACH; j += COARSEST) {
      const distance = nodes[REACH - j];
      const value = this.at(distance);
      if (!Number.isFinite(value)) {
        if (distance < rounding && nodes[REACH - j + COARSEST] > rounding / 4) this.extrapolateFromRounding();
        else if (j >= AT_EDGE) this.extrapolate(nodes[REACH - j + COARSEST]);
        else this.sum = NaN;
        return;
      }
      const term = weights[REACH - j] * value;
      this.sum += term;
      this.mass += Math.abs(term);
      if (j > AT_EDGE && Math.abs(term) <= 1e-16 * this.mass) {
        this.end = j;
        if (
          Math.abs(value) * rounding > 1e-13 * COARSEST * this.mass &&
          this.levelsOff(value, distance, rounding)
        ) {
          this.extrapolateFromRounding();
        }
        return;
      }
    }
    this.extrapolate(nodes[0]);
  }

  /** Whether a singularity is finite only because s is rounded, as 1/√sin(πs) is at 1. */
  private levelsOff(value: number, distance: number, rounding: number): boolean {
    const size = Math.abs(value);
    return (
      size > 1.01 * Math.abs(this.at(64 * rounding)) && Math.abs(this.at(distance / 1024)) < 1.001 * size
    );
  }

  /** Stays far enough from the edge to have digits left, at a power of two so that s is exact. */
  private extrapolateFromRounding(): void {
    const gap = 2 ** (Math.floor(Math.log2(Math.abs(this.edge))) - 30);
    this.extrapolate(Math.min(gap / Math.abs(this.width), 2 ** -8));
  }

  private extrapolate(cut: number): void {
    const [near, middle, far] = [this.at(cut), this.at(4 * cut), this.at(16 * cut)];
    const exponent = Math.log(middle / near) / Math.log(4);
    const drift = Math.abs(Math.log(far / middle) / Math.log(4) - exponent);
    const lawful = drift < 0.1;
    this.cut = cut;
    this.height = near;
    this.exponent = lawful ? exponent : 0;
    this.end = Infinity;
    this.doubt = lawful
      ? (Math.abs(near) * cut * drift) / (1 + exponent) ** 2
      : cut * Math.max(Math.abs(near), Math.abs(middle), Math.abs(far));
    this.sum = this.mass = 0;
    // At an exponent of −1 and below, the integral diverges.
    if (this.exponent < -1 + 1e-6 || !Number.isFinite(this.doubt)) this.sum = NaN;
    else this.add(COARSEST, COARSEST);
  }

  add(first: number, stride: number): void {
    const { nodes, weights } = this.rule;
    for (let j = first; j < this.end; j += stride) {
      let term: number;
      if (j <= REACH && nodes[REACH - j] >= this.cut) term = weights[REACH - j] * this.at(nodes[REACH - j]);
      else {
        // The same rule in logarithms, since these distances underflow.
        const push = Math.PI * Math.sinh(j / STEPS);
        const logComplement = -Math.log1p(Math.exp(-push));
        const decay = (1 + this.exponent) * (logComplement - push - Math.log(this.cut));
        if (decay < -50) return;
        term =
          ((Math.PI * Math.cosh(j / STEPS)) / STEPS) *
          this.height *
          this.cut *
          Math.exp(decay + logComplement);
      }
      this.sum += term;
      this.mass += Math.abs(term);
    }
  }
}

/** The piece of [from, to] between two fractions of it, and its integral. */
export interface Panel {
  low: number;
  high: number;
  value: number;
  /** The integral of |f|. */
  mass: number;
  /** The part of the error that a finer rule would reduce, and the part that it would not. */
  error: number;
  doubt: number;
}

export const TOLERANCE = 1e-11;

/** Fills in a panel, refining until its error is small beside its own mass or `scale`. */
export function createPanelRule(
  f: Integrand,
): (panel: Panel, from: number, to: number, scale: number) => void {
  const left = new Side(f, true);
  const right = new Side(f, false);
  const middleWeight = Math.PI / 4 / STEPS;

  function begin(side: Side, fraction: number, from: number, to: number, width: number): void {
    const fromStart = (to - from) * fraction;
    const toEnd = (to - from) * (1 - fraction);
    side.begin(fraction < 0.5 ? from + fromStart : to - toEnd, width, fromStart, toEnd);
  }

  return (panel, from, to, scale) => {
    const width = (to - from) * (panel.high - panel.low);
    begin(left, panel.low, from, to, width);
    begin(right, panel.high, from, to, width);
    const middle = middleWeight * left.at(0.5);
    panel.value = panel.mass = panel.doubt = 0;
    panel.error = Infinity;
    // A hole or a singularity in the very middle, as in sin(s)/s, becomes an edge of the two halves.
    if (!Number.isFinite(middle) && Number.isFinite(left.sum + right.sum)) return;
    panel.value = width * COARSEST * (middle + left.sum + right.sum);
    panel.doubt = Math.abs(width) * (left.doubt + right.doubt);
    const finest = panel.high - panel.low === 1 ? 1 : 4;
    for (let stride = COARSEST / 2; stride >= finest && Number.isFinite(panel.value); stride /= 2) {
      left.add(stride, 2 * stride);
      right.add(stride, 2 * stride);
      const value = width * stride * (middle + left.sum + right.sum);
      // On a kink, two rules in a row can agree by chance; three hardly do.
      const before = stride < COARSEST / 2 ? panel.error : 0;
      panel.error = Math.max(Math.abs(value - panel.value), 1e-5 * before);
      panel.value = value;
      panel.mass = Math.abs(width) * stride * (Math.abs(middle) + left.mass + right.mass);
      if (stride <= FIRST_TRUSTED && panel.error < TOLERANCE * Math.max(panel.mass, scale)) return;
    }
  };
}
