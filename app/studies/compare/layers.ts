// The runs of a comparison as curves and fields, on the present run's clock and mesh.
import {
  curveDifference,
  curveGap,
  differencer,
  fieldGap,
  lineStencil,
  profiler,
  type Curve,
  type Gap,
  type Point,
} from "../../../solver-core/index.ts";
import { extentOf, union } from "../../plots/ranges.ts";
import { seriesAt, type Quantity } from "../../solution/quantities.ts";
import type { Film } from "../../state/film.ts";
import type { Extent, Values } from "../../workers/protocol.ts";
import type { Take } from "./use-comparison.ts";

/** A scale that holds still during play is set from about so many values, and from 8 frames at least. */
const SCALING_VALUES = 100_000;

const stageOf = ({ mesh, checked }: Film) => ({ mesh, domain: checked.scenario.domain });

/** One run, seen through one quantity and one probe. */
export class Layer {
  readonly film: Film;
  readonly unstable: boolean;
  readonly name: string;
  /** Its place in the palette; 0 for the present run. */
  readonly colour: number;
  private readonly quantity: Quantity;
  private readonly probe: Point;
  private readonly times: Float64Array;
  private cut: ReturnType<typeof profiler> | undefined;
  private subtract: ReturnType<typeof differencer> | undefined;
  private readonly present: Layer;

  constructor(
    take: Take & Pick<Layer, "name" | "colour">,
    quantity: Quantity,
    probe: Point,
    present?: Layer,
  ) {
    ({ film: this.film, unstable: this.unstable, name: this.name, colour: this.colour } = take);
    this.quantity = quantity;
    this.probe = probe;
    this.times = Float64Array.from(take.film.stills, ({ t }) => t);
    this.present = present ?? this;
  }

  /** Between two frames if the run has none at t; NaN outside its time. The last is in double precision. */
  private fieldAt(t: number): Values {
    const { stills, result } = this.film;
    const [start, end] = [this.times[0], this.times.at(-1)!];
    const slack = 1e-9 * (end - start);
    if (t < start - slack || t > end + slack) return this.quantity.of(stills[0]).map(() => Number.NaN);
    if (t >= end - slack) return this.quantity.of(result ?? stills.at(-1)!);
    const stencil = lineStencil({ coordinates: this.times }, t);
    const [before, after] = stencil.map(({ index }) => this.quantity.of(stills[index]));
    return Float64Array.from(before).map((value, i) => value + stencil[1].weight * (after[i] - value));
  }

  /** Along x, through the probe. */
  profileAt(t: number): Curve {
    return this.profileOf(this.fieldAt(t));
  }

  private profileOf(values: Values): Curve {
    this.cut ??= profiler(this.film.mesh, this.film.checked.scenario.domain, this.probe);
    return this.cut(values);
  }

  /** This run − the present one, on the present one's mesh. */
  differenceAt(t: number): Float64Array {
    this.subtract ??= differencer(stageOf(this.present.film), stageOf(this.film));
    return this.subtract(this.present.fieldAt(t), this.fieldAt(t));
  }

  differenceProfileAt(t: number): Curve {
    return this.present.profileOf(this.differenceAt(t));
  }

  /** At the probe, or an ordinary equation's own solution. */
  history(): Curve {
    const { result, records, mesh } = this.film;
    const ordinary = mesh.kind === "grid" && mesh.axes.length === 0;
    const whole =
      result && (ordinary ? [{ at: {}, t: result.points.t, fields: result.fields }] : result.probes);
    const { x, y } = seriesAt({ ...this.film, records: whole ?? records }, this.probe, this.quantity);
    return { x, y: Float64Array.from(y) };
  }

  differenceHistory(): Curve {
    return curveDifference(this.present.history(), this.history());
  }

  /** At the present run's last time; for an ordinary equation, over all its time. */
  gap(): Gap {
    const { film, times } = this.present;
    if (!film.checked.scenario.domain.x) return curveGap(this.differenceHistory());
    return fieldGap(this.differenceAt(times.at(-1)!), stageOf(film));
  }

  /** Over the present run's time. */
  extentOf(valuesAt: (t: number) => Values): Extent {
    const { times } = this.present;
    const [values] = Object.values(this.present.film.stills[0].fields);
    const stride = Math.ceil(times.length / Math.max(8, SCALING_VALUES / values.length));
    const chosen = times.filter((_, i) => i < 2 || (times.length - 1 - i) % stride === 0);
    return union(Array.from(chosen, (t) => extentOf(valuesAt(t))));
  }
}
