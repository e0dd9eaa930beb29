/** A change that the page can offer as a button: values by dotted path. */
export interface Remedy {
  readonly label: string;
  readonly set: Readonly<Record<string, unknown>>;
}

export interface Warning {
  readonly key: string;
  readonly reason: string;
  readonly remedy?: Remedy;
  /** The run is expected to blow up, and the page shows it doing so. */
  readonly unstable?: boolean;
}

/** What a scheme has to say besides the solution. */
export class Report {
  readonly warnings: Warning[] = [];
  /** Short phrases for the status line, such as "fast history, 23 modes". */
  readonly notes: string[] = [];
  /** Passes of Newton, Krylov or relaxation iterations over the whole run. */
  iterations = 0;

  /** Only the first warning of a topic is kept, so a scheme may warn at every step. */
  warn(topic: string, warning: Warning): void {
    if (this.topics.has(topic)) return;
    this.topics.add(topic);
    this.warnings.push(warning);
  }

  note(phrase: string): void {
    if (!this.notes.includes(phrase)) this.notes.push(phrase);
  }

  private readonly topics = new Set<string>();
}
