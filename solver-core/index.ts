// The public API, and the only door for the page.

// Solving
export { LongtailError, type Fault, type Fix } from "./errors.ts";
export type { Errors } from "./run/error-meter.ts";
export { interpolate, lineStencil, stencilAt } from "./run/interpolation.ts";
export type { ProbeRecord } from "./run/recorder.ts";
export type { Result } from "./run/result.ts";
export type { Frame } from "./run/run.ts";
export { evolve, solve, type EvolveOptions, type RunEvent } from "./run/solve.ts";

// Scenarios
export { AXES, SIDES, SPACE_AXES } from "./problem/scenario.ts";
export type {
  AxisName,
  BoundarySource,
  BoundaryType,
  Point,
  Scenario,
  SettingSource,
  Side,
  SliderRange,
  Source,
  SpaceAxisName,
} from "./problem/scenario.ts";
export { boundaryOf, isComplex } from "./scenario/boundary.ts";
export { checkScenario, findScheme, type CheckedScenario } from "./scenario/check.ts";
export { findModel, readScenario } from "./scenario/document.ts";
export { dimensionOf } from "./scenario/domain.ts";
export { classicalLimit, override, refusalOf, valueAtPath, withScheme } from "./scenario/edit.ts";
export { parseJson, readJsonFile } from "./scenario/file.ts";
export { decodeLink, encodeLink, linkText, SAFE_LINK_LENGTH } from "./scenario/link.ts";
export { pointOf, probePoint } from "./scenario/probe.ts";
export { LIMITS } from "./scenario/limits.ts";
export { decodeText } from "./text.ts";
export { variablesOf } from "./scenario/settings.ts";

// Models and their descriptions
export { models } from "./models/registry.ts";
export type { Example, ModelDescription, Paper, SchemeDescription } from "./problem/description.ts";
export type { Input } from "./problem/input.ts";
export type { GridMesh, Mesh, MeshAxis, TriangleMesh } from "./problem/mesh.ts";
export { describeRange, type Range } from "./problem/range.ts";
export type { Warning } from "./problem/report.ts";
export {
  SPACE_TIME,
  type ComplexInput,
  type ListSetting,
  type Setting,
  type Variable,
} from "./problem/setting.ts";
export { listed, place, short } from "./problem/words.ts";

// Formulas
export {
  createScope,
  formulaToLatex,
  FUNCTIONS,
  nameProblem,
  namesIn,
  type FunctionDescription,
} from "./formula/index.ts";

// Comparisons and sweeps
export { curveDifference, curveGap, differencer, fieldGap, type Gap } from "./studies/compare/difference.ts";
export { carryPins, changesOf, MOST_PINS, PINS_PATH, pinsOf, type Pin } from "./studies/compare/pins.ts";
export { pinnedRival, planTwin, twinsOf, type Rival, type Twin } from "./studies/compare/rivals.ts";
export { profiler, type Curve } from "./studies/resample.ts";
export { readAxis, sweepable, type SweepAxis } from "./studies/sweep/axes.ts";
export {
  evolveObserved,
  observe,
  type CurveName,
  type Observation,
  type ObservedResult,
  type Watch,
} from "./studies/sweep/observe.ts";
export { curveNames, planSweep, SWEEP_LIMITS, usualCount, type SweepPlan } from "./studies/sweep/plan.ts";
export { compileQuantity, QUANTITIES, quantityNames, watchedFields } from "./studies/sweep/quantities.ts";
export { curveAxes, curveTable, sweepTable, type QuantityFormula } from "./studies/sweep/tables.ts";

// Studies and data
export {
  convergenceTable,
  reduceConvergence,
  referencesOf,
  type Convergence,
  type Reference,
} from "./studies/convergence.ts";
export {
  costTable,
  formsOf,
  planForms,
  planSchemes,
  reduceCost,
  scenariosOf,
  timed,
  type Contender,
  type CostCurve,
  type CostPoint,
} from "./studies/cost.ts";
export { estimateError, type Estimate } from "./studies/estimate.ts";
export {
  MOST_LEVELS,
  planLadder,
  refinementsOf,
  rungName,
  type Ladder,
  type LadderSettings,
  type Refine,
} from "./studies/ladder.ts";
export {
  computedFigure,
  describeRow,
  loadPapers,
  matchesPaper,
  planReproduction,
  reproductionTable,
  type ListedPaper,
} from "./studies/papers.ts";
export type { Case, Row } from "./studies/reproduction.ts";
export { regionTable, stabilityRegions } from "./studies/stability-region.ts";
export {
  explicitSchemes,
  findStepLimit,
  limitPower,
  stepLimitTable,
  type StepLimit,
} from "./studies/step-limit.ts";
export { fieldTable, probeTable } from "./studies/result-tables.ts";
export { outcomeOf, type Outcome } from "./studies/outcome.ts";
export { refined, type Refinement } from "./studies/resolution.ts";
export {
  cellText,
  isNumeric,
  toCsv,
  toLatex,
  toMarkdown,
  type Table as StudyTable,
} from "./studies/table.ts";
export * from "./data/index.ts";
export {
  REACH_COLUMNS,
  reachesOf,
  withReaches,
  type Reach,
  type ReachTable,
} from "./models/dead-zone/reaches.ts";
export * from "./studies/fit/index.ts";
