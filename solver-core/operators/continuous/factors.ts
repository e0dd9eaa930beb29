import { splitFormula } from "../../formula/split.ts";
import type { Formula } from "../../formula/types.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { AXES, type AxisName } from "../../problem/scenario.ts";
import { quantityOf, sum, times } from "./algebra.ts";
import { Classes, intervalsOf, scalarOf, scatteredPlace, type Domain, type Scalar } from "./places.ts";

/** How much larger than their sum the separated terms may be. */
const MOST_CANCELLATION = 1e3;

/** A linear operator in these variables, applied only to the factors of u that read them. */
export function byFactors(
  domain: Domain,
  u: Formula,
  variables: readonly AxisName[],
  apply: (own: Formula) => Quantity,
): Quantity {
  if (u.constant === 0) return quantityOf(0);
  const factors = splitFormula(u, variables);
  const box = intervalsOf(domain);
  const places = Array.from({ length: 12 }, (_, k) => scatteredPlace(box, k));
  for (const end of ["start", "end"] as const)
    places.push(Float64Array.from(AXES, (axis) => box.find(({ name }) => name === axis)?.[end] ?? 0));

  // Apart, the factors of exp(x − t) may overflow, and the terms of (x − t)⁸ may cancel.
  const largest = (f: Scalar) => Math.max(...places.map((at) => Math.abs(f(at))));
  const bound = MOST_CANCELLATION * largest(scalarOf(u));
  const sound = factors.every(({ own, rest }) => {
    const [first, second] = [scalarOf(own), scalarOf(rest)];
    return (
      Math.max(largest(first), largest(second)) < 1e100 && largest((at) => first(at) * second(at)) <= bound
    );
  });
  return sound ? sum(...factors.map(({ own, rest }) => times(rest, apply(own)))) : apply(u);
}

/** A costly function, evaluated once for all the points and times that agree in the variables that it reads. */
export function pointwise(reads: (name: AxisName) => boolean, value: Scalar): Quantity {
  return {
    on(points) {
      const classes = new Classes(points, reads);
      const [values, out] = [new Float64Array(classes.count), new Float64Array(points.size)];
      const moves = reads("t");
      let time: number | undefined;
      return {
        at(t) {
          if (time === t || (time !== undefined && !moves)) return out;
          for (let k = 0; k < values.length; k++) values[k] = value(classes.place(k, t));
          for (let i = 0; i < out.length; i++) out[i] = values[classes.of[i]];
          time = t;
          return out;
        },
      };
    },
  };
}
