/** Characters in one formula: room for an `interp` of a thousand knots. */
export const MAX_FORMULA_LENGTH = 20_000;
/** Characters in all the named formulas together. */
export const MAX_DEFINE_LENGTH = 250_000;
/** Brackets, signs and powers inside one another in one formula. */
export const MAX_FORMULA_NESTING = 100;
/** Operations that feed one another, with the named formulas put in. It keeps recursion shallow. */
export const MAX_FORMULA_DEPTH = 800;
/** Distinct operations, with the named formulas put in. */
export const MAX_FORMULA_SIZE = 100_000;
/** Operations that sums and integrals may spend on one value. */
export const MAX_FORMULA_WORK = 40_000_000;
/** Distinct operations, summed over a scenario's formulas. With the next, it bounds the time that checking takes. */
export const MAX_SCOPE_SIZE = 150_000;
/** Operations that a scenario's formulas may together spend on their constant parts. */
export const MAX_SCOPE_WORK = 40_000_000;
