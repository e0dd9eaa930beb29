/** The characters [from, to) of the source. */
export type Span = readonly [number, number];

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Operator = "+" | "-" | "*" | "/" | "and" | "or" | Comparison;

export interface Link {
  readonly operator: Operator;
  readonly operand: Tree;
  /** A product written without its sign. */
  readonly implicit?: boolean;
}

export interface Name {
  readonly kind: "name";
  readonly name: string;
  readonly span: Span;
}

/**
 * A formula as it was written. A chain is a run of operators of one precedence, read from the left:
 * being flat, a sum of thousands of terms does not make the tree deep.
 */
export type Tree =
  | Name
  | ({ readonly span: Span } & (
      | { readonly kind: "number"; readonly value: number }
      | { readonly kind: "group" | "negate" | "not"; readonly operand: Tree }
      | { readonly kind: "power"; readonly base: Tree; readonly exponent: Tree }
      | { readonly kind: "chain"; readonly first: Tree; readonly links: readonly Link[] }
      | { readonly kind: "call"; readonly name: string; readonly args: readonly Tree[] }
      | {
          readonly kind: "integral" | "sum";
          readonly body: Tree;
          readonly variable: string;
          readonly from: Tree;
          readonly to: Tree;
        }
    ));

function children(tree: Tree): readonly Tree[] {
  switch (tree.kind) {
    case "number":
    case "name":
      return [];
    case "power":
      return [tree.base, tree.exponent];
    case "chain":
      return [tree.first, ...tree.links.map((link) => link.operand)];
    case "call":
      return tree.args;
    case "integral":
    case "sum":
      return [tree.body, tree.from, tree.to];
    default:
      return [tree.operand];
  }
}

/** The first use of each name that no enclosing `integral` or `sum` binds. */
export function freeNames(root: Tree): Name[] {
  const first = new Map<string, Name>();
  const visit = (tree: Tree, bound: readonly string[]) => {
    if (tree.kind === "name" && !bound.includes(tree.name) && !first.has(tree.name))
      first.set(tree.name, tree);
    for (const child of children(tree))
      visit(child, "body" in tree && child === tree.body ? [...bound, tree.variable] : bound);
  };
  visit(root, []);
  return [...first.values()];
}

export function boundNames(tree: Tree): string[] {
  return [...("variable" in tree ? [tree.variable] : []), ...children(tree).flatMap(boundNames)];
}
