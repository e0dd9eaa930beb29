export { type FunctionDescription, FUNCTIONS } from "./functions.ts";
export { formulaToLatex } from "./latex.ts";
export * from "./limits.ts";
export { nameProblem } from "./names.ts";
export { parseFormula, type ParseOptions } from "./parse.ts";
export { printFormula } from "./print.ts";
export { createScope, namesIn } from "./scope.ts";
export type { Tree } from "./tree.ts";
export type { Evaluator, Formula, Points, Scope } from "./types.ts";
