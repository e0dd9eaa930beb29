import { useMemo, useState, type ReactNode } from "react";
import type { MapPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { evenly, sampledPlane } from "../plots/sampled.ts";
import { useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { Slider } from "../ui/Slider.tsx";
import type { Extent } from "../workers/protocol.ts";
import { blobFormula, landscapeOf, MOST_BLOBS, type Blob, type Landscape } from "./blobs.ts";
import { Handle } from "./Handle.tsx";
import { snap } from "./knots.ts";

const SAMPLES = 64;

function heightAt({ level, blobs }: Landscape, x: number, y: number): number {
  return blobs.reduce(
    (sum, blob) => sum + blob.height * Math.exp(-((x - blob.x) ** 2 + (y - blob.y) ** 2) / blob.radius ** 2),
    level,
  );
}

interface Props {
  path: string;
  label: string;
  /** What `blobFormula` wrote. */
  source: string;
  x: Extent;
  y: Extent;
}

/** Blobs on a map: a click places one, a drag moves it, and sliders shape the chosen one. */
export default function BlobEditor({ path, label, source, x, y }: Props): ReactNode {
  const [edit, setDragging] = [useSetup((setup) => setup.edit), useSetup((setup) => setup.setDragging)];
  const landscape = useMemo(() => landscapeOf(source)!, [source]);
  const { level, blobs, bounds } = landscape;
  const [wanted, choose] = useState(0);
  const index = Math.min(wanted, blobs.length - 1);
  const [size] = useState(() => Math.max(1, ...blobs.map(({ height }) => Math.abs(height))));
  const [values, reach]: [Extent, number] = bounds ? [bounds, bounds[1] - bounds[0]] : [[-size, size], size];
  const width = Math.min(x[1] - x[0], y[1] - y[0]);

  const picture = useMemo(
    (): MapPicture => ({
      kind: "map",
      x: { title: "x", range: x },
      y: { title: "y", range: y },
      raster: sampledPlane(
        (across, down) => heightAt(landscape, across, down),
        evenly(...x, SAMPLES),
        evenly(...y, SAMPLES),
      ),
      scale: {
        title: "",
        kind: landscape.bounds ? "order" : "diverging",
        range: landscape.bounds ?? [-size, size],
      },
    }),
    [landscape, x, y, size],
  );

  const write = (change: Partial<Landscape>) => edit({ [path]: blobFormula({ ...landscape, ...change }) });
  const reshape = (i: number, change: Partial<Blob>) =>
    write({ blobs: blobs.with(i, { ...blobs[i], ...change }) });
  const remove = (i: number) =>
    blobs.length > 1 ? () => write({ blobs: blobs.toSpliced(i, 1) }) : undefined;

  function add(across: number, down: number): void {
    if (blobs.length >= MOST_BLOBS) return;
    write({ blobs: [...blobs, { ...blobs[index], x: snap(across, x), y: snap(down, y) }] });
    choose(blobs.length);
  }

  const knob = (name: string, value: number, range: Extent, onChange: (value: number) => void) => (
    <div className="knob">
      <span>{name}</span>
      <Slider
        label={`${label}: ${name}`}
        {...{ value, min: range[0], max: range[1], step: (range[1] - range[0]) / 100 }}
        onChange={(next) => onChange(snap(next, range))}
        onHold={setDragging}
      />
      <span>{numeral(value)}</span>
    </div>
  );

  return (
    <div className="blob-editor">
      <Plot picture={picture} summary={`${label} over x and y, with ${blobs.length} blobs.`} onPick={add}>
        {blobs.map((blob, i) => (
          <Handle
            key={i}
            label={`Blob ${i + 1}`}
            x={blob.x}
            y={blob.y}
            selected={i === index}
            onSelect={() => choose(i)}
            onMove={(across, down) => reshape(i, { x: across, y: down })}
            onRemove={remove(i)}
          />
        ))}
      </Plot>
      {knob("blob's height", blobs[index].height, [-reach, reach], (height) => reshape(index, { height }))}
      {knob("blob's radius", blobs[index].radius, [width / 50, width / 2], (radius) =>
        reshape(index, { radius }),
      )}
      {knob("background", level, values, (next) => write({ level: next }))}
      <div className="row">
        <button
          type="button"
          className="link"
          disabled={blobs.length >= MOST_BLOBS}
          onClick={() => add((x[0] + x[1]) / 2, (y[0] + y[1]) / 2)}
        >
          + Add a blob
        </button>
        <button type="button" className="link" disabled={blobs.length === 1} onClick={remove(index)}>
          Remove this one
        </button>
      </div>
    </div>
  );
}
