export { compareModels, RIVAL_LABELS, type CompareEvent, type RankedModel } from "./compare.ts";
export { bestFit, fit } from "./fit.ts";
export type { RivalId } from "./rivals.ts";
export { syntheticTracer, type SyntheticTracer } from "./synthetic.ts";
export type * from "./types.ts";
