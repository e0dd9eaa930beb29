// Kept apart, so that the code which writes derivatives as text loads on demand.
export { conditionsFromExact } from "../../solver-core/index.ts";
