import type { Evaluator } from "../../formula/types.ts";
import { axpy, dot } from "../../numerics/vector.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import type { Field } from "../../problem/field.ts";
import type { TemperedDiffusion } from "./inputs.ts";
import type { Space } from "./space.ts";

/**
 * All but the time derivative, at one time. At a collocation point that is
 * velocity·D^γ u − diffusion·D^β u + decay·u − reaction − source; the last two equations are the boundary's.
 */
export class SpaceTerms {
  /** At the collocation points, as of the last residual. */
  readonly u: Float64Array;
  private readonly space: Space;
  private readonly state: { u: Float64Array };
  private readonly diffusion: Field;
  private readonly velocity: Field;
  private readonly decay: Field;
  private readonly reaction: Field;
  private readonly source: Field;
  private readonly wallValues: readonly Field[];
  private readonly velocitySlope: Evaluator;
  private readonly reactionSlope: Evaluator;
  private readonly drifts: Float64Array;

  constructor({ inputs, boundary, axes }: TemperedDiffusion, space: Space) {
    const { points } = space;
    const at = (x: number) => ({ size: 1, coordinates: { x: Float64Array.of(x) } });
    this.space = space;
    this.u = new Float64Array(points.size);
    this.state = { u: this.u };
    this.diffusion = inputs.diffusion.on(points);
    this.velocity = inputs.velocity.on(points);
    this.decay = inputs.decay.on(points);
    this.reaction = inputs.reaction.on(points);
    this.source = inputs.source.on(points);
    this.wallValues = [boundary.left.value.on(at(axes[0].start)), boundary.right.value.on(at(axes[0].end))];
    this.velocitySlope = stateSlope(inputs.velocity, points);
    this.reactionSlope = stateSlope(inputs.reaction, points);
    this.drifts = new Float64Array(points.size);
  }

  /** Writes the right-hand side: the source and the reaction, then the two boundary values. */
  load(t: number, out: Float64Array): void {
    const count = this.u.length;
    out.set(this.source.at(t));
    if (!this.reaction.zero) axpy(1, this.reaction.at(t, this.state), out.subarray(0, count));
    out[count] = this.wallValues[0].valueAt(t);
    out[count + 1] = this.wallValues[1].valueAt(t);
  }

  residual(t: number, unknowns: Float64Array, out: Float64Array): void {
    const { space, u, drifts } = this;
    space.atPoints.evaluate(unknowns, u);
    space.differentiate(unknowns);
    drifts.set(space.arrays.drifts);
    this.load(t, out);
    const { jumps } = space.arrays;
    const diffusion = this.diffusion.at(t);
    const velocity = this.velocity.at(t, this.state);
    const decay = this.decay.at(t);
    for (let i = 0; i < u.length; i++) {
      out[i] = velocity[i] * drifts[i] - diffusion[i] * jumps[i] + decay[i] * u[i] - out[i];
    }
    for (let k = 0; k < 2; k++) out[u.length + k] = dot(space.walls[k], unknowns) - out[u.length + k];
  }

  /**
   * Writes weight·∂residual/∂unknowns, with lead·u added at each collocation point, into the block of a matrix
   * that starts at `block` and whose rows are `pitch` apart.
   */
  jacobian(t: number, weight: number, lead: Float64Array, block: Float64Array, pitch: number): void {
    const { size, walls } = this.space;
    const { value, jump, drift } = this.space.arrays;
    const { state, drifts } = this;
    const [diffusion, velocity, decay] = [this.diffusion.at(t), this.velocity.at(t, state), this.decay.at(t)];
    const [velocitySlope, reactionSlope] = [this.velocitySlope(t, state), this.reactionSlope(t, state)];
    for (let i = 0; i < drifts.length; i++) {
      const ofValue = lead[i] + weight * (decay[i] + velocitySlope[i] * drifts[i] - reactionSlope[i]);
      const ofJump = -weight * diffusion[i];
      const ofDrift = weight * velocity[i];
      for (let from = i * size, to = i * pitch; from < (i + 1) * size; from++, to++) {
        block[to] = ofValue * value[from] + ofJump * jump[from] + ofDrift * drift[from];
      }
    }
    walls.forEach((row, side) => {
      for (let k = 0; k < size; k++) block[(drifts.length + side) * pitch + k] = weight * row[k];
    });
  }
}
