import { mapped, sum, times } from "../../operators/continuous/algebra.ts";
import { pointwise } from "../../operators/continuous/factors.ts";
import { refuseJumps } from "../../operators/continuous/jumps.ts";
import { scalarOf } from "../../operators/continuous/places.ts";
import {
  boxOutline,
  discOutline,
  rayRefinement,
  raySum,
  type Medium,
} from "../../operators/continuous/rays.ts";
import { refined } from "../../operators/continuous/refined.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import { boxWithin, collarAlong, type NonlocalDiffusion } from "./inputs.ts";

export function residual(problem: NonlocalDiffusion): Residuals {
  const { order, diffusion, decay, shape, exterior } = problem.inputs;
  const u = exactOf(problem);
  const { axes } = problem;
  const [x, y] = axes;
  const widened = axes.map((axis) => {
    const { width } = collarAlong(problem, axis);
    return {
      name: axis.name,
      start: axis.start - width,
      end: axis.end + width,
      length: axis.length + 2 * width,
    };
  });
  for (const input of [order, diffusion])
    refuseJumps(input, boxWithin(problem, widened), 0, 'which "auto" cannot take in this model');

  const [s, kappa] = [scalarOf(order.formula), scalarOf(diffusion.formula)];
  const medium: Medium = {
    outlines: [axes, widened].map((box) =>
      shape === "box"
        ? boxOutline(box)
        : discOutline(x.start + x.length / 2, y.start + y.length / 2, box[0].length / 2),
    ),
    unbounded: exterior === "unbounded",
    exponents: order.variesInSpace ? [s, s] : [(at) => 2 * s(at)],
    weight: (at) => Math.sqrt(kappa(at)),
  };
  const rays = refined(
    problem,
    u,
    (level) => pointwise((name) => name !== "t", raySum(problem, u, medium, level)),
    { ...rayRefinement(problem), box: boxWithin(problem, axes) },
  );
  const factor = mapped((half, weight) => Math.sqrt(weight) / (1 - half), order, diffusion);
  return { source: [sum(times(factor, rays), times(decay, u))] };
}
