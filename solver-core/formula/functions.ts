export interface FunctionDescription {
  readonly name: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly signature: string;
  readonly explanation: string;
}

function describe(signature: string, explanation: string): FunctionDescription {
  const count = signature.split(",").length;
  const arity = signature.includes("…") ? ([count - 1, Infinity] as const) : ([count, count] as const);
  return { name: signature.slice(0, signature.indexOf("(")), arity, signature, explanation };
}

export const FUNCTIONS: readonly FunctionDescription[] = [
  describe("sin(v)", "Sine of an angle in radians."),
  describe("cos(v)", "Cosine of an angle in radians."),
  describe("tan(v)", "Tangent of an angle in radians."),
  describe("asin(v)", "Inverse sine, from -π/2 to π/2."),
  describe("acos(v)", "Inverse cosine, from 0 to π."),
  describe("atan(v)", "Inverse tangent, from -π/2 to π/2."),
  describe("atan2(y, x)", "Angle of the point (x, y), from -π to π."),
  describe("sinh(v)", "Hyperbolic sine."),
  describe("cosh(v)", "Hyperbolic cosine."),
  describe("tanh(v)", "Hyperbolic tangent: a smooth step from -1 to 1."),
  describe("sech(v)", "Hyperbolic secant, 1/cosh(v): a smooth pulse."),
  describe("exp(v)", "e to the power v."),
  describe("log(v)", "Natural logarithm."),
  describe("sqrt(v)", "Square root."),
  describe("abs(v)", "Absolute value."),
  describe("sign(v)", "-1, 0 or 1, by the sign of v."),
  describe("floor(v)", "The largest whole number that is not above v."),
  describe("min(a, b, …)", "The smallest of two or more values."),
  describe("max(a, b, …)", "The largest of two or more values."),
  describe("gamma(v)", "Gamma function: gamma(n + 1) is n factorial."),
  describe("erf(v)", "Error function."),
  describe("erfc(v)", "Complementary error function, 1 - erf(v)."),
  describe("gammainc(a, z)", "Lower incomplete gamma function, regularised to run from 0 to 1."),
  describe("ml(a, b, z)", "Mittag-Leffler function with parameters a and b."),
  describe("hyp1f1(a, b, z)", "Kummer's confluent hypergeometric function."),
  describe("hyp2f1(a, b, c, z)", "Gauss's hypergeometric function."),
  describe("besselj(n, z)", "Bessel function of the first kind, of order n."),
  describe("if(c, a, b)", "a where c holds, else b. Only the chosen one has to be finite."),
  describe("integral(body, s, from, to)", "Integral of body over s. Its ends may be singular."),
  describe("sum(body, k, from, to)", "Sum of body over the whole numbers k, both ends included."),
  describe(
    "interp(v, v1, f1, …)",
    "Straight lines through the knots (v1, f1), (v2, f2), …, level beyond the ends.",
  ),
];

const BY_NAME = new Map(FUNCTIONS.map((entry) => [entry.name, entry]));

const ALIASES = new Map([
  ["ln", "log"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["arctan2", "atan2"],
  ["sgn", "sign"],
  ["fabs", "abs"],
  ["minimum", "min"],
  ["maximum", "max"],
  ["where", "if"],
]);

/** The function that a word means, in any case and under its names in other languages. */
export function functionNamed(word: string): FunctionDescription | undefined {
  const lower = word.toLowerCase();
  return BY_NAME.get(ALIASES.get(lower) ?? lower);
}
