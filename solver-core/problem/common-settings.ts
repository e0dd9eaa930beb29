import { SPACE, SPACE_TIME, STATE, type Settings } from "./setting.ts";

/** Inputs that mean the same in many models. */
export const commonInputs = {
  reaction: {
    kind: "formula",
    label: "Reaction",
    symbol: "R",
    meaning: "A gain that depends on u itself, such as u(1 − u)",
    variables: STATE,
    default: 0,
  },
  source: {
    kind: "formula",
    label: "Source",
    symbol: "f",
    meaning: "What is added from outside, per unit time",
    variables: SPACE_TIME,
    default: 0,
  },
  initial: {
    kind: "formula",
    label: "Initial value",
    symbol: "u_0",
    meaning: "The state at the first time",
    group: "initial",
    variables: SPACE,
    default: 0,
  },
  initialRate: {
    kind: "formula",
    label: "Initial rate",
    symbol: "\\dot u_0",
    meaning: "How fast u changes at the first time",
    group: "initial",
    variables: SPACE,
    default: 0,
  },
} as const satisfies Settings;

export const historyOptions = {
  history: {
    kind: "choice",
    label: "History",
    meaning: "How the sum over the past is evaluated",
    choices: { fast: "Fast: exponential modes", direct: "Direct: the plain sum" },
    optional: "whichever is quicker",
  },
  historyTolerance: {
    kind: "number",
    label: "History tolerance",
    meaning: "Relative error of the memory kernel in the fast history",
    range: { min: 1e-10, max: 1e-4 },
    default: 1e-8,
  },
} as const satisfies Settings;

export const gradingOption = {
  grading: {
    kind: "number",
    label: "Grading",
    meaning: "Above 1, the steps crowd at the start, where the solution is steep",
    range: { min: 1, max: 8 },
    default: 1,
  },
} as const satisfies Settings;
