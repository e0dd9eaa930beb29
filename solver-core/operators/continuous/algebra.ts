// The operators of this folder act on formulas, to near rounding, and know nothing of any scheme.
import type { Formula } from "../../formula/types.ts";
import type { Input } from "../../problem/input.ts";
import type { Quantity } from "../../problem/quantity.ts";

/** Where huge terms cancel, as at the tip of a sharp pulse, this share of them is noise. */
const ROUNDING = 2e-15;

export type Operand = Quantity | Formula | number;

export function quantityOf(operand: Operand): Quantity {
  if (typeof operand === "number") {
    return {
      constant: operand,
      zero: operand === 0,
      on({ size }) {
        const values = new Float64Array(size).fill(operand);
        return { at: () => values };
      },
    };
  }
  if ("on" in operand) return operand;
  return operand.constant === undefined
    ? { on: (points) => ({ at: operand.over(points) }) }
    : quantityOf(operand.constant);
}

function combined(
  parts: readonly Quantity[],
  combine: (values: readonly Float64Array[], out: Float64Array) => void,
): Quantity {
  return {
    *prepare() {
      for (const [k, part] of parts.entries())
        for (const fraction of part.prepare?.() ?? []) yield (k + fraction) / parts.length;
    },
    on(points) {
      const samplers = parts.map((part) => part.on(points));
      const out = new Float64Array(points.size);
      return {
        at(t) {
          combine(
            samplers.map((sampler) => sampler.at(t)),
            out,
          );
          return out;
        },
      };
    },
  };
}

export function sum(...operands: Operand[]): Quantity {
  const terms = operands.map(quantityOf).filter((term) => !term.zero);
  if (terms.length <= 1) return terms[0] ?? quantityOf(0);
  return combined(terms, (values, out) => {
    for (let i = 0; i < out.length; i++) {
      let total = 0;
      let size = 0;
      for (let k = 0; k < values.length; k++) {
        total += values[k][i];
        size += Math.abs(values[k][i]);
      }
      out[i] = Math.abs(total) < ROUNDING * size ? 0 : total;
    }
  });
}

/** With a factor that is zero, the others are never evaluated. */
export function times(...operands: Operand[]): Quantity {
  const all = operands.map(quantityOf);
  const weight = all.reduce((product, factor) => product * (factor.constant ?? 1), 1);
  const factors = all.filter((factor) => factor.constant === undefined);
  if (weight === 0 || factors.length === 0) return quantityOf(weight);
  if (weight === 1 && factors.length === 1) return factors[0];
  return combined(factors, ([first, ...others], out) => {
    for (let i = 0; i < out.length; i++) out[i] = weight * first[i];
    for (const other of others) for (let i = 0; i < out.length; i++) out[i] *= other[i];
  });
}

/** Minus the product. */
export function minus(...operands: Operand[]): Quantity {
  return times(-1, ...operands);
}

/** A function of one or two quantities, point by point. */
export function mapped(f: (a: number, b: number) => number, first: Operand, second: Operand = 0): Quantity {
  const [a, b] = [quantityOf(first), quantityOf(second)];
  if (a.constant !== undefined && b.constant !== undefined) return quantityOf(f(a.constant, b.constant));
  return combined([a, b], (values, out) => {
    for (let i = 0; i < out.length; i++) out[i] = f(values[0][i], values[1][i]);
  });
}

/** A whole derivative, such as partial(u, "xxt"). */
export function partial(u: Formula, variables: string): Formula {
  return variables.split("").reduce((formula, name) => formula.derivative(name), u);
}

/** An input that may read u, on this u. */
export function withState(input: Input, u: Formula): Quantity {
  if (!input.dependsOn("u")) return input;
  return {
    on(points) {
      const [field, values] = [input.on(points), u.over(points)];
      return { at: (t) => field.at(t, { u: values(t) }) };
    },
  };
}
