import { createContext, useContext } from "react";
import { createStore, useStore, type StoreApi } from "zustand";
import type { Scenario } from "../../solver-core/index.ts";
import { createPlayback, type Playback } from "./playback.ts";
import { createRuns, type Runs } from "./runs.ts";
import { createSetup, type Setup } from "./setup.ts";

/** One scenario with its run and its clock. The playground has one, and so has each figure of a lesson. */
export interface Session {
  readonly setup: StoreApi<Setup>;
  readonly runs: StoreApi<Runs>;
  readonly playback: StoreApi<Playback>;
  /** How many fields are showing the present fault. With none, the status line announces it. */
  readonly faultNotes: StoreApi<number>;
  /** How many studies of it are running. */
  readonly studies: StoreApi<number>;
  /** Starts solving, and returns the function that stops it. */
  connect(): () => void;
}

export function createSession(scenario: Scenario): Session {
  const setup = createSetup(scenario);
  const runs = createRuns(setup);
  const playback = createPlayback(setup, runs.store);
  return {
    setup,
    runs: runs.store,
    playback: playback.store,
    faultNotes: createStore(() => 0),
    studies: createStore(() => 0),
    connect() {
      const disconnections = [runs.connect(), playback.connect()];
      return () => disconnections.forEach((disconnect) => disconnect());
    },
  };
}

/** Opens a set-up and plays it from the start. */
export function present({ setup, playback }: Session, scenario: Scenario): void {
  setup.getState().open(scenario);
  playback.getState().introduce();
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

export function useSetup<Part>(select: (setup: Setup) => Part): Part {
  return useStore(useSession().setup, select);
}

export function useRuns<Part>(select: (runs: Runs) => Part): Part {
  return useStore(useSession().runs, select);
}

export function usePlayback<Part>(select: (playback: Playback) => Part): Part {
  return useStore(useSession().playback, select);
}
