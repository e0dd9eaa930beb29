import { LongtailError, NumericalError, RunawayError } from "../errors.ts";
import { maxNorm } from "../numerics/vector.ts";
import { meshPoints, type Mesh } from "../problem/mesh.ts";
import type { Warning } from "../problem/report.ts";
import type { Fields, Level, Solution, Steps } from "../problem/steps.ts";
import { short } from "../problem/words.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { ErrorMeter, type Errors } from "./error-meter.ts";
import { Recorder, type ProbeRecord } from "./recorder.ts";
import type { Result } from "./result.ts";

/** Past this size a value's square overflows, and with it every norm. */
const BLOWN_UP = 1e150;
/** A blow-up never heals, so looking at every few levels is enough. */
const LEVELS_BETWEEN_LOOKS = 8;
/** Fields that have to be formed first may cost as much as a step, so a run forms them this often at most. */
const MOST_REFRESHES = 100;

export interface Frame {
  readonly type: "frame";
  readonly t: number;
  /** The number of the time level, from 0. */
  readonly level: number;
  readonly mesh: Mesh;
  /** A copy, which the receiver may keep. */
  readonly fields: Fields;
  readonly exact?: Fields;
  readonly errors?: Errors;
  readonly totals?: Readonly<Record<string, number>>;
  /** The records so far: the scenario's probes, and last an ordinary equation's own solution. */
  readonly records: readonly ProbeRecord[];
}

export interface RunProgress {
  readonly type: "progress";
  readonly phase: string;
  readonly fraction: number;
}

/** The one driver of every scheme: it owns frames, probes, errors against `exact`, and failure. */
export class Run {
  private readonly checked: CheckedScenario;
  private readonly steps: Steps;
  private readonly frames: number;
  private readonly decades: number | undefined;
  private latest: Level | undefined;
  private level = -1;
  private refreshed = -1;
  private framed = -1;
  private nextFrame = 0;
  private fields: Float64Array[] = [];
  private recorders: Recorder[] = [];
  private meter: ErrorMeter | undefined;
  private seconds = 0;
  finished = false;

  /** After the first level, at most `frames` frames come, evenly spread in time or over `decades` of it. */
  constructor(checked: CheckedScenario, steps: Steps, frames: number, decades?: number) {
    this.checked = checked;
    this.steps = steps;
    this.frames = frames;
    this.decades = decades;
  }

  get warnings(): readonly Warning[] {
    return this.checked.problem.report.warnings;
  }

  /** Works until a frame is due, the run ends, or the time is up. */
  advance(milliseconds: number): Frame | RunProgress | undefined {
    const started = performance.now();
    try {
      return this.work(started + milliseconds);
    } catch (error) {
      throw this.explained(error);
    } finally {
      this.seconds += (performance.now() - started) / 1000;
    }
  }

  private work(deadline: number): Frame | RunProgress | undefined {
    for (;;) {
      const { done, value } = this.steps.next();
      if (done) return this.finish();
      if ("solution" in value) {
        this.take(value);
        if (this.frameIsDue(value.t)) return this.frame(value);
      }
      if (deadline < Infinity && performance.now() >= deadline) {
        const fraction = Math.min(1, this.level / (this.checked.problem.time?.count ?? 1));
        return { type: "progress", ...("solution" in value ? { phase: "Stepping", fraction } : value) };
      }
    }
  }

  private take(level: Level): void {
    const { t, solution } = level;
    const { problem } = this.checked;
    this.latest = level;
    if (++this.level === 0) this.attach(solution);
    // The first level is data, not an answer, and `exact` may well be singular there.
    const measured = this.meter && (this.level > 0 || t !== problem.time?.start || problem.axes.length === 0);
    const interpolated = this.recorders.length > 0 && !solution.probe;
    if (measured || interpolated || this.lookIsDue(solution)) this.look(level);
    if (measured) this.meter!.measure(t);
    for (const recorder of this.recorders) recorder.add(t);
    if (level.passOver && this.frames === 0 && !this.meter) this.passOver(level.passOver());
  }

  /** Where only the record is wanted, a level of a small system costs less to compute than to take. */
  private passOver(columns: readonly Float64Array[]): void {
    for (const recorder of this.recorders) recorder.append(columns);
    this.level += columns[0].length;
  }

  private attach(solution: Solution): void {
    const { problem, model } = this.checked;
    const levels = (problem.time?.count ?? 0) + 1;
    this.fields = Object.values(solution.fields);
    this.recorders = problem.probes.map((at, index) => new Recorder(solution, at, levels, index));
    if (problem.axes.length === 0) this.recorders.push(new Recorder(solution, {}, levels));
    const exact = new Map([...problem.exact].filter(([field]) => model.measured?.includes(field) ?? true));
    if (exact.size > 0) this.meter = new ErrorMeter(solution, exact, problem);
  }

