export { l1History, midStepL1History } from "./l1.ts";
export type { History, HistorySettings, MemoryTerm } from "./types.ts";
