import { ATOM, NOT, precedence, PRODUCT, SIGN } from "./precedence.ts";
import type { Tree } from "./tree.ts";

/** In brackets unless it binds at least as tightly as `level`. */
function operand(tree: Tree, level: number): string {
  return precedence(tree) < level ? `(${printFormula(tree)})` : printFormula(tree);
}

/** A formula in the plain spelling, with every product's sign. Parsed again, it has the same value. */
export function printFormula(tree: Tree): string {
  switch (tree.kind) {
    case "number":
      return Object.is(tree.value, -0) ? "(-0)" : String(tree.value).replace("e+", "e");
    case "name":
      return tree.name;
    case "group":
      return `(${printFormula(tree.operand)})`;
    case "negate":
      return `-${operand(tree.operand, SIGN)}`;
    case "not":
      return `not ${operand(tree.operand, NOT)}`;
    case "power":
      return `${operand(tree.base, ATOM)}^${operand(tree.exponent, SIGN)}`;
    case "chain": {
      const level = precedence(tree);
      const gap = level === PRODUCT ? "" : " ";
      const rest = tree.links.map((link) => gap + link.operator + gap + operand(link.operand, level + 1));
      return operand(tree.first, level + 1) + rest.join("");
    }
    case "call":
      return `${tree.name}(${tree.args.map(printFormula).join(", ")})`;
    default:
      return `${tree.kind}(${printFormula(tree.body)}, ${tree.variable}, ${printFormula(tree.from)}, ${printFormula(tree.to)})`;
  }
}
