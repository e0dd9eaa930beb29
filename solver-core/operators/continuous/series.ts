// Powers of the Laplacian by the Fourier series of u on a finer grid. They are known at the grid's nodes only.
import type { Formula, Points } from "../../formula/types.ts";
import { RealFft } from "../../numerics/fourier/real-fft.ts";
import { wavenumberMagnitudes } from "../../numerics/fourier/wavenumbers.ts";
import { maxNorm, refreshCopy } from "../../numerics/vector.ts";
import { Axis } from "../../problem/axis.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { SPACE_AXES } from "../../problem/scenario.ts";
import { expandOrder } from "../order/expansion.ts";
import { byFactors } from "./factors.ts";
import type { Domain } from "./places.ts";
import { warnOfRoughSource } from "./refined.ts";

const MOST_POINTS = 2 ** 22;
const MOST_DOUBLINGS = 3;
/** A series whose last modes are this small beside its largest is resolved. */
const RESOLVED = 1e-10;
/** Modes below this share of the largest are rounding, which a high power of k would magnify. */
const NOISE = 4e-16;

/** A periodic function on a fine grid. */
class Series {
  private readonly axes: readonly Axis[];
  private readonly fft: RealFft;
  private readonly logarithms: Float64Array;
  private readonly band: readonly [number, number];
  private readonly fill: (t: number, field: Float64Array) => void;
  /** The modes, two numbers each. */
  readonly modes: Float64Array;

  constructor(axes: readonly Axis[], fill: (t: number, field: Float64Array) => void) {
    const [shape, periods] = [axes.map((axis) => axis.intervals), axes.map((axis) => axis.length)];
    const wavenumbers = wavenumberMagnitudes(shape, periods);
    this.axes = axes;
    this.fill = fill;
    this.fft = new RealFft(shape);
    this.logarithms = wavenumbers.map(Math.log);
    this.band = [(2 * Math.PI) / Math.max(...periods), maxNorm(wavenumbers)];
    this.modes = new Float64Array(2 * wavenumbers.length);
  }

  transform(t: number): void {
    const { fft, modes } = this;
    this.fill(t, fft.field);
    fft.forward();
    const noise = NOISE * maxNorm(fft.spectrum.subarray(0, modes.length));
    for (let i = 0; i < modes.length; i++) modes[i] = Math.abs(fft.spectrum[i]) < noise ? 0 : fft.spectrum[i];
  }

  /** The largest mode in the top quarter along any axis, beside the largest of all. */
  tail(): number {
    let most = 0;
    for (let i = 0; i < this.modes.length; i++) {
      let rest = i >> 1;
      this.axes.forEach(({ intervals: n }, k) => {
        const count = k === 0 ? (n >> 1) + 1 : n;
        const index = rest % count;
        rest = (rest - index) / count;
        if (Math.min(index, n - index) > 0.375 * n) most = Math.max(most, Math.abs(this.modes[i]));
      });
    }
    return most && most / maxNorm(this.modes);
  }

  /** Σ |k|^order·û_k·e^(ikx) at the points. `afterTransform` may change the modes. */
  sampler(
    points: Points,
    order: Quantity,
    moves: boolean,
    afterTransform?: () => void,
  ): ReturnType<Quantity["on"]> {
    const { fft, modes, logarithms } = this;
    const nodes = Int32Array.from({ length: points.size }, (_, i) =>
      this.axes.reduceRight((index, { name, start, spacing, intervals }) => {
        return index * intervals + (Math.round((points.coordinates[name][i] - start) / spacing) % intervals);
      }, 0),
    );
    const field = order.on(points);
    const [orders, row, out] = [0, 1, 2].map(() => new Float64Array(points.size).fill(NaN));
    return {
      at: (t) => {
        if (!refreshCopy(field.at(t), orders) && !moves) return out;
        this.transform(t);
        afterTransform?.();
        const expansion = expandOrder(orders, this.band, { tolerance: 1e-12 });
        out.fill(0);
        expansion.nodes.forEach((power, term) => {
          fft.spectrum.fill(0);
          for (let i = 2; i < modes.length; i++)
            if (modes[i] !== 0) fft.spectrum[i] = modes[i] * Math.exp(power * logarithms[i >> 1]);
          fft.inverse();
          expansion.row(term, row);
          for (let i = 0; i < out.length; i++) out[i] += row[i] * fft.field[nodes[i]];
        });
        return out;
      },
    };
  }
}

/** (−Δ)^(order/2) of a smooth u in a periodic box. */
export function periodicPower(domain: Domain, u: Formula, order: Quantity): Quantity {
  const { axes, time } = domain;
  const sizeAt = (factor: number) =>
    axes.map((axis) => axis.intervals * Math.ceil(factor * Math.max(1, 8 / axis.intervals)));
  const fits = (factor: number) => sizeAt(factor).reduce((a, b) => a * b) <= MOST_POINTS;

  return byFactors(domain, u, SPACE_AXES, (own) => {
    const moves = own.dependsOn("t");
    const times = time && moves ? [0, 0.618, 1].map((share) => time.start + share * time.length) : [0];
    let series: Series;
    return {
      *prepare() {
        for (let doublings = 0, factor = fits(2) ? 2 : 1; ; doublings++, factor *= 2) {
          const fine = axes.map(({ name, start, end }, k) => new Axis(name, start, end, sizeAt(factor)[k]));
          const values = own.over(
            tensorPoints(fine.map((axis) => ({ name: axis.name, coordinates: axis.nodes().slice(0, -1) }))),
          );
          series = new Series(fine, (t, field) => field.set(values(t)));
          let tail = 0;
          for (const t of times) {
            yield doublings / (MOST_DOUBLINGS + 1);
            series.transform(t);
            tail = Math.max(tail, series.tail());
          }
          if (!(tail > RESOLVED)) return;
          if (doublings === MOST_DOUBLINGS || !fits(2 * factor)) return warnOfRoughSource(domain, tail);
        }
      },
      on: (points) => series.sampler(points, order, moves),
    };
  });
}

/** The same on an interval, by the sine series of u less the straight line between its ends. */
export function sinePower(domain: Domain, u: Formula, order: Quantity): Quantity {
  const [{ start, end, length, intervals }] = domain.axes;
  const count = intervals * Math.max(32, Math.ceil(1024 / intervals));
  const nodes = { size: count + 1, coordinates: { x: new Axis("x", start, end, count).nodes() } };
  return byFactors(domain, u, ["x"], (own) => ({
    on(points) {
      const sample = own.over(nodes);
      const series = new Series([new Axis("x", start, end + length, 2 * count)], (t, field) => {
        const values = sample(t);
        field[0] = field[count] = 0;
        for (let i = 1; i < count; i++) {
          field[i] = values[i] - values[0] - ((values[count] - values[0]) * i) / count;
          field[2 * count - i] = -field[i];
        }
      });
      // The odd extension is not smooth at the walls. A filter keeps its ripples within a few fine cells of them.
      const filter = series.modes.map((_, i) => Math.exp(-36 * ((i >> 1) / count) ** 6));
      return series.sampler(points, order, own.dependsOn("t"), () =>
        filter.forEach((weight, i) => (series.modes[i] *= weight)),
      );
    },
  }));
}
