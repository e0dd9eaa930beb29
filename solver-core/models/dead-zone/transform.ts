import { MutableComplex } from "../../numerics/mutable-complex.ts";
import type { Axis } from "../../problem/axis.ts";
import type { DeadZone } from "./inputs.ts";

/** A wave that has faded by this many powers of e is below the accuracy of the inversion. */
const FADED = 40;

/** One of the linear problems whose sum is the solution. */
export interface Load {
  /** The boundary data are these values, times t if `ramp`. */
  readonly left: number;
  readonly right: number;
  /** A ramp starts from clean water and has no sources. */
  readonly ramp: boolean;
}

/** One of the two waves amplitude·e^(−rate·distance), each measured from its own end. */
class Wave {
  readonly rate = new MutableComplex();
  readonly amplitude = new MutableComplex();
  /** Its value at the far end, for unit amplitude. */
  readonly across = new MutableComplex();
  /** What a unit of it, at the place itself, gives in the condition at its own end and at the far end. */
  readonly near = new MutableComplex();
  readonly far = new MutableComplex();

  fade(distance: number, out: MutableComplex): MutableComplex {
    return this.rate.re * distance > FADED ? out.set(0) : out.from(this.rate, -distance).exp();
  }
}

/**
 * The Laplace transform in time of a uniform river, with variable y:
 * û = flat + c₁·e^(m₁(x − x₀)) + c₂·e^(m₂(x − x₁)) and ŝ = own + share·û.
 */
export class Transform {
  private readonly problem: DeadZone;
  private readonly axis: Axis;
  private readonly probes: readonly number[];
  private readonly given: ReturnType<typeof constantsOf>;
  private readonly down = new Wave();
  private readonly up = new Wave();
  private readonly inverseY = new MutableComplex();
  private readonly lag = new MutableComplex();
  private readonly phi = new MutableComplex();
  private readonly share = new MutableComplex();
  private readonly inverseDeterminant = new MutableComplex();
  private readonly own = new MutableComplex();
  private readonly flat = new MutableComplex();
  private readonly leftDatum = new MutableComplex();
  private readonly rightDatum = new MutableComplex();
  private readonly work = new MutableComplex();

  constructor(problem: DeadZone) {
    this.problem = problem;
    this.axis = problem.axes[0];
    this.probes = problem.probes.map(({ x }) => x! - this.axis.start);
    this.given = constantsOf(problem);
  }

  /** Whether the river holds or makes anything of its own. */
  get charged(): boolean {
    const { initial, initialStorage, source, storageSource } = this.given;
    return initial !== 0 || initialStorage !== 0 || source !== 0 || storageSource !== 0;
  }

  moveTo(re: number, im: number): void {
    const { down, up, lag, phi, work } = this;
    const { velocity, diffusion, exchange, uptake, loss, storageDecay } = this.given;
    const { left, right } = this.problem.boundary;
    this.inverseY.set(re, im).invert();
    lag.set(re + uptake + storageDecay, im).invert();
    this.share.from(lag, uptake);
    work.set(re + storageDecay, im).times(lag);
    phi.set(re + loss, im).add(work, exchange);

    // The root that would cancel comes from the product of the two.
    const steep = velocity < 0 ? down : up;
    const gentle = velocity < 0 ? up : down;
    work.from(phi, 4 * diffusion, velocity * velocity).sqrt();
    steep.rate.from(work, 1 / (2 * diffusion), Math.abs(velocity) / (2 * diffusion));
    gentle.rate.from(steep.rate, diffusion).invert().times(phi);

    down.fade(this.axis.length, down.across);
    up.fade(this.axis.length, up.across);
    down.near.from(down.rate, left.b, left.a);
    down.far.from(down.rate, -right.b, right.a).times(down.across);
    up.near.from(up.rate, right.b, right.a);
    up.far.from(up.rate, -left.b, left.a).times(up.across);
    this.inverseDeterminant
      .from(down.near)
      .times(up.near)
      .add(work.from(down.far).times(up.far), -1)
      .invert();
  }

