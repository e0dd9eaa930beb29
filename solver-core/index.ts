// The public API, and the only door for the page.
export { LongtailError, type Fault, type Fix } from "./errors.ts";
export { models } from "./models/registry.ts";
export type { Example, ModelDescription, Paper, SchemeDescription } from "./problem/description.ts";
export type { Mesh } from "./problem/mesh.ts";
export type { Scenario } from "./problem/scenario.ts";
export type { Result } from "./run/result.ts";
export type { Frame } from "./run/run.ts";
export { evolve, solve, type EvolveOptions, type RunEvent } from "./run/solve.ts";
export { checkScenario, type CheckedScenario } from "./scenario/check.ts";
export { override } from "./scenario/edit.ts";
export { decodeLink, encodeLink } from "./scenario/link.ts";
export * from "./data/index.ts";