  private lookIsDue({ refresh }: Solution): boolean {
    if (!refresh) return this.level % LEVELS_BETWEEN_LOOKS === 0;
    const steps = this.checked.problem.time?.count ?? 0;
    const interval = Math.max(2 * LEVELS_BETWEEN_LOOKS, Math.ceil(steps / MOST_REFRESHES));
    return this.level > 0 && this.level % interval === 0;
  }

  /** Brings the fields up to date and makes sure that they are numbers. */
  private look({ t, solution }: Level): void {
    if (this.refreshed === this.level) return;
    this.refreshed = this.level;
    solution.refresh?.();
    if (this.fields.some(hasBlownUp)) throw this.blowUp(t);
  }

  private frameIsDue(t: number): boolean {
    const { time } = this.checked.problem;
    if (this.frames === 0) return false;
    const share = time ? (t - time.start) / time.length : 0;
    const reach = this.decades ? Math.max(0, 1 + Math.log10(share) / this.decades) : share;
    const position = reach * this.frames + 1e-9;
    if (position < this.nextFrame) return false;
    this.nextFrame = Math.floor(position) + 1;
    return true;
  }

  private frame(level: Level): Frame {
    const { t, solution } = level;
    this.look(level);
    this.framed = this.level;
    const measured = this.level > 0 || !this.checked.problem.time ? this.meter : undefined;
    return {
      type: "frame",
      t,
      level: this.level,
      mesh: solution.mesh,
      fields: copyOf(solution.fields),
      exact: measured?.exactAt(t),
      errors: measured?.errors,
      totals: solution.totals?.(),
      records: this.recorders.map((recorder) => recorder.record),
    };
  }

  private finish(): Frame | undefined {
    this.finished = true;
    this.look(this.latest!);
    return this.frames > 0 && this.framed < this.level ? this.frame(this.latest!) : undefined;
  }

  result(): Result {
    const { problem } = this.checked;
    const { t, solution } = this.latest!;
    const records = this.recorders.map((recorder) => recorder.record);
    const series = problem.axes.length === 0 ? records.pop() : undefined;
    return {
      points: series ? { t: series.t } : meshPoints(solution.mesh).coordinates,
      ...(problem.time && { t }),
      fields: series?.fields ?? copyOf(solution.fields),
      ...(this.meter && { errors: this.meter.errors }),
      ...(records.length > 0 && { probes: records }),
      ...(solution.totals && { totals: solution.totals() }),
      seconds: this.seconds,
      warnings: this.warnings.map(({ key, reason }) => `${key}: ${reason}`),
      ...(this.warnings.some((warning) => warning.unstable) && { unstable: true }),
      notes: problem.report.notes,
      iterations: problem.report.iterations,
      mesh: solution.mesh,
    };
  }

  private blowUp(t: number): LongtailError {
    if (!this.checked.problem.time) {
      return new LongtailError(
        "inputs",
        "the solution is not finite. Look for a coefficient that is far too large or small",
      );
    }
    const unstable = this.warnings.find((warning) => warning.unstable);
    const remedy = unstable
      ? `The scheme is unstable here: ${unstable.reason}`
      : `${this.refinement.remedy}; if it blows up at the same time again, the equation itself has no bounded solution`;
    return new LongtailError(
      unstable?.key ?? this.refinement.key,
      `the solution blows up by t = ${short(t)}. ${remedy}`,
    );
  }

  private explained(error: unknown): unknown {
    if (error instanceof RangeError && /alloc|memory|array length/i.test(error.message)) {
      return new LongtailError("grid", "there is not enough memory for this run. Use a coarser grid");
    }
    const { time } = this.checked.problem;
    const { key, remedy } = this.refinement;
    if (error instanceof RunawayError)
      return new LongtailError(
        error.fault.key,
        `${error.fault.reason}. ${remedy} (${key}), or weaken this term`,
      );
    if (!(error instanceof NumericalError)) return error;
    if (!time) return new LongtailError(key, `${error.message}. ${remedy}, or milder coefficients`);
    const when = `in the step from t = ${short(this.latest?.t ?? time.start)}`;
    return new LongtailError(
      key,
      `${error.message} ${when}. ${remedy}, or weaken the term that makes the solution grow or steepen`,
    );
  }

  /** What resolves the run more finely: the grid, or an option where the grid only samples the output. */
  private get refinement(): { key: string; remedy: string } {
    const { problem, scheme } = this.checked;
    const option = problem.time ? scheme.resolution?.time : scheme.resolution?.space;
    if (option) return { key: `options.${option}`, remedy: "Try a higher value" };
    return problem.time
      ? { key: "grid.t", remedy: "Take more steps" }
      : { key: "grid", remedy: "Try another grid" };
  }
}

function hasBlownUp(values: Float64Array): boolean {
  return !(maxNorm(values) < BLOWN_UP);
}

function copyOf(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, values.slice()]));
}
