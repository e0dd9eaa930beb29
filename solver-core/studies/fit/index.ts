export { compareModels, RIVAL_LABELS, type CompareEvent, type RankedModel } from "./compare.ts";
export { bestFit, fit } from "./fit.ts";
export { withInlet } from "./inlet.ts";
export { editReaches, reachesToEdit } from "./reach-table.ts";
export type { RivalId } from "./rivals.ts";
export { riverFor, type Release } from "./river-for.ts";
export { syntheticTracer, type SyntheticTracer } from "./synthetic.ts";
export type * from "./types.ts";
