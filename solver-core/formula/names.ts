import { functionNamed } from "./functions.ts";

export const VARIABLES: readonly string[] = ["x", "y", "z", "t", "u"];
/** In small letters or in capitals. */
export const isKeyword = (word: string): boolean => /^(?:and|or|not|AND|OR|NOT)$/.test(word);
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

/** In the order of Unicode from α, where sigma comes twice. */
export const GREEK: readonly string[] = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

/** The pattern of a name. Each π is a name of its own, so that 2πx is a product. */
export const NAME = String.raw`(?:[π𝜋]|(?:(?![π𝜋])[\p{Lu}\p{Ll}_])(?:(?![π𝜋])[\p{Lu}\p{Ll}_0-9₀-₉])*)`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

/** One spelling for each name: α₀ is alpha0. */
export function canonicalName(name: string): string {
  return name.normalize("NFKC").replace(/[α-ωΑ-ΡΣ-Ω]/g, (letter) => {
    const lower = letter.toLowerCase();
    const word = GREEK[lower.charCodeAt(0) - "α".charCodeAt(0)];
    return letter === lower ? word : word[0].toUpperCase() + word.slice(1);
  });
}

/** Users' text for a message, cut if it is long. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

/** Why `name` cannot be defined, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (!WHOLE_NAME.test(name)) {
    return `${quote(name)} is not a name: start with a letter, and go on with letters, digits or _`;
  }
  const word = canonicalName(name);
  const taken = (role: string) =>
    `${quote(name)} is ${role}: choose another name, such as ${name === "π" ? word : name}0`;
  if (VARIABLES.includes(word)) return taken("a variable");
  if (CONSTANTS.has(word)) return taken("a constant");
  if (isKeyword(word)) return taken("a word of the formula language");
  if (functionNamed(word)?.name === word) return taken("a function");
  return undefined;
}
