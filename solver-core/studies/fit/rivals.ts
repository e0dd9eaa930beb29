// The four models of a comparison, each set up for the same river.
import { LongtailError } from "../../errors.ts";
import type { DeadZone } from "../../models/dead-zone/inputs.ts";
import { polylineAt } from "../../numerics/polyline.ts";
import type { Scenario, Source } from "../../problem/scenario.ts";
import { boundaryOf } from "../../scenario/boundary.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { curveFormula, type Knot } from "./inlet.ts";
import type { Observed } from "./observations.ts";
import { namesRead, pruned } from "./pruned.ts";
import {
  farthest,
  meanAlong,
  meanTransport,
  riverOf,
  transportFromMoments,
  type Transport,
} from "./river.ts";
import type { FreeNumber } from "./types.ts";

export type RivalId = "advection-dispersion" | "dead-zone" | "constant-order" | "varying-order";

export interface Rival {
  readonly scenario: Scenario;
  readonly free: readonly FreeNumber[];
}

const MOST_INTERVALS = 1000;
const MOST_REFINEMENT = 4;
const SHARES = { min: 0.001, max: 1 };
const ORDERS = { min: 0.01, max: 1 };

/** The scenario as a `dead-zone` one, with both ends spelt out. */
function asRiver(scenario: Scenario): Scenario {
  const { model, problem } = checkScenario(scenario);
  const { version, title, domain, grid, define, probes, inputs = {} } = scenario;
  if (!["dead-zone", "mobile-immobile"].includes(model.id) || problem.axes.length !== 1) {
    throw new LongtailError(
      "model",
      "models can be compared only from dead-zone or mobile-immobile, along one axis",
    );
  }
  const {
    order: _order,
    capacity: _capacity,
    memory: _memory,
    storage: _storage,
    reaction = 0,
    ...shared
  } = inputs;

  if (Number(reaction) !== 0) throw new LongtailError("inputs.reaction", "must be 0 to compare models");
  if (inputs.source === "auto")
    throw new LongtailError("inputs.source", "must be a formula to compare models");
  const boundary = { left: boundaryOf(scenario, model, "left"), right: boundaryOf(scenario, model, "right") };
  const own = model.id === "dead-zone" ? inputs : { ...shared, initialStorage: inputs.initial ?? 0 };
  return { version, title, model: "dead-zone", domain, grid, define, inputs: own, boundary, probes };
}

/** A scenario that gains free numbers, under names that its own do not use. */
class Draft {
  private readonly base: Scenario;
  private readonly define: Record<string, Source>;
  private readonly free: FreeNumber[];

  constructor(base: Scenario, free: readonly FreeNumber[]) {
    this.free = [...free];
    this.base = base;
    this.define = { ...base.define };
  }

  name(wanted: string, source: Source): string {
    const name = Object.hasOwn(this.define, wanted) ? this.name(`${wanted}_`, source) : wanted;
    this.define[name] = source;
    return name;
  }

  number(wanted: string, start: number, bounds: Omit<FreeNumber, "name"> = {}): string {
    const name = this.name(wanted, start);
    this.free.push({ name, ...bounds });
    return name;
  }

  finish(changes: Readonly<Record<string, unknown>>): Rival {
    return { scenario: pruned(override({ ...this.base, define: this.define }, changes)), free: this.free };
  }
}

/**
 * Each rival frees the velocity, the dispersion and a loss, besides its own account of the tail. A
 * coefficient that varies keeps its shape, and a factor on it is fitted.
 */
export class Rivals {
  private readonly given: Readonly<Record<string, Source>>;
  private readonly river: DeadZone;
  private readonly base: Scenario;
  private readonly end: number;
  private readonly guess: Transport;
  /** The time that the water takes to the farthest station. */
  private readonly travel: number;
  /** The caller's free numbers that shape the inlet or the first cloud. They stay free in every rival. */
  private readonly release: readonly FreeNumber[];
  /** One place alone cannot tell a weaker release from a loss on the way. */
  private readonly holdsLoss: boolean;

  constructor(scenario: Scenario, stations: readonly Observed[], free: readonly FreeNumber[]) {
    const whole = asRiver(scenario);
    const station = farthest(stations);
    this.river = riverOf(whole)!;
    this.given = whole.inputs as Record<string, Source>;
    this.end = station.at.x!;
    const [axis] = this.river.axes;
    this.guess = transportFromMoments(this.river, station) ?? meanTransport(this.river, this.end);
    const { velocity, diffusion } = this.guess;
    this.travel = (this.end - axis.start) / velocity;
    if (
      !(this.travel > 0 && this.travel < Infinity && diffusion > 0) ||
      stations.some(({ field }) => field !== "u")
    ) {
      throw new LongtailError(
        "stations",
        "to compare models, the data must show a tracer in the channel, downstream of its release",
      );
    }

    // A name that only a replaced input reads is free for use again.
    const { inputs } = this.river;
    const replaced = (
      ["velocity", "diffusion", "exchange", "capacity", "decay", "lateralInflow"] as const
    ).filter((name) => inputs[name].constant !== undefined);
    const constants = Object.fromEntries(replaced.map((name) => [name, inputs[name].constant!]));
    this.given = { ...this.given, ...constants };
    const smooth = Math.min(MOST_INTERVALS, Math.ceil((velocity * axis.length) / diffusion));
    this.base = pruned(override(whole, { inputs: this.given, "grid.x": Math.max(axis.intervals, smooth) }));
    const shaping = namesRead({ ...this.base, inputs: { initial: this.given.initial ?? 0 } });
    this.release = free.filter(({ name }) => shaping.has(name));
    this.holdsLoss = this.release.length > 0 && stations.every(({ at }) => at.x === this.end);
  }

