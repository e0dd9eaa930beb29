// The package's entry. docs/library.md describes each name, and version 1 keeps them all.

// Solving
export { LongtailError, type Fault, type Fix } from "./errors.ts";
export type { Mesh } from "./problem/mesh.ts";
export type { Warning } from "./problem/report.ts";
export type { Errors } from "./run/error-meter.ts";
export type { ProbeRecord } from "./run/recorder.ts";
export { resultToJson, type Result } from "./run/result.ts";
export type { Frame } from "./run/run.ts";
export { evolve, solve, type EvolveOptions, type RunEvent } from "./run/solve.ts";

// Scenarios, files and links
export type { Point, Scenario } from "./problem/scenario.ts";
export { checkScenario, type CheckedScenario } from "./scenario/check.ts";
export { readScenario } from "./scenario/document.ts";
export { classicalLimit, override, withScheme } from "./scenario/edit.ts";
export { conditionsFromExact } from "./scenario/from-exact.ts";
export { readJsonFile } from "./scenario/file.ts";
export { LIMITS } from "./scenario/limits.ts";
export { decodeLink, encodeLink } from "./scenario/link.ts";

// Models
export { reachesOf, withReaches } from "./models/dead-zone/reaches.ts";
export { models } from "./models/registry.ts";
export type { ModelDescription, SchemeDescription } from "./problem/description.ts";

// Studies: each plans scenarios and reduces their outcomes, and the caller solves them in between
export { convergenceTable, reduceConvergence, type Convergence } from "./studies/convergence.ts";
export { costTable, planSchemes, reduceCost, scenariosOf, type CostCurve } from "./studies/cost.ts";
export { estimateError, type Estimate } from "./studies/estimate.ts";
export { planLadder, type Ladder, type LadderSettings } from "./studies/ladder.ts";
export { outcomeOf, type Outcome } from "./studies/outcome.ts";
export { computedFigure, loadPapers, planReproduction } from "./studies/papers.ts";
export type { SweepAxis } from "./studies/sweep/axes.ts";
export { observe, type Observation } from "./studies/sweep/observe.ts";
export { planSweep, type SweepPlan } from "./studies/sweep/plan.ts";
export { sweepTable } from "./studies/sweep/tables.ts";

// Tables to write
export { fieldTable, probeTable } from "./studies/result-tables.ts";
export { toCsv, toLatex, toMarkdown, type Table as StudyTable } from "./studies/table.ts";

// Measured data and fitting
export { DataQuestion, readTable, selectSeries, type Series, type Table } from "./data/index.ts";
export {
  bestFit,
  compareModels,
  fit,
  syntheticTracer,
  type FitRequest,
  type FitResult,
} from "./studies/fit/index.ts";