  /** Adds weight·Re û and weight·Re ŝ at the nodes and then the probes, from `offset` on. */
  accumulate(load: Load, weight: number, u: Float64Array, s: Float64Array, offset: number): void {
    const { down, up, leftDatum, rightDatum, inverseY, work, axis, probes } = this;
    leftDatum.from(inverseY, weight * load.left);
    rightDatum.from(inverseY, weight * load.right);
    if (load.ramp) {
      leftDatum.times(inverseY);
      rightDatum.times(inverseY);
    } else if (this.charged) this.addUniformPart(weight, u, s, offset);

    down.amplitude.from(leftDatum).times(up.near).add(work.from(rightDatum).times(up.far), -1);
    up.amplitude.from(rightDatum).times(down.near).add(work.from(leftDatum).times(down.far), -1);
    down.amplitude.times(this.inverseDeterminant);
    up.amplitude.times(this.inverseDeterminant);

    this.addAlongNodes(down, u, s, offset, 1);
    this.addAlongNodes(up, u, s, offset + axis.intervals, -1);
    for (let k = 0; k < probes.length; k++) {
      const at = offset + axis.intervals + 1 + k;
      this.addAt(down.fade(probes[k], work).times(down.amplitude), u, s, at);
      this.addAt(up.fade(axis.length - probes[k], work).times(up.amplitude), u, s, at);
    }
  }

  /** The solution far from both ends, which the boundary data then have to make up for. */
  private addUniformPart(weight: number, u: Float64Array, s: Float64Array, offset: number): void {
    const { own, flat, inverseY, work } = this;
    const { initial, initialStorage, source, storageSource, exchange } = this.given;
    own.from(inverseY, weight * storageSource, weight * initialStorage).times(this.lag);
    flat.from(inverseY, weight * source, weight * initial).add(own, exchange);
    flat.times(work.from(this.phi).invert());
    this.leftDatum.add(flat, -this.problem.boundary.left.a);
    this.rightDatum.add(flat, -this.problem.boundary.right.a);
    const stored = work.from(flat).times(this.share).add(own).re;
    for (let i = offset; i <= offset + this.axis.intervals + this.probes.length; i++) {
      u[i] += flat.re;
      s[i] += stored;
    }
  }

  private addAt(value: MutableComplex, u: Float64Array, s: Float64Array, at: number): void {
    u[at] += value.re;
    s[at] += this.share.re * value.re - this.share.im * value.im;
  }

  /** From the wave's own end, by one multiplication a node, until it has faded. */
  private addAlongNodes(wave: Wave, u: Float64Array, s: Float64Array, from: number, direction: number): void {
    const { spacing, intervals } = this.axis;
    let { re, im } = wave.amplitude;
    if (re === 0 && im === 0) return;
    const step = intervals === 1 ? wave.across : wave.fade(spacing, this.work);
    const { re: stepRe, im: stepIm } = step;
    const { re: shareRe, im: shareIm } = this.share;
    const reach = Math.min(intervals, Math.floor(FADED / Math.abs(wave.rate.re * spacing))) | 0;
    for (let k = 0, i = from; k <= reach; k++, i += direction) {
      u[i] += re;
      s[i] += shareRe * re - shareIm * im;
      const nextRe = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = nextRe;
    }
  }
}

function constantsOf({ inputs }: DeadZone) {
  const exchange = inputs.exchange.valueAt({});
  const inflow = inputs.lateralInflow.valueAt({});
  return {
    velocity: inputs.velocity.valueAt({}),
    diffusion: inputs.diffusion.valueAt({}),
    exchange,
    uptake: exchange / inputs.capacity.valueAt({}),
    loss: inputs.decay.valueAt({}) + inflow,
    storageDecay: (inputs.storageDecay ?? inputs.decay).valueAt({}),
    source: inputs.source.valueAt({}) + inflow * inputs.lateralConcentration.valueAt({}),
    storageSource: inputs.storageSource.valueAt({}),
    initial: inputs.initial.valueAt({}),
    initialStorage: inputs.initialStorage.valueAt({}),
  };
}
