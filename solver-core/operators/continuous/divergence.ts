import type { Formula } from "../../formula/types.ts";
import type { Input } from "../../problem/input.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { partial, sum, times } from "./algebra.ts";
import { refuseJumps } from "./jumps.ts";
import { intervalsOf, type Domain } from "./places.ts";

/** div(w·grad u), where w is the product of the weights. */
export function divergence(domain: Domain, weights: readonly Input[], u: Formula): Quantity {
  const consequence = 'where the flux of a smooth solution jumps too, which no "auto" source can balance';
  for (const weight of weights) refuseJumps(weight, intervalsOf(domain), 0, consequence, domain.axes);
  return sum(
    ...domain.axes.flatMap(({ name }) => [
      times(...weights, partial(u, name + name)),
      ...weights.map((weight, k) =>
        times(partial(weight.formula, name), ...weights.toSpliced(k, 1), partial(u, name)),
      ),
    ]),
  );
}
