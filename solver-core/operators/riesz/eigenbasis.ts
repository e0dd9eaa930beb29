import { type Progress, stage } from "../../numerics/linear/progress.ts";
import { realEigensystem, type RealEigensystem } from "../../numerics/linear/real-eigen.ts";
import { AxisProducts, type Resolvent } from "./resolvent.ts";

function transposed(matrix: Float64Array, n: number): Float64Array {
  const out = new Float64Array(n * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out[j * n + i] = matrix[i * n + j];
  return out;
}

/** In the products of the two axes' eigenvectors, a fixed Z is diagonal. Undefined where they are unfit. */
export function* eigenbasisResolvent(
  matrices: readonly Float64Array[],
  sizes: readonly number[],
  shifts: readonly number[],
): Progress<Resolvent | undefined> {
  const [nx, ny] = sizes;
  const alike = nx === ny && matrices[0].every((entry, i) => entry === matrices[1][i]);
  const alongX = yield* stage(realEigensystem(matrices[0], nx), 0, 0.5);
  const alongY = !alongX || alike ? alongX : yield* stage(realEigensystem(matrices[1], ny), 0.5, 1);
  if (!alongX || !alongY) return undefined;

  const systems: RealEigensystem[] = [alongX, alongY];
  const forward = systems.map(({ left }, axis) => transposed(left, sizes[axis]));
  const back = systems.map(({ right }, axis) => transposed(right, sizes[axis]));
  const products = new AxisProducts(sizes);
  const inverses = new Map(shifts.map((shift) => [shift, inverseSums(alongX.values, alongY.values, shift)]));
  return {
    method: "eigenvectors of each axis",
    toBasis: (nodal, out) => out.set(products.alongBoth(forward, nodal)),
    toNodes: (x, out) => out.set(products.alongBoth(back, x)),
    *solving(shift, x) {
      multiply(x, inverses.get(shift)!);
      yield 1;
    },
  };
}

function inverseSums(alongX: Float64Array, alongY: Float64Array, shift: number): Float64Array {
  const out = new Float64Array(alongX.length * alongY.length);
  for (let j = 0, p = 0; j < alongY.length; j++)
    for (let i = 0; i < alongX.length; i++) out[p++] = 1 / (alongX[i] + alongY[j] + shift);
  return out;
}

function multiply(x: Float64Array, factors: Float64Array): void {
  for (let i = 0; i < x.length; i++) x[i] *= factors[i];
}
