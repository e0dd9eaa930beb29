import type { Frame, ProbeRecord, RunEvent } from "../../solver-core/index.ts";
import type { Batch, Values } from "./protocol.ts";

const MOST_RECORDED = 8000;

type Arrays<Each> = Readonly<Record<string, Each>>;

function mapFields<From, To>(fields: Arrays<From>, change: (values: From) => To): Arrays<To> {
  return Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, change(values)]));
}

/** Single precision, unless its seven digits or its range would spoil the picture. */
function compact(values: Float64Array): Values {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  const size = Math.max(-least, most);
  const fits = size < 1e30 && size > 1e-25 && most - least > 1e-3 * size;
  return fits ? new Float32Array(values) : values;
}

function thinned({ at, t, fields }: ProbeRecord): ProbeRecord {
  const count = Math.min(t.length, MOST_RECORDED);
  const stride = count > 1 ? (t.length - 1) / (count - 1) : 0;
  const thin = (values: Float64Array): Float64Array => {
    const kept = new Float64Array(count);
    for (let i = 0; i < count; i++) kept[i] = values[Math.round(i * stride)];
    return kept;
  };
  return { at, t: thin(t), fields: mapFields(fields, thin) };
}

/** Gathers a run's events, so that the page gets a few large messages and not many small ones. */
export class Batcher {
  private batch: Batch = { stills: [], warnings: [] };
  private latest: Frame | undefined;
  private meshSent = false;

  add(event: RunEvent): void {
    if (event.type === "warning") this.batch.warnings.push(event.warning);
    if (event.type === "progress") this.batch.progress = event;
    if (event.type !== "frame") return;
    const { t, fields, exact, errors, totals } = (this.latest = event);
    // An error is a small difference, which needs every digit.
    this.batch.stills.push({ t, fields: exact ? fields : mapFields(fields, compact), exact, errors, totals });
    this.batch.progress = undefined;
  }

  /** The batch, and the buffers that may move with it. */
  take(): [Batch, ArrayBuffer[]] {
    const { batch, latest } = this;
    if (latest) {
      batch.records = latest.records.map(thinned);
      if (!this.meshSent) batch.mesh = latest.mesh;
      this.meshSent = true;
    }
    this.batch = { stills: [], warnings: [] };
    this.latest = undefined;
    const arrays = batch.stills.flatMap(({ fields, exact }) => [fields, exact ?? {}].flatMap(Object.values));
    return [batch, arrays.map((values: Values) => values.buffer as ArrayBuffer)];
  }
}
