export { DATA_LIMITS } from "./limits.ts";
export { packNumbers, unpackNumbers } from "./packed.ts";
export { type Choice, DataQuestion } from "./question.ts";
export { type Background, type Measurements, type Selection, selectSeries, type Series } from "./series.ts";
export { readTable } from "./table.ts";
export type { Column, SkippedLine, Table, TableOptions } from "./types.ts";
export type { TimeUnit } from "./units.ts";
