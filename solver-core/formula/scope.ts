import { LongtailError } from "../errors.ts";
import { createFormula } from "./formula.ts";
import { Graph } from "./graph.ts";
import { MAX_DEFINE_LENGTH, MAX_SCOPE_SIZE, MAX_SCOPE_WORK } from "./limits.ts";
import { canonicalName, CONSTANTS, nameProblem, quote, VARIABLES } from "./names.ts";
import { parseFormula, type ParseOptions, parseSource } from "./parse.ts";
import { type Parsed, resolve } from "./resolve.ts";
import { unknownName } from "./slips.ts";
import { Source } from "./source.ts";
import { boundNames, freeNames, type Name } from "./tree.ts";
import type { Scope } from "./types.ts";

function parse(value: string | number, key: string, defined: ReadonlySet<string>): Parsed {
  if (typeof value !== "string" && !Number.isFinite(value)) {
    throw new LongtailError(key, "must be a finite number or a formula");
  }
  const source = new Source(String(value), key);
  return { source, tree: parseSource(source, defined) };
}

/** Depth first, on a stack of its own, because a chain of names may be long. */
function refuseCycles(defined: ReadonlyMap<string, Parsed>): void {
  const open = new Map<string, boolean>();
  const path: { name: string; uses: Name[] }[] = [];
  const enter = (name: string) => {
    open.set(name, true);
    path.push({ name, uses: freeNames(defined.get(name)!.tree).filter((use) => defined.has(use.name)) });
  };
  for (const start of defined.keys()) {
    if (!open.has(start)) enter(start);
    while (path.length > 0) {
      const { name, uses } = path.at(-1)!;
      const use = uses.pop();
      if (!use) open.set(path.pop()!.name, false);
      else if (!open.has(use.name)) enter(use.name);
      else if (open.get(use.name)) {
        const names = path.map((step) => step.name);
        const cycle = [name, ...names.slice(names.indexOf(use.name))].join(" → ");
        throw defined
          .get(name)!
          .source.error(`${quote(name)} is defined through itself (${cycle}): break the cycle`, use.span);
      }
    }
  }
}

function tooMuchTogether(key: string, verb: string, limit: number): LongtailError {
  return new LongtailError(
    key,
    `with this one, the formulas ${verb} more than the limit of ${limit} operations in all: simplify them`,
  );
}

/** `extraVariables` are further names that formulas may read, such as the unknowns of a system. */
export function createScope(
  define: Readonly<Record<string, number | string>>,
  extraVariables: readonly string[] = [],
): Scope {
  const length = Object.entries(define).reduce((sum, entry) => sum + entry.join("").length, 0);
  if (length > MAX_DEFINE_LENGTH) {
    throw new LongtailError(
      "define",
      `has ${length} characters, and its length is limited to ${MAX_DEFINE_LENGTH}: shorten it`,
    );
  }
  const variables = [...VARIABLES, ...extraVariables.map(canonicalName)];
  const spellings = new Map<string, string>();
  for (const typed of Object.keys(define)) {
    const name = canonicalName(typed);
    const problem =
      nameProblem(typed) ??
      (variables.includes(name)
        ? `${quote(typed)} is an unknown of the system: choose another name`
        : undefined) ??
      (spellings.has(name)
        ? `${quote(typed)} and ${quote(spellings.get(name)!)} are the same name: keep one`
        : undefined);
    if (problem) throw new LongtailError(`define.${typed}`, problem);
    spellings.set(name, typed);
  }
  const known = new Set([...variables, ...spellings.keys()]);
  const defined = new Map(
    [...spellings].map(([name, typed]) => [name, parse(define[typed], `define.${typed}`, known)]),
  );
  refuseCycles(defined);
  const used = new Set<string>();
  let [size, work] = [0, 0];

  return {
    compile(source, key, own) {
      const allowed = new Map(own.map((name) => [canonicalName(name), name]));
      const graph = new Graph(key);
      const parsed = parse(source, key, new Set([...known, ...allowed.keys()]));
      const formula = createFormula(graph, resolve(graph, parsed, { defined, allowed, variables, used }));
      if ((size += graph.size) > MAX_SCOPE_SIZE) throw tooMuchTogether(key, "hold", MAX_SCOPE_SIZE);
      if ((work += graph.work) > MAX_SCOPE_WORK)
        throw tooMuchTogether(key, "spend on constants", MAX_SCOPE_WORK);
      return formula;
    },
    checkUnused() {
      const unused = [...defined].filter(([name]) => !used.has(name)).map(([, parsed]) => parsed);
      const bound = new Set([...defined.values()].flatMap(({ tree }) => boundNames(tree)));
      for (const { source, tree } of unused) {
        const stray = freeNames(tree).find(
          ({ name }) => !known.has(name) && !bound.has(name) && !CONSTANTS.has(name.toLowerCase()),
        );
        if (stray) throw unknownName(source, stray, [...known, ...CONSTANTS.keys()]);
      }
    },
  };
}

/** The variables and other names that a formula reads, in order, without `pi` and `e`. None if it is malformed. */
export function namesIn(source: string | number, options?: ParseOptions): string[] {
  try {
    return freeNames(parseFormula(source, options))
      .map((use) => use.name)
      .filter((name) => !CONSTANTS.has(name));
  } catch (error) {
    if (error instanceof LongtailError) return [];
    throw error;
  }
}
