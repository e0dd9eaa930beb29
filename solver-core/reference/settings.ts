import type { SchemeDescription } from "../problem/description.ts";
import { describeRange } from "../problem/range.ts";
import type { Setting } from "../problem/setting.ts";
import { listed } from "../problem/words.ts";

/** What an input or option takes, in words: "a formula of x, y, z, t, between 0 and 1". */
export function describeValues(setting: Setting): string {
  const range = "range" in setting ? describeRange(setting.range ?? {}) : "";
  switch (setting.kind) {
    case "choice":
      return listed(Object.keys(setting.choices), "or");
    case "number":
      return `${setting.integer ? "a whole number" : "a number"} ${range}`.trim();
    case "flag":
      return "true or false";
    case "series":
      return "pairs [t, value]";
    case "names":
      return `1 to ${setting.most} names`;
    default: {
      const variables = setting.variables.join(", ").replace("unknowns", "the unknowns");
      const formula = variables ? `a formula of ${variables}` : "a constant";
      if (setting.kind === "complex") return `{ re, im }, each ${formula}${range && `; im ${range}`}`;
      const list = setting.kind === "list" ? `; or a list, one for each ${setting.entry}` : "";
      return `${formula}${range && `, ${range}`}${list}`;
    }
  }
}

export function describeDefault(setting: Setting): string {
  return String(setting.default ?? setting.optional ?? "required");
}

export function describeDimensions({ dimensions }: SchemeDescription): string {
  return dimensions.map((count) => `${count}D`).join(", ");
}
