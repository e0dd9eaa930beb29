import type { PointSystem } from "../grid/point-system.ts";
import type { FluxMatrix } from "./flux-matrix.ts";
import type { LegendreCells } from "./legendre-cells.ts";

/** ∫ (s·u − f)·φ + the fluxes = 0 for every φ, with values at the Gauss points. It leaves u's coefficients too. */
export function galerkinSystem(
  cells: LegendreCells,
  fluxes: FluxMatrix,
  coefficients: Float64Array,
): PointSystem {
  const { band } = fluxes;
  const { entries } = band;
  const block = new Float64Array(cells.terms ** 2);
  const diagonal = Int32Array.from(coefficients, (_, i) => band.index(i, i));
  const masses = coefficients.map((_, i) => cells.mass(i % cells.terms));
  let transport: Float64Array | undefined;
  return {
    steady: fluxes.steady,
    factor(s, t) {
      if (transport) entries.set(transport);
      else fluxes.assemble(t);
      if (fluxes.steady) transport ??= entries.slice();

      if (isLevel(s)) for (let i = 0; i < masses.length; i++) entries[diagonal[i]] += s[0] * masses[i];
      else
        for (let cell = 0; cell < cells.axis.intervals; cell++) {
          cells.weigh(cell, s, block, "value");
          fluxes.addBlock(cell, cell, block);
        }
      band.factor();
    },
    solve(f, t, u) {
      cells.moments(f, coefficients);
      fluxes.addBoundaryData(t, coefficients);
      band.solve(coefficients);
      cells.atPoints(coefficients, u);
    },
  };
}

function isLevel(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] !== values[0]) return false;
  return true;
}
