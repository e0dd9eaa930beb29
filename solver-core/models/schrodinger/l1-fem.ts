import { type ComplexVector, complexVector, PARTS } from "../../numerics/linear/complex-ldl.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { dot, xpay } from "../../numerics/vector.ts";
import { ComplexPencil } from "../../operators/elements/complex-pencil.ts";
import { addStiffness, nodePattern, zeroMatrix } from "../../operators/elements/matrices.ts";
import { ElementQuadrature } from "../../operators/elements/quadrature.ts";
import { quadraticRule, segmentRule, SEVEN_POINTS } from "../../operators/elements/rules.ts";
import { fadingHistory, fadingLead } from "../../operators/history/fading.ts";
import { indicesWhere, selectPoints } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import type { Schrodinger } from "./inputs.ts";
import { Region } from "./region.ts";

/**
 * Linear elements in space and the L1 rule in time (Karamali and Mohammadi-Firouzjaei, 2024):
 * (ρM + iH)·Ψⁿ⁺¹ = ρM·(Ψⁿ − past) − iF, where H = diffusion·stiffness + ∫Vφφ and F = ∫gφ.
 */
export function* l1Fem(problem: Schrodinger): Steps {
  const { inputs, options, time, report } = problem;
  const region = new Region(problem);
  const { mesh } = region;
  const size = mesh.x.length;
  yield { phase: "Assembling", fraction: 0 };
  const quadrature = new ElementQuadrature(mesh, quadraticRule(mesh.dimension));
  const { mass, iH } = yield* during("Assembling", assemble(problem, quadrature));
  const system = yield* during("Ordering", ComplexPencil.planning(mass, iH, region.free));
  const source = { re: inputs.source.re.on(quadrature.points), im: inputs.source.im.on(quadrature.points) };

  const order = inputs.order.on(mesh.nodes);
  const settings = { size, time, order, method: options.history, tolerance: options.historyTolerance };
  const history = yield* during("Reading the order", fadingHistory(settings));
  const memory = { re: history.createSum(), im: history.createSum() };
  report.note(history.summary);

  const psi = initialWave(problem, region);
  const [previous, rhs, work] = [complexVector(size), complexVector(size), complexVector(size)];

  let errorRule: ElementQuadrature | undefined;
  const solution: Solution = {
    mesh: region.shown,
    fields: { ...psi },
    squaredError(field, exact) {
      errorRule ??= new ElementQuadrature(mesh, mesh.dimension === 1 ? segmentRule(3) : SEVEN_POINTS);
      return errorRule.squaredError(solution.fields[field], exact);
    },
    totals() {
      system.multiplyMass(1, psi, work);
      return { probability: dot(psi.re, work.re) + dot(psi.im, work.im) };
    },
  };
  yield { t: time.start, solution };

  for (const { t, tau } of time.steps()) {
    const alpha = order.valueAt(t);
    const rho = fadingLead(alpha, tau);
    for (const part of PARTS) {
      previous[part].set(psi[part]);
      work[part].set(psi[part]);
      memory[part].subtractPast(alpha, work[part]);
    }
    system.multiplyMass(rho, work, rhs);
    if (!source.im.zero) quadrature.addLoad(1, source.im.at(t), rhs.re);
    if (!source.re.zero) quadrature.addLoad(-1, source.re.at(t), rhs.im);
    region.impose(t, psi);
    yield* during("Solving", system.solving(rho, rhs, psi));
    report.iterations = system.passes;

    for (const part of PARTS) {
      xpay(psi[part], -1, previous[part]);
      memory[part].record(previous[part]);
    }
    yield { t, solution };
  }
}

function* assemble(
  { inputs }: Schrodinger,
  quadrature: ElementQuadrature,
): Progress<{ mass: SparseMatrix; iH: ComplexVector }> {
  const { mesh, points } = quadrature;
  const pattern = yield* stage(nodePattern(mesh, 1), 0, 0.4);
  const [mass, absorption, energy] = [zeroMatrix(pattern), zeroMatrix(pattern), zeroMatrix(pattern)];
  quadrature.addMass(1, new Float64Array(points.size).fill(1), mass);
  yield 0.6;
  addStiffness(mesh, inputs.diffusion.valueAt({}), energy);
  yield 0.8;
  const { re, im } = inputs.potential;
  if (!re.zero) quadrature.addMass(1, re.on(points).at(0), energy);
  if (!im.zero) quadrature.addMass(-1, im.on(points).at(0), absorption);
  return { mass, iH: { re: absorption.values, im: energy.values } };
}

function initialWave({ inputs, time }: Schrodinger, region: Region): ComplexVector {
  const { mesh, free } = region;
  const psi = complexVector(free.length);
  const unknowns = indicesWhere(free.length, (node) => free[node] === 1);
  const points = selectPoints(mesh.nodes, unknowns);
  for (const part of PARTS) {
    const values = inputs.initial[part].on(points).at(time.start);
    unknowns.forEach((node, k) => (psi[part][node] = values[k]));
  }
  region.impose(time.start, psi);
  return psi;
}
