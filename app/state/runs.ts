import { createStore, type StoreApi } from "zustand";
import {
  checkScenario,
  classicalLimit,
  type CheckedScenario,
  type Fault,
  type Warning,
} from "../../solver-core/index.ts";
import type { Progress } from "../workers/protocol.ts";
import { shoot, type Film, type Shooting } from "./film.ts";
import { learnPace, previewOf } from "./preview.ts";
import { faultOf, type Setup } from "./setup.ts";
import { viewFlag } from "./view.ts";

export interface Runs {
  /** `waiting`: a long run that came from outside, which starts on a click. */
  readonly status: "running" | "done" | "failed" | "stopped" | "waiting";
  /** The picture to show: after a failure, the last good one. */
  readonly film: Film | undefined;
  /** The film is of a coarser grid than the scenario's. */
  readonly preview: boolean;
  readonly classical: Film | undefined;
  /** Why there is no classical film, though one is wanted. */
  readonly classicalFault: string | undefined;
  readonly progress: (Progress & { readonly secondsLeft?: number }) | undefined;
  readonly warnings: readonly Warning[];
  readonly fault: Fault | undefined;
  start(): void;
  stop(): void;
}

/** A scenario that is opened, not typed, waits for a click if it would take longer than this. */
const UNASKED_SECONDS = 60;
/** A run that ends sooner replaces the picture at once, which is calmer than streaming. */
const STREAM_AFTER_MILLISECONDS = 350;
/** In a drag, a run this young may finish before the next starts: otherwise no picture would ever come. */
const PATIENCE_MILLISECONDS = 250;
/** The main picture is drawn before its classical twin competes for the processor. */
const HEAD_START_MILLISECONDS = 20;

const sameStage = (first: Film | undefined, second: CheckedScenario): boolean =>
  first?.checked.model === second.model &&
  JSON.stringify(first.checked.scenario.domain) === JSON.stringify(second.scenario.domain);

const wantsClassical = ({ scenario }: Setup): boolean => viewFlag(scenario, "classical", true);

/** Keeps a film of the set-up's scenario. The newest request wins. */
class Runner {
  readonly store: StoreApi<Runs>;
  private readonly setup: StoreApi<Setup>;
  private main: { control: AbortController; started: number; hurried: boolean } | undefined;
  private classical: AbortController | undefined;
  private waiting: number | undefined;
  private good: Pick<Runs, "film" | "preview"> = { film: undefined, preview: false };

  constructor(setup: StoreApi<Setup>) {
    this.setup = setup;
    this.store = createStore<Runs>(() => ({
      ...this.good,
      status: "running",
      classical: undefined,
      classicalFault: undefined,
      progress: undefined,
      warnings: [],
      fault: undefined,
      start: () => void this.start(),
      stop: () => {
        this.cancel();
        this.store.setState({ status: "stopped", progress: undefined });
      },
    }));
  }

  follow(now: Setup, before?: Setup): void {
    const { status, film } = this.store.getState();
    const fullRunUnderWay = this.main && !this.main.hurried && !this.waiting;
    if (now.problemKey !== before?.problemKey || (now.opened !== before.opened && status !== "done")) {
      this.request(now);
    } else if (before.dragging && !now.dragging && status === "running" && !fullRunUnderWay) {
      void this.start();
    } else if (wantsClassical(now) !== wantsClassical(before) && film) void this.shootClassical(film.checked);
  }

  cancel(): void {
    this.main?.control.abort();
    this.classical?.abort();
    clearTimeout(this.waiting);
    this.main = this.classical = this.waiting = undefined;
  }

  private request({ checked, refusal, cause, dragging }: Setup): void {
    if (!refusal && cause === "open" && checked!.cost.seconds > UNASKED_SECONDS) {
      this.cancel();
      this.good = { film: undefined, preview: false };
      this.store.setState({
        ...this.good,
        status: "waiting",
        fault: undefined,
        progress: undefined,
        warnings: [],
      });
      return;
    }
    const age = this.main ? performance.now() - this.main.started : Infinity;
    if (!dragging || age >= PATIENCE_MILLISECONDS) void this.start();
    else this.waiting ??= window.setTimeout(() => this.overdue(), PATIENCE_MILLISECONDS - age);
  }

