export { averagedL1History } from "./averaged-l1.ts";
export { grunwaldHistory, shiftedGrunwaldHistory } from "./grunwald.ts";
export { halfStepHistory } from "./half-step.ts";
export { l1History, midStepL1History } from "./l1.ts";
export { LagHistory } from "./lag.ts";
export { dividedL1History } from "./taylor-sum.ts";
export { type TemperedHistory, temperedHistory } from "./tempered.ts";
export type { History, HistorySettings, MemoryTerm } from "./types.ts";
export { type WaveHistory, waveHistory } from "./wave.ts";
