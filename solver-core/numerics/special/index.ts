import stdlibErf from "@stdlib/math-base-special-erf";
import stdlibErfc from "@stdlib/math-base-special-erfc";

/**
 * Real special functions, good to 1e-10 relative (near a zero, relative to the size nearby).
 * Each gives NaN outside its real domain, and for extreme parameters where it cannot reach that accuracy.
 */
export { besselJ } from "./bessel.ts";
export { digamma } from "./digamma.ts";
export { gamma, logGamma, reciprocalGamma } from "./gamma.ts";
export { gammainc } from "./gammainc.ts";
export { hyp1f1 } from "./hyp1f1.ts";
export { hyp2f1 } from "./hyp2f1.ts";
export { mittagLeffler } from "./mittag-leffler.ts";

// Typed here, so that the published declarations name no other package.
export const erf: (x: number) => number = stdlibErf;
export const erfc: (x: number) => number = stdlibErfc;
