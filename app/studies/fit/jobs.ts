// A fit and a comparison on the worker pool. Their results outlast a visit to another view.
import { createStore, useStore, type StoreApi } from "zustand";
import {
  compareModels,
  fit,
  RIVAL_LABELS,
  type Fault,
  type FitRequest,
  type FitResult,
  type FitState,
  type RankedModel,
  type Runner,
} from "../../../solver-core/index.ts";
import { useSession, type Session } from "../../state/session.ts";
import { faultOf } from "../../state/setup.ts";
import { solveInWorker } from "../../workers/pool.ts";
import { dataOf, type Data } from "./stored.ts";
import { dataKey, fitKey } from "./use-fitting.ts";

interface Job {
  readonly status: "running" | "stopped" | "failed" | "done";
  readonly data: Data | undefined;
  readonly key: string;
  /** The latest iterate. */
  readonly state?: FitState;
  readonly fault?: Fault;
}

export interface FitJob extends Job {
  readonly result?: FitResult;
}

export interface ComparisonJob extends Job {
  /** The model that is being fitted. */
  readonly label?: string;
  readonly ranking?: readonly RankedModel[];
  readonly failures?: readonly string[];
}

export interface Jobs {
  readonly fit?: FitJob;
  readonly comparison?: ComparisonJob;
  /** The one that was started last. */
  readonly latest: Kind;
}

const KEYS = { fit: fitKey, comparison: dataKey };
type Kind = keyof typeof KEYS;
type Report = (news: Partial<FitJob & ComparisonJob>) => void;

class Fitter {
  readonly store: StoreApi<Jobs> = createStore<Jobs>(() => ({ latest: "fit" }));
  private readonly session: Session;
  private control: AbortController | undefined;

  constructor(session: Session) {
    this.session = session;
    // An answer to another question is dropped, and so is the search for it.
    session.setup.subscribe(({ scenario }, before) => {
      if (scenario === before.scenario) return;
      for (const kind of ["fit", "comparison"] as const) {
        const job = this.store.getState()[kind];
        if (!job || (job.data === dataOf(scenario) && job.key === KEYS[kind](scenario))) continue;
        if (job.status === "running") this.stop();
        this.store.setState({ [kind]: undefined });
      }
    });
  }

  fit(request: FitRequest): Promise<void> {
    return this.start("fit", request, async (run, report) => {
      for await (const event of fit(request, run))
        report(
          event.type === "iterate" ? { state: event.state } : { state: event.result, result: event.result },
        );
    });
  }

  compare(request: FitRequest): Promise<void> {
    return this.start("comparison", request, async (run, report) => {
      let failures: string[] = [];
      for await (const event of compareModels(request, run)) {
        if (event.type === "iterate") report({ state: event.state, label: RIVAL_LABELS[event.id] });
        else if (event.type === "ranking") report({ ranking: event.ranking });
        else
          report({
            failures: (failures = [...failures, `${RIVAL_LABELS[event.id]} failed. ${event.message}`]),
          });
      }
    });
  }

  stop(): void {
    this.control?.abort();
    const { latest, [latest]: job } = this.store.getState();
    if (job?.status === "running") this.store.setState({ [latest]: { ...job, status: "stopped" } });
  }

  private async start(
    kind: Kind,
    { scenario }: FitRequest,
    work: (run: Runner, report: Report) => Promise<void>,
  ) {
    this.stop();
    const { signal } = (this.control = new AbortController());
    const report: Report = (news) => {
      if (!signal.aborted) this.store.setState((jobs) => ({ [kind]: { ...jobs[kind], ...news } }));
    };
    this.store.setState({
      latest: kind,
      [kind]: { status: "running", data: dataOf(scenario), key: KEYS[kind](scenario) },
    });
    this.session.studies.setState((count) => count + 1, true);
    try {
      await work((each) => solveInWorker(each, { signal }), report);
      report({ status: "done" });
    } catch (error) {
      report({ status: "failed", fault: faultOf(error) });
    } finally {
      this.session.studies.setState((count) => count - 1, true);
    }
  }
}

const fitters = new WeakMap<Session, Fitter>();

export function useFitter(): Fitter {
  const session = useSession();
  if (!fitters.has(session)) fitters.set(session, new Fitter(session));
  return fitters.get(session)!;
}

export function useJobs(): Jobs {
  return useStore(useFitter().store);
}
