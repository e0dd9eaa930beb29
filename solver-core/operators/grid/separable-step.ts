import type { Progress } from "../../numerics/linear/progress.ts";
import { addOuterProduct, scatterInto } from "../../numerics/vector.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import { SeparableSystem } from "../box/separable-system.ts";
import type { FluxStencil } from "./flux-stencil.ts";
import type { ImplicitStep } from "./implicit-step.ts";
import { axisModes, lineMatrices } from "./node-lines.ts";

/**
 * The implicit step on a walled plane with uniform coefficients: modes in y, tridiagonal systems in x. A diagonal that
 * changes at every step then costs no factoring worth the name. Nothing if y has too many eigenvectors.
 */
export function* separableStep(stencil: FluxStencil): Progress<ImplicitStep | undefined> {
  const { grid, links } = stencil;
  const { fixed } = stencil.dirichlet;
  const across = yield* axisModes(grid, 1, "differences");
  if (!across) return undefined;
  const lines = [0, 1].map((axis) => lineMatrices(grid, axis, "differences"));
  const system = new SeparableSystem(lines[0], [across]);
  const { field } = system;
  const free = indicesWhere(grid.size, (i) => !fixed[i]);
  const areas = new Float64Array(free.length);
  addOuterProduct(
    lines.map(({ mass }) => mass.diagonal),
    areas,
  );
  const besideFixed = indicesWhere(free.length, (k) =>
    links.some(({ before, after }) => fixed[before[free[k]]] || fixed[after[free[k]]]),
  );
  return {
    setDiagonal: (d) => system.factor(d[0], stencil.first.diffusion, stencil.first.velocity),
    solve(rhs, x) {
      for (let k = 0; k < free.length; k++) field[k] = areas[k] * rhs[free[k]];
      for (const { before, after, lower, upper } of links)
        for (const k of besideFixed) {
          const i = free[k];
          field[k] +=
            areas[k] *
            (fixed[before[i]] * lower[i] * rhs[before[i]] + fixed[after[i]] * upper[i] * rhs[after[i]]);
        }
      system.solve();
      x.set(rhs);
      scatterInto(field, free, x);
    },
  };
}