  advectionDispersion(): Rival {
    const draft = new Draft(this.base, this.release);
    const { velocity, diffusion, capacity } = this.guess;
    const inputs = this.sharedInputs(draft, velocity / (1 + capacity), (2 * diffusion) / (1 + capacity));
    return draft.finish({ inputs: { ...this.riverInputs(), ...inputs, exchange: 0 } });
  }

  deadZone(): Rival {
    const draft = new Draft(this.base, this.release);
    const { velocity, diffusion, exchange, capacity } = this.guess;
    const { initialStorage, storageSource, storageDecay = this.given.decay } = this.given;
    const inputs = {
      ...this.riverInputs(),
      ...this.sharedInputs(draft, velocity, diffusion),
      exchange: this.freed(draft, "exchange", "exchange", exchange || 1 / this.travel),
      capacity: this.freed(draft, "capacity", "capacity", capacity),
    };
    return draft.finish({
      inputs,
      "inputs.initialStorage": initialStorage,
      "inputs.storageSource": storageSource,
      "inputs.storageDecay": storageDecay,
    });
  }

  /** With a varying order, it runs in a straight line from the first time to the last. */
  mobileImmobile(varying: boolean): Rival {
    const draft = new Draft(this.base, this.release);
    const { time } = this.river;
    const { velocity, diffusion, capacity } = this.guess;
    const inputs = this.sharedInputs(draft, velocity / (1 + capacity), diffusion / (1 + capacity));
    // A share of the time derivative, so that pure memory is a bound and not a limit at infinity.
    const share = draft.number("memoryShare", 0.5, SHARES);
    const first = draft.number(varying ? "firstOrder" : "order", 0.8, ORDERS);
    const last = varying && draft.number("lastOrder", 0.8, ORDERS);
    const order = last ? `${first} + (${last} - ${first})*(t - (${time.start}))/${time.length}` : first;
    // Backward Euler adds v²·τ/2 to the dispersion, which should stay a small part of it.
    const sharp = Math.ceil((2 * velocity ** 2 * time.length) / diffusion);
    return draft.finish({
      model: "mobile-immobile",
      scheme: "l1-central",
      "grid.t": Math.min(MOST_REFINEMENT * time.count, Math.max(time.count, sharp)),
      // The power of the travel time makes the share a pure number, whatever the order.
      inputs: {
        ...inputs,
        order,
        storage: `1 - ${share}`,
        capacity: `${share}*${Number(this.travel.toPrecision(3))}^(${order} - 1)`,
      },
      "boundary.left.value": this.inletFormula(draft),
    });
  }

  private riverInputs(): Record<string, Source> {
    const { area, inflowSeries } = this.given;
    return { ...(area && { area }), ...(inflowSeries && { inflowSeries }) };
  }

  private freed(draft: Draft, input: keyof Transport, name: string, start: number): string {
    const coefficient = this.river.inputs[input];
    const mean = meanAlong(this.river, coefficient, this.end);
    if (coefficient.constant !== undefined || !(mean > 0)) return draft.number(name, start);
    return `${draft.number(`${name}Factor`, start / mean)}*(${this.given[input]})`;
  }

  /** Lateral inflow is written as the decay and source that it amounts to. The free loss pulls to the background. */
  private sharedInputs(draft: Draft, velocity: number, diffusion: number): Record<string, Source> {
    const { decay, lateralInflow, lateralConcentration = 0, source = 0, initial = 0 } = this.given;
    const { inputs } = this.river;
    const transport = {
      velocity: this.freed(draft, "velocity", "velocity", velocity),
      diffusion: this.freed(draft, "diffusion", "dispersion", diffusion),
    };
    const uniform = typeof decay === "number" && typeof lateralInflow === "number";
    const present = uniform ? decay + lateralInflow : 0;
    const loss = this.holdsLoss
      ? present
      : draft.number("loss", 0, { min: 0, max: 2 * present + 4 / this.travel });
    const background = inputs.initial.constant ?? 0;
    const gains = [
      ...(inputs.source.zero ? [] : [`(${source})`]),
      ...(inputs.lateralConcentration.zero ? [] : [`(${lateralInflow})*(${lateralConcentration})`]),
      ...(background === 0 ? [] : [`(${loss} - ${present})*(${background})`]),
    ];
    return {
      ...transport,
      decay: uniform ? loss : `${loss} + (${decay}) + (${lateralInflow})`,
      source: gains.join(" + ") || 0,
      initial,
    };
  }

  /** The left boundary's value with the measured curve written into it. */
  private inletFormula(draft: Draft): Source {
    const { inputs, time } = this.river;
    const value = (this.base.boundary!.left!.value ?? 0) as Source;
    if (!inputs.inflowSeries) return value;
    const [times, values] = [0, 1].map((k) => inputs.inflowSeries!.map((pair) => pair[k]));
    const knots =
      times.length <= time.count ? times : Array.from({ length: time.count + 1 }, (_, n) => time.at(n));
    const pairs = knots.map((t): Knot => [t, polylineAt(times, values, t)]);
    return `(${value}) + ${curveFormula(pairs, (k, piece) => draft.name(`inlet${k}`, piece))}`;
  }
}
