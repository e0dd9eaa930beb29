import { allSteady, type Samples } from "./samples.ts";

/**
 * The terms without space derivatives, at one time:
 * u_t = … + exchange·s − loss·u + source, and s_t = uptake·u − release·s + storageSource.
 */
export class LocalTerms {
  readonly exchange: Float64Array;
  readonly loss: Float64Array;
  readonly uptake: Float64Array;
  readonly release: Float64Array;
  readonly source: Float64Array;
  readonly storageSource: Float64Array;
  readonly steadyRates: boolean;
  /** The rates and the sources too. */
  readonly steady: boolean;
  private readonly samples: Samples;

  constructor(samples: Samples, t: number) {
    const { exchange, capacity, decay, storageDecay, lateralInflow } = samples;
    const zeros = () => new Float64Array(exchange.size);
    this.samples = samples;
    [this.exchange, this.loss, this.uptake, this.release] = [zeros(), zeros(), zeros(), zeros()];
    [this.source, this.storageSource] = [zeros(), zeros()];
    this.steadyRates = allSteady(exchange, capacity, decay, storageDecay, lateralInflow);
    this.steady =
      this.steadyRates && allSteady(samples.source, samples.storageSource, samples.lateralConcentration);
    this.takeRates(t);
    this.takeSources(t);
  }

  moveTo(t: number): void {
    if (!this.steadyRates) this.takeRates(t);
    if (!this.steady) this.takeSources(t);
  }

  private takeRates(t: number): void {
    const { samples, exchange, loss, uptake, release } = this;
    exchange.set(samples.exchange.at(t));
    const [capacity, inflow] = [samples.capacity.at(t), samples.lateralInflow.at(t)];
    const [decay, storageDecay] = [samples.decay.at(t), samples.storageDecay.at(t)];
    for (let i = 0; i < loss.length; i++) {
      loss[i] = exchange[i] + decay[i] + inflow[i];
      uptake[i] = exchange[i] / capacity[i];
      release[i] = uptake[i] + storageDecay[i];
    }
  }

  private takeSources(t: number): void {
    const { samples, source } = this;
    const [inflow, carried] = [samples.lateralInflow.at(t), samples.lateralConcentration.at(t)];
    const given = samples.source.at(t);
    for (let i = 0; i < source.length; i++) source[i] = given[i] + inflow[i] * carried[i];
    this.storageSource.set(samples.storageSource.at(t));
  }
}
