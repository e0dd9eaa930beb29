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

  *steps(): Generator<Step, void> {
    for (let n = 1; n <= this.count; n++) yield { n, t: this.at(n), tau: this.tau(n) };
  }
}
