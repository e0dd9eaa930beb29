/** A replacement for a whole formula, offered to the user. */
export interface Fix {
  readonly label: string;
  readonly text: string;
}

export interface FaultDetails {
  /** The characters [from, to) of the formula at fault. */
  readonly span?: readonly [number, number];
  readonly fixes?: readonly Fix[];
  /** A name that the formula uses and nothing defines. */
  readonly unknownName?: string;
}

/** An error as plain data, which survives a trip between threads. */
export interface Fault extends FaultDetails {
  /** Dotted path of the key to change, such as `inputs.order` or `inputs.order.1`. */
  readonly key: string;
  readonly reason: string;
}

/** A refused scenario or a failed run. Its message is one line: "key: reason". */
export class LongtailError extends Error {
  override readonly name = "LongtailError";
  readonly fault: Fault;

  constructor(key: string, reason: string, details: FaultDetails = {}) {
    super(`${key}: ${reason}`.replace(/\s*[\r\n]\s*/g, " "));
    this.fault = { key, reason, ...details };
  }
}

/** A formula of the solution is not finite. The driver adds the remedy, which depends on the scheme. */
export class RunawayError extends LongtailError {}

/**
 * A singular matrix or an iteration that does not converge. Numerical code knows neither the time nor
 * the scenario: the driver adds the time and a remedy.
 */
export class NumericalError extends Error {
  override readonly name = "NumericalError";
}
