import { binary } from "./build/compact-rows.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  formPsi(u: number, gap: number, size: number, inverse: number): void;
  linearise(u: number, out: number, gap: number, size: number, ratio: number, h: number): void;
}

/** In the order that the kernel reads them. */
const INPUTS = ["u", "psi", "psiSlope", "lead", "known", "reaction", "reactionSlope"] as const;
const NAMES = [...INPUTS, "lower", "diagonal", "upper", "change"] as const;
/** Room before an array for the last node of a ring. */
const MARGIN = 2;

/**
 * Newton's rows for −u_xx + L·u·u_x = Ψ to fourth order on a ring of nodes, with L = convection/diffusion and
 * Ψ = (known + reaction − lead·u)/diffusion. With p = (u₊ − u₋)/2 and q = u₊ − 2u + u₋, the residual is
 * (L·p/4h − 1/h² − L²u²/12)·q + (L/h − L²p/12)·p·u + L·h·u·(Ψ₊ − Ψ₋)/24 − (Ψ₋ + 10Ψ + Ψ₊)/12.
 */
export class CompactRows {
  readonly arrays: Readonly<Record<(typeof NAMES)[number], Float64Array>>;
  private readonly routines: Routines;
  private readonly all: Float64Array;
  private readonly size: number;
  private readonly gap: number;

  constructor(size: number) {
    const gap = size + (size & 1) + 2 * MARGIN;
    const { exports, arrays } = instantiate<Routines, "all">(binary, { all: NAMES.length * gap });
    const rows = NAMES.map((name, k) => [
      name,
      arrays.all.subarray(k * gap + MARGIN, k * gap + MARGIN + size),
    ]);
    this.arrays = Object.fromEntries(rows);
    this.routines = exports;
    this.all = arrays.all;
    this.size = size;
    this.gap = gap;
  }

  /** Fills the three bands with the Jacobian, and `change` with minus the residual. */
  linearise(convection: number, diffusion: number, h: number): void {
    const { routines, all, size, gap } = this;
    const { u, lower } = this.arrays;
    routines.formPsi(u.byteOffset, 8 * gap, size, 1 / diffusion);
    for (let first = MARGIN; first < 3 * gap; first += gap) {
      all[first - 1] = all[first + size - 1];
      all[first + size] = all[first];
    }
    routines.linearise(u.byteOffset - 8, lower.byteOffset, 8 * gap, size, convection / diffusion, h);
  }
}
