import { createFormula } from "../formula/formula.ts";
import { createScope, type Formula } from "../formula/index.ts";
import { canonicalName } from "../formula/names.ts";
import { formulaText, withValue } from "../formula/text.ts";
import { AXES, SIDES, type Scenario, type Source } from "../problem/scenario.ts";
import { requireExact } from "./auto-source.ts";
import { boundaryOf, isComplex } from "./boundary.ts";
import { checkScenario, type CheckedScenario } from "./check.ts";
import { isObject } from "./json.ts";

/** An initial value: its key, the field that it belongs to, and whether it is that field's rate. */
export interface InitialValue {
  readonly path: string;
  readonly field: string;
  readonly rate: boolean;
}

export function initialValuesOf({ model, problem }: CheckedScenario): InitialValue[] {
  if (!problem.time) return [];
  const [first, second] = problem.fields;
  const has = (name: string) => Object.hasOwn(model.inputs, name);
  const value = (name: string, field: string, rate = false) => ({ path: `inputs.${name}`, field, rate });
  if (isComplex(model)) return problem.fields.map((part) => value(`initial.${part}`, part));
  if (model.inputs.initial.kind === "list")
    return problem.fields.map((field, k) => value(`initial.${k}`, field));
  return [
    value("initial", first),
    ...(has("initialStorage") ? [value("initialStorage", second)] : []),
    ...(has("initialRate") && model.conditions?.(problem).rate !== false
      ? [value("initialRate", first, true)]
      : []),
  ];
}

/** `exact` with the sliders and π left as names, so that what is written from it follows them. */
function symbolicExact({ define = {}, exact, domain }: Scenario, field: string): Formula {
  const sliders = Object.keys(define).filter((name) => typeof define[name] === "number");
  const named = Object.fromEntries(Object.entries(define).filter(([name]) => !sliders.includes(name)));
  const [source, key] = isObject(exact) ? [exact[field], `exact.${field}`] : [exact!, "exact"];
  const variables = [...AXES.filter((name) => domain[name]), ...sliders.map(canonicalName), "pi"];
  return createScope(named, sliders).compile(source, key, variables);
}

function sourceOf(formula: Formula): Source {
  return Number.isFinite(formula.constant) ? formula.constant! + 0 : formulaText(formula);
}

/**
 * The initial and boundary values that `exact` has, as ordinary formulas by dotted path, for `override`.
 * Each side keeps its type.
 */
export function conditionsFromExact(scenario: Scenario): Record<string, unknown> {
  const checked = checkScenario(scenario);
  const { model, problem } = checked;
  const read = model.conditions?.(problem).sides;
  requireExact(problem, "the initial and boundary values are taken from it");
  const exact = new Map(problem.fields.map((field) => [field, symbolicExact(scenario, field)]));
  const changes: Record<string, unknown> = {};
  if (model.inputs.initial?.kind === "list") changes["inputs.initial"] = problem.fields.map(() => 0);
  for (const { path, field, rate } of initialValuesOf(checked)) {
    const u = exact.get(field)!;
    changes[path] = sourceOf(withValue(rate ? u.derivative("t") : u, "t", problem.time!.start));
  }

  const typed = (field: string) => (isObject(scenario.exact) ? scenario.exact[field] : scenario.exact!);
  const byPart = (value: (field: string) => Source) =>
    isComplex(model) ? { re: value("re"), im: value("im") } : value(problem.fields[0]);
  const sides = problem.axes.flatMap((axis) =>
    SIDES[axis.name].map((side, k) => ({ axis, side, outward: 2 * k - 1 })),
  );
  if (model.boundary.variables?.length === 0) {
    // One constant holds all round. Where `exact` is not constant there, the run says so.
    const corner = Object.fromEntries(problem.axes.map(({ name, start }) => [name, start]));
    const value =
      Number(
        problem.exact
          .get("u")!
          .valueAt({ ...corner, t: problem.time?.end })
          .toFixed(12),
      ) + 0;
    if (model.boundary.wholeFrom) changes.boundary = { all: { type: "dirichlet", value } };
  } else if (
    !read &&
    sides.length > 0 &&
    sides.every(({ side }) => problem.boundary[side].type === "dirichlet")
  ) {
    changes.boundary = { all: { type: "dirichlet", value: byPart(typed) } };
  } else {
    for (const { axis, side, outward } of sides.filter((each) => read?.includes(each.side) ?? true)) {
      const given = boundaryOf(scenario, model, side);
      if (given.type === "periodic") continue;
      const value = byPart((field) =>
        given.type === "dirichlet" ? typed(field) : flux(exact.get(field)!, axis.name, outward, given),
      );
      changes[`boundary.${side}`] = { ...given, value };
    }
  }
  return changes;
}

/** a·u + b·∂u/∂n, or ∂u/∂n alone. */
function flux(u: Formula, axis: string, outward: number, { a, b }: { a?: Source; b?: Source }): Source {
  const slope = u.derivative(axis);
  const normal = sourceOf(outward > 0 ? slope : createFormula(u.graph, u.graph.apply("negate", slope.root)));
  const bracketed = (source: Source) => (/^[\w.]+$/.test(String(source)) ? source : `(${source})`);
  if (a === undefined || b === undefined) return normal;
  return `${bracketed(a)}*${bracketed(sourceOf(u))} + ${bracketed(b)}*${bracketed(normal)}`;
}
