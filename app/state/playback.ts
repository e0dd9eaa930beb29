import { createStore, type StoreApi } from "zustand";
import { reachOf, stillAt, timeAt } from "./film.ts";
import type { Runs } from "./runs.ts";
import type { Setup } from "./setup.ts";
import { viewNumber } from "./view.ts";

export interface Playback {
  /** From 0 at the first time to 1 at the last. */
  readonly position: number;
  readonly playing: boolean;
  readonly speed: number;
  play(): void;
  /** Plays from the start, unless the user has asked for less motion. */
  introduce(): void;
  pause(): void;
  seek(position: number): void;
  setSpeed(speed: number): void;
}

const PLAY_SECONDS = 6;

/** The position at rest is the scenario's `view.time`, so that a link opens on the same picture. */
const restingPosition = ({ scenario }: Setup): number =>
  Math.min(1, Math.max(0, viewNumber(scenario, "time") ?? 1));

export function createPlayback(
  setup: StoreApi<Setup>,
  runs: StoreApi<Runs>,
): { store: StoreApi<Playback>; connect(): () => void } {
  let request = 0;

  function tick(before: number, position: number): void {
    request = requestAnimationFrame((now) => {
      const { position: shown, speed, seek } = store.getState();
      const { film, status } = runs.getState();
      const ready = film?.checked.model.id === setup.getState().scenario.model;
      const reach = ready ? reachOf(film!) : 0;
      // A hidden tab gets no frames, and should come back where it was.
      const seconds = Math.min(0.25, Math.max(0, now - before) / 1000);
      const next = Math.max(position, Math.min(reach, position + (speed * seconds) / PLAY_SECONDS));
      if (next > 1 - 1e-9 || (next >= reach && status !== "running")) return seek(next);
      // The page moves on with the film's frames: between two of them there is nothing to redraw.
      const [old, coming] = [shown, next].map((each) => ready && stillAt(film!, timeAt(film!, each)));
      if (coming !== old) store.setState({ position: next });
      tick(now, next);
    });
  }

  function halt(position: number): void {
    cancelAnimationFrame(request);
    store.setState({ position, playing: false });
  }

  const store = createStore<Playback>((set, get) => ({
    position: restingPosition(setup.getState()),
    playing: false,
    speed: 1,
    play() {
      const { film, status } = runs.getState();
      const end = film && status !== "running" ? reachOf(film) : 1;
      cancelAnimationFrame(request);
      set({ playing: true, position: get().position >= end - 1e-9 ? 0 : get().position });
      tick(performance.now(), get().position);
    },
    introduce() {
      if (matchMedia("(prefers-reduced-motion: reduce)").matches || !setup.getState().scenario.domain.t)
        return;
      set({ position: 0 });
      get().play();
    },
    pause: () => get().seek(get().position),
    seek(position) {
      const rounded = Number(position.toFixed(4));
      halt(rounded);
      setup.getState().setView({ time: rounded === 1 ? undefined : rounded });
    },
    setSpeed: (speed) => set({ speed }),
  }));

  function connect(): () => void {
    const unsubscribe = setup.subscribe((now, before) => {
      const moved = restingPosition(now) !== restingPosition(before);
      if (moved || now.opened !== before.opened) halt(restingPosition(now));
    });
    return () => {
      unsubscribe();
      halt(store.getState().position);
    };
  }

  return { store, connect };
}
