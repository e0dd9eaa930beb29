// The only door for the page: the published library, and the parts that the page alone needs.
export * from "./library.ts";

// Solving
export { interpolate, lineStencil, stencilAt } from "./run/interpolation.ts";

// Scenarios
export { AXES, SIDES, SPACE_AXES } from "./problem/scenario.ts";
export type {
  AxisName,
  BoundarySource,
  BoundaryType,
  SettingSource,
  Side,
  SliderRange,
  Source,
  SpaceAxisName,
} from "./problem/scenario.ts";
export { isAuto } from "./scenario/auto-source.ts";
export { boundaryOf, isComplex } from "./scenario/boundary.ts";
export { findScheme } from "./scenario/check.ts";
export { findModel } from "./scenario/document.ts";
export { dimensionOf } from "./scenario/domain.ts";
export { refusalOf, valueAtPath } from "./scenario/edit.ts";
export { parseJson } from "./scenario/file.ts";
export { linkText, SAFE_LINK_LENGTH } from "./scenario/link.ts";
export { pointOf, probePoint } from "./scenario/probe.ts";
export { decodeText } from "./text.ts";
export { variablesOf } from "./scenario/settings.ts";

// Models and their descriptions
export type { Example, Paper } from "./problem/description.ts";
export type { Input } from "./problem/input.ts";
export type { GridMesh, MeshAxis, TriangleMesh } from "./problem/mesh.ts";
export { describeRange, type Range } from "./problem/range.ts";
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
export { carryPins, MOST_PINS, PINS_PATH, pinsOf, type Pin } from "./studies/compare/pins.ts";
export { pinnedRival, planTwin, twinsOf, type Rival, type Twin } from "./studies/compare/rivals.ts";
export { profiler, type Curve } from "./studies/resample.ts";
export { readAxis, sweepable } from "./studies/sweep/axes.ts";
export { evolveObserved, type CurveName, type ObservedResult, type Watch } from "./studies/sweep/observe.ts";
export { curveNames, SWEEP_LIMITS, usualCount } from "./studies/sweep/plan.ts";
export { compileQuantity, QUANTITIES, quantityNames, watchedFields } from "./studies/sweep/quantities.ts";
export { curveAxes, curveTable, type QuantityFormula } from "./studies/sweep/tables.ts";

// Studies and data
export { seededRandom } from "./numerics/random.ts";
export { referencesOf, type Reference } from "./studies/convergence.ts";
export { formsOf, planForms, timed, type Contender, type CostPoint } from "./studies/cost.ts";
export { affordableLevels, MOST_LEVELS, refinementsOf, rungName, type Refine } from "./studies/ladder.ts";
export {
  againstPaper,
  describeRow,
  measuresValue,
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
export { refined, type Refinement } from "./studies/resolution.ts";
export { cellText, isNumeric } from "./studies/table.ts";
export * from "./data/index.ts";
export { MOST_REACHES, REACH_COLUMNS, type Reach, type ReachTable } from "./models/dead-zone/reaches.ts";
export * from "./studies/fit/index.ts";
