import type { ReactNode } from "react";
import { Mark } from "../plots/Marks.tsx";
import { reachOf, timeAt, type Film } from "../state/film.ts";
import { usePlayback, useRuns } from "../state/session.ts";
import { clock, numeral } from "../ui/format.ts";
import { IconButton } from "../ui/Icon.tsx";
import { Slider } from "../ui/Slider.tsx";
import { useStill } from "./use-viewpoint.ts";
import "./solution.css";

const SPEEDS = [1, 2, 4, 0.25, 0.5];

/** A steady problem has none. */
export function TimeBar(): ReactNode {
  const film = useRuns((runs) => runs.film);
  return film?.checked.problem.time ? <Controls film={film} /> : null;
}

function Controls({ film }: { film: Film }): ReactNode {
  const { position, playing, speed, play, pause, seek, setSpeed } = usePlayback((playback) => playback);
  const { end, length } = film.checked.problem.time!;
  const t = clock(useStill(film).t, length);
  return (
    <div className="card time-bar">
      <IconButton
        className="play"
        name={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        onClick={playing ? pause : play}
      />
      <Slider
        label="Time"
        valueText={`t = ${t}`}
        value={Math.min(position, reachOf(film))}
        min={0}
        max={1}
        step={0.005}
        onChange={seek}
      />
      <span className="clock">
        t = {t} <span>/ {numeral(end, 6)}</span>
      </span>
      <button
        type="button"
        className="quiet speed"
        aria-label={`Speed: ${speed}×`}
        title="Speed"
        onClick={() => setSpeed(SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length])}
      >
        {speed}×
      </button>
    </div>
  );
}

/** The present time, on a plot that has a time axis. */
export function TimeMark({
  film,
  along,
  light,
}: {
  film: Film;
  along: "x" | "y";
  light?: boolean;
}): ReactNode {
  const t = usePlayback(({ position }) => timeAt(film, Math.min(position, reachOf(film))));
  return <Mark {...{ [along]: t, light }} />;
}

/** Moves the clock to a time. */
export function useSeek({ checked }: Film): (t: number) => void {
  const seek = usePlayback((playback) => playback.seek);
  const { start = 0, length = 1 } = checked.problem.time ?? {};
  return (t) => seek(Math.min(1, Math.max(0, (t - start) / length)));
}
