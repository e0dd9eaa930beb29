/** Step n runs from level n − 1 to level n. */
export interface Step {
  readonly n: number;
  /** The time at its end. */
  readonly t: number;
  /** Its length τ_n. */
  readonly tau: number;
}

/** The levels t_n = start + length·(n/N)^grading. Nothing is stored, so a million steps cost no memory. */
export class TimeAxis {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  /** The number of steps, N. */
  readonly count: number;
  readonly grading: number;

  constructor(start: number, end: number, count: number, grading = 1) {
    this.start = start;
    this.end = end;
    this.length = end - start;
    this.count = count;
    this.grading = grading;
  }

  get uniform(): boolean {
    return this.grading === 1;
  }

  /** t_n − t_0. Take lags from offsets: on a graded axis t_n itself may round to t_0. */
  offset(n: number): number {
    return this.length * (this.uniform ? n / this.count : (n / this.count) ** this.grading);
  }

  at(n: number): number {
    return n === this.count ? this.end : this.start + this.offset(n);
  }

  /** The length of step n. */
  tau(n: number): number {
    return this.uniform ? this.length / this.count : this.offset(n) - this.offset(n - 1);
  }

  graded(grading: number): TimeAxis {
    return new TimeAxis(this.start, this.end, this.count, grading);
  }

  steps(): IterableIterator<Step> {
    return new StepIterator(this);
  }
}

/** Not a generator, which V8 can neither inline nor keep optimised from one run to the next. */
class StepIterator implements IterableIterator<Step> {
  private readonly time: TimeAxis;
  private n = 0;

  constructor(time: TimeAxis) {
    this.time = time;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Step, undefined> {
    const { time } = this;
    const n = ++this.n;
    // One literal for both cases, so the last call takes no path that the others have not.
    const value = { n, t: time.at(n), tau: time.tau(n) };
    return { done: n > time.count, value } as IteratorResult<Step, undefined>;
  }
}
