import { createStore } from "zustand";
import {
  checkScenario,
  outcomeOf,
  type CheckedScenario,
  type Outcome,
  type Scenario,
} from "../../solver-core/index.ts";
import { expectedSeconds } from "../state/preview.ts";
import { POOL_SIZE } from "../workers/pool.ts";

export interface Plan<Value> {
  readonly scenarios: readonly Scenario[];
  /** Does one run, by `solveInWorker` or `shoot`, and keeps what the study needs of it. */
  run(checked: CheckedScenario, signal: AbortSignal): Promise<Value>;
  /** Whatever else `run` depends on. While it stays the same, a new plan keeps the runs that it shares with the last. */
  readonly context?: string;
  /** For runs that are timed, and so must not share the machine with each other. */
  readonly oneAtATime?: boolean;
}

export interface Study<Value> {
  /** `waiting`: a long study, which starts on a click. */
  readonly status: "waiting" | "running" | "stopped" | "done";
  /** One for each scenario; undefined until its run ends. */
  readonly outcomes: readonly (Outcome<Value> | undefined)[];
  /** An estimate. */
  readonly secondsLeft: number;
  /** Starts, or carries on after Stop. */
  start(): void;
  stop(): void;
}

/** A study that would take longer than this waits for a click. */
const UNASKED_SECONDS = 15;
/** Outcomes reach the page at most this often, so that drawing leaves the workers their cores. */
const SHOW_MILLISECONDS = 120;
/** So many of a large plan's runs stand for the cost of all. */
const COSTED_RUNS = 32;
/** The pace of a short run is mostly warming up, which a long one does not multiply. */
const MOST_SLOWNESS = 4;

export function keysOf({ scenarios, context = "" }: Plan<unknown>): string[] {
  return scenarios.map(
    (each) => context + JSON.stringify({ ...each, title: undefined, notes: undefined, view: undefined }),
  );
}

function secondsOf(scenario: Scenario): number {
  try {
    const checked = checkScenario(scenario);
    return Math.min(expectedSeconds(checked), MOST_SLOWNESS * checked.cost.seconds);
  } catch {
    return 0;
  }
}

/** What one plan hands on to the next. */
export interface Memory<Value> {
  outcomes: Map<string, Outcome<Value>>;
  /** The length of the last study that the user agreed to wait for. */
  agreedSeconds: number;
}

/** Runs one plan on the pool, a few runs at a time, so that the solution's own runs need not queue behind it. */
export class StudyRunner<Value> {
  readonly store = createStore<Study<Value>>(() => ({
    status: "done",
    outcomes: [],
    secondsLeft: 0,
    start: () => {
      this.memory.agreedSeconds = Math.max(this.memory.agreedSeconds, this.store.getState().secondsLeft);
      void this.run();
    },
    stop: () => {
      this.cancel();
      this.show("stopped");
    },
  }));
  private readonly plan: Plan<Value>;
  private readonly keys: readonly string[];
  private readonly memory: Memory<Value>;
  private readonly lanes: number;
  private secondsEach: number;
  private control: AbortController | undefined;
  private timer: number | undefined;

  constructor(plan: Plan<Value>, keys: readonly string[], memory: Memory<Value>) {
    this.plan = plan;
    this.keys = keys;
    this.memory = memory;
    const pending = this.pending();
    this.lanes = plan.oneAtATime ? 1 : Math.min(POOL_SIZE, pending.length);
    const stride = Math.ceil(pending.length / COSTED_RUNS);
    const costs = pending.filter((_, k) => k % stride === 0).map((i) => secondsOf(plan.scenarios[i]));
    const total = costs.reduce((sum, seconds) => sum + seconds, 0);
    this.secondsEach = costs.length > 0 ? Math.max(total / this.lanes, ...costs) / costs.length : 0;
    const long = this.secondsEach * pending.length > Math.max(UNASKED_SECONDS, 2 * memory.agreedSeconds);
    this.show(pending.length === 0 ? "done" : long ? "waiting" : "running");
  }

  /** Forgets other plans' runs and starts, unless the study is long. Returns the function that cancels it. */
  connect(): () => void {
    const wanted = new Set(this.keys);
    this.memory.outcomes = new Map([...this.memory.outcomes].filter(([key]) => wanted.has(key)));
    if (this.store.getState().status === "running") void this.run();
    return () => this.cancel();
  }

  private pending(): number[] {
    return this.keys.flatMap((key, i) => (this.memory.outcomes.has(key) ? [] : i));
  }

  private cancel(): void {
    this.control?.abort();
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private show(status: Study<Value>["status"]): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const outcomes = this.keys.map((key) => this.memory.outcomes.get(key));
    const secondsLeft = this.secondsEach * outcomes.filter((outcome) => !outcome).length;
    this.store.setState({ status, outcomes, secondsLeft });
  }

  private async run(): Promise<void> {
    this.cancel();
    const { signal } = (this.control = new AbortController());
    const [waiting, started] = [this.pending().values(), performance.now()];
    let ended = 0;
    const lane = async (): Promise<void> => {
      for (const i of waiting) {
        const outcome = await outcomeOf(() => this.plan.run(checkScenario(this.plan.scenarios[i]), signal));
        if (signal.aborted) return;
        this.memory.outcomes.set(this.keys[i], outcome);
        if (++ended >= 2 * this.lanes) this.secondsEach = (performance.now() - started) / 1000 / ended;
        this.timer ??= window.setTimeout(() => this.show("running"), SHOW_MILLISECONDS);
      }
    };
    this.show("running");
    await Promise.all(Array.from({ length: this.lanes }, lane));
    if (!signal.aborted) this.show("done");
  }
}
