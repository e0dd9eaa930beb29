import type { Operator, Tree } from "./tree.ts";

/** How tightly each form binds, from the loosest. */
export const [OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

const LEVELS: Partial<Record<Operator, number>> = {
  or: OR,
  and: AND,
  "+": SUM,
  "-": SUM,
  "*": PRODUCT,
  "/": PRODUCT,
};

export function precedence(tree: Tree): number {
  switch (tree.kind) {
    case "chain":
      return LEVELS[tree.links[0].operator] ?? COMPARISON;
    case "not":
      return NOT;
    case "negate":
      return SIGN;
    case "number":
      return tree.value < 0 ? SIGN : ATOM;
    case "power":
      return POWER;
    default:
      return ATOM;
  }
}
