import { ElementQuadrature } from "../../operators/elements/quadrature.ts";
import { solveDense } from "../../operators/nonlocal/dense.ts";
import { solveHierarchical } from "../../operators/nonlocal/hierarchical.ts";
import { middleRule, type NonlocalSystem } from "../../operators/nonlocal/local-part.ts";
import { sampling } from "../../operators/nonlocal/medium.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { short } from "../../problem/words.ts";
import { assemblyOf } from "./cost.ts";
import { interpolationPoints, type NonlocalDiffusion } from "./inputs.ts";
import { regionOf } from "./region.ts";

/** A source is often an integral itself, so few of its points are sampled between two yields. */
const SOURCE_SLICE = 256;
const MOST_ASPECT = 4;

/**
 * Galerkin's method with hat functions φ (Lei, Turkiyyah and Knio, 2023): A·u = b, where b_i = ∫ source·φ_i and
 * A_ij = ∬ (φ_i(x) − φ_i(y))·(φ_j(x) − φ_j(y))·γ(x, y) + ∫ (2ρ_tail + decay)·φ_i·φ_j.
 */
export function* finiteElement(problem: NonlocalDiffusion): Steps {
  const { inputs, options, report } = problem;
  warnOfThinCells(problem);
  warnOfLooseCollar(problem);
  const { mesh, inner, free, given: u, shown, shownNodes } = regionOf(problem);
  const quadrature = new ElementQuadrature(mesh, middleRule(mesh.dimension), inner);
  const source = yield* during(
    "Reading the source",
    sampling(inputs.source, mesh, quadrature, inputs.source.variesInSpace ? SOURCE_SLICE : undefined),
  );
  const system: NonlocalSystem = {
    mesh,
    inner,
    free,
    order: inputs.order,
    diffusion: inputs.diffusion,
    unbounded: inputs.exterior === "unbounded",
    quadraturePoints: options.quadraturePoints,
    decay: yield* during("Reading the decay", sampling(inputs.decay, mesh, quadrature)),
    load: new Float64Array(u.length),
  };
  quadrature.addLoad(1, source, system.load);

  const assembly = assemblyOf(problem);
  report.note(`${assembly} matrix, ${free.length} ${free.length === 1 ? "unknown" : "unknowns"}`);
  if (assembly === "dense") yield* solveDense(system, u);
  else {
    const settings = { ...options, interpolationPoints: interpolationPoints(problem) };
    report.iterations = yield* solveHierarchical(system, settings, u);
  }

  const fields = { u: Float64Array.from(shownNodes, (node) => u[node]) };
  yield {
    t: 0,
    solution: { mesh: shown, fields, squaredError: (_, exact) => quadrature.squaredError(u, exact) },
  };
}

/** A collar narrower than a cell is widened to one. That matters unless u is 0 on the whole outside. */
function warnOfLooseCollar({ axes, inputs, boundary, report }: NonlocalDiffusion): void {
  const cell = Math.max(...axes.map((axis) => axis.spacing));
  const sides = axes.length === 1 ? [boundary.left, boundary.right] : [boundary.all];
  const zeroOutside = inputs.exterior === "unbounded" && sides.every((side) => side.value.zero);
  if (zeroOutside || inputs.collar.valueAt({}) >= cell * (1 - 1e-9)) return;
  const width = Number(short(Math.max(1.1 * cell, axes[0].length / 4), 2));
  report.warn("loose collar", {
    key: "inputs.collar",
    reason: `is widened to one cell (${short(cell)}), so each grid solves a different problem. Give it at least that width`,
    remedy: { label: `Use a collar of ${width}`, set: { "inputs.collar": width } },
  });
}

function warnOfThinCells({ axes, report }: NonlocalDiffusion): void {
  const [fine, coarse = fine] = axes.toSorted((a, b) => a.spacing - b.spacing);
  const aspect = coarse.spacing / fine.spacing;
  if (aspect <= MOST_ASPECT * (1 + 1e-9)) return;
  const [key, intervals] = [`grid.${coarse.name}`, Math.ceil((coarse.intervals * aspect) / 2)];
  report.warn("thin cells", {
    key,
    reason: `the cells are ${short(aspect, 3)} times as long as they are wide, which spoils the singular integrals. Make them squarer, or raise options.quadraturePoints`,
    remedy: { label: `Use ${intervals} intervals along ${coarse.name}`, set: { [key]: intervals } },
  });
}