  private overdue(): void {
    const { checked } = this.setup.getState();
    if (checked) learnPace(previewOf(checked), (2 * PATIENCE_MILLISECONDS) / 1000);
    void this.start();
  }

  private async start(): Promise<void> {
    this.cancel();
    const { checked: full, refusal, dragging } = this.setup.getState();
    if (refusal || !full) return this.fail(refusal!);
    const checked = dragging ? previewOf(full) : full;
    const main = { control: new AbortController(), started: performance.now(), hurried: checked !== full };
    this.main = main;
    this.store.setState({ status: "running", fault: undefined, progress: undefined });

    let latest: Shooting | undefined;
    try {
      const film = await shoot(checked, {
        signal: main.control.signal,
        urgent: true,
        onProgress: (shooting) => this.stream((latest = shooting), performance.now() - main.started),
      });
      learnPace(checked, film.result!.seconds);
      this.good = { film, preview: main.hurried };
      const status = this.waiting || main.hurried ? "running" : "done";
      this.show(film, { ...this.good, status, progress: undefined, warnings: latest!.warnings });
    } catch (error) {
      if (main.control.signal.aborted) return;
      // A coarse grid may fail where the real one does not, so only the real one may say so.
      if (!main.hurried) this.fail(faultOf(error), latest);
    }
    this.main = undefined;
    if (this.waiting) void this.start();
    else if (this.good.film?.checked === checked) void this.shootClassical(checked);
  }

  private stream({ film, progress, warnings }: Shooting, elapsed: number): void {
    const fresh = film && !sameStage(this.good.film, film.checked);
    if (this.main?.hurried || (elapsed < STREAM_AFTER_MILLISECONDS && !fresh)) return;
    const { phase, fraction } = progress;
    const secondsLeft =
      phase === "Stepping" && fraction > 0 && elapsed > 1000
        ? (elapsed / 1000) * (1 / fraction - 1)
        : undefined;
    const told = { progress: { ...progress, secondsLeft }, warnings };
    // A preview of the whole run says more than the first frames of the fine one.
    if (film && (fresh || !this.good.preview)) this.show(film, { ...told, preview: false });
    else this.store.setState(told);
  }

  private show(film: Film, rest: Partial<Runs>): void {
    const { classical } = this.store.getState();
    this.store.setState({
      ...rest,
      film,
      classical: sameStage(classical, film.checked) ? classical : undefined,
    });
  }

  private fail(
    fault: Fault,
    { film, warnings }: Omit<Shooting, "progress"> = { film: undefined, warnings: [] },
  ): void {
    const told = { status: "failed", fault, warnings, progress: undefined } as const;
    // Watching an unstable scheme fail is a lesson, and the warning says that it is no answer.
    if (film && warnings.some((warning) => warning.unstable)) this.show(film, { ...told, preview: false });
    else if (this.good.film) this.show(this.good.film, { ...told, preview: this.good.preview });
    else this.store.setState({ ...told, ...this.good });
  }

  private async shootClassical(checked: CheckedScenario): Promise<void> {
    this.classical?.abort();
    const { signal } = (this.classical = new AbortController());
    await new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS));
    if (signal.aborted) return;
    const { axes, time } = checked.problem;
    // On a map there is no room for a second curve: it then shows at the probe alone.
    const wanted = wantsClassical(this.setup.getState()) && (axes.length < 2 || time !== undefined);
    const limit = wanted ? classicalLimit(checked.scenario) : undefined;
    const none = (classicalFault?: string) => this.store.setState({ classical: undefined, classicalFault });
    if (!limit) return none(wanted ? "no scheme takes the classical limit of this problem" : undefined);
    try {
      this.store.setState({
        classical: await shoot(checkScenario(limit), { signal }),
        classicalFault: undefined,
      });
    } catch (error) {
      if (!signal.aborted) none(faultOf(error).reason);
    }
  }
}

export function createRuns(setup: StoreApi<Setup>): { store: StoreApi<Runs>; connect(): () => void } {
  const runner = new Runner(setup);
  return {
    store: runner.store,
    connect() {
      runner.follow(setup.getState());
      const unsubscribe = setup.subscribe((now, before) => runner.follow(now, before));
      return () => {
        unsubscribe();
        runner.cancel();
      };
    },
  };
}
