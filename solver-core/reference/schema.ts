import { MAX_FORMULA_LENGTH } from "../formula/index.ts";
import { models } from "../models/registry.ts";
import type { ModelDescription, SchemeDescription } from "../problem/description.ts";
import type { Range } from "../problem/range.ts";
import { AXES, SIDES, SPACE_AXES, type BoundaryType } from "../problem/scenario.ts";
import type { Setting, Settings } from "../problem/setting.ts";
import { VERSION } from "../scenario/document.ts";
import type { JsonObject as Schema } from "../scenario/json.ts";
import { LIMITS } from "../scenario/limits.ts";
import { describeValues } from "./settings.ts";

const SIDE_KEYS = [...Object.values(SIDES).flat(), "all"];
const NUMBER = { type: "number" };
const TEXT = { type: "string" };
const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

function closed(properties: Schema, required: readonly string[] = []): Schema {
  return {
    type: "object",
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function each(keys: readonly string[], schema: Schema): Schema {
  return Object.fromEntries(keys.map((key) => [key, schema]));
}

function listOf(items: Schema, minItems: number, maxItems: number): Schema {
  return { type: "array", items, minItems, maxItems };
}

function bounded(type: string, { min, max, above, below }: Range): Schema {
  return { type, minimum: min, maximum: max, exclusiveMinimum: above, exclusiveMaximum: below };
}

function valuesOf(setting: Setting): Schema {
  switch (setting.kind) {
    case "formula":
      return { anyOf: [bounded("number", setting.range ?? {}), ref("formula")] };
    case "list": {
      const entry = valuesOf({ ...setting, kind: "formula" });
      return { anyOf: [entry, listOf(entry, 1, LIMITS.listLength)] };
    }
    case "complex":
      return { anyOf: [ref("source"), ref("complex")] };
    case "choice":
      return { enum: Object.keys(setting.choices) };
    case "number":
      return bounded(setting.integer ? "integer" : "number", setting.range);
    case "flag":
      return { type: "boolean" };
    case "series":
      return listOf(ref("pair"), 1, LIMITS.seriesLength);
    case "names":
      return { ...listOf(TEXT, 1, setting.most), uniqueItems: true };
  }
}

function requiredOf(settings: Settings): string[] {
  return Object.keys(settings).filter(
    (name) => (settings[name].default ?? settings[name].optional) === undefined,
  );
}

function settingsSchema(settings: Settings): Schema {
  const entries = Object.entries(settings).map(([name, setting]) => {
    const description = `${setting.meaning}. It takes ${describeValues(setting)}.`;
    return [name, { description, default: setting.default, ...valuesOf(setting) }];
  });
  return closed(Object.fromEntries(entries), requiredOf(settings));
}

/** JSON Schema's `if` and `then`. */
function when(condition: Schema, consequence: Schema): Schema {
  // oxlint-disable-next-line unicorn/no-thenable
  return { if: condition, then: consequence };
}

const having = (key: string, value: string): Schema => ({
  properties: { [key]: { const: value } },
  required: [key],
});

function sidesOf(types: readonly BoundaryType[]): Schema {
  return { type: "object", additionalProperties: { type: "object", properties: { type: { enum: types } } } };
}

function modelRule({ id, inputs, schemes, boundary }: ModelDescription): Schema {
  const optionsOf = (scheme: SchemeDescription) => ref(`${id}.${scheme.id}`);
  // Where no scheme is named, the dimension picks one of these.
  const defaults = new Set(
    [0, 1, 2, 3].flatMap((n) => schemes.find(({ dimensions }) => dimensions.includes(n)) ?? []),
  );
  const named = schemes.map((scheme) =>
    when(having("scheme", scheme.id), { properties: { options: optionsOf(scheme) } }),
  );
  const unnamed = when(
    { properties: { scheme: false } },
    { properties: { options: { anyOf: [...defaults].map(optionsOf) } } },
  );
  return when(having("model", id), {
    properties: {
      scheme: { enum: schemes.map((scheme) => scheme.id) },
      inputs: settingsSchema(inputs),
      boundary: sidesOf(boundary.types),
    },
    ...(requiredOf(inputs).length > 0 && { required: ["inputs"] }),
    allOf: [...named, unnamed],
  });
}

const SHARED: Schema = {
  formula: { ...TEXT, maxLength: MAX_FORMULA_LENGTH },
  source: { anyOf: [NUMBER, ref("formula")] },
  complex: closed(each(["re", "im"], ref("source"))),
  pair: listOf(NUMBER, 2, 2),
  side: closed(
    {
      type: {
        description: "dirichlet: u = value. neumann: ∂u/∂n = value. robin: a·u + b·∂u/∂n = value",
        ...TEXT,
      },
      value: { anyOf: [ref("source"), ref("complex")] },
      ...each(["a", "b"], ref("source")),
    },
    ["type"],
  ),
};

const KEYS: Schema = {
  $schema: TEXT,
  version: { const: VERSION },
  title: TEXT,
  notes: TEXT,
  model: { description: "The equation", enum: models.map(({ id }) => id) },
  scheme: { description: "The method. Left out, the model's first that takes the dimension", ...TEXT },
  domain: { description: "An interval [from, to] for each axis", ...closed(each(AXES, ref("pair"))) },
  grid: {
    description: "The number of intervals along each axis",
    ...closed(each(AXES, { type: "integer", minimum: 1 })),
  },
  define: { description: "Named numbers and formulas", type: "object", additionalProperties: ref("source") },
  inputs: { description: "The model's coefficients, orders and data", type: "object" },
  boundary: {
    description: "A condition for each side; all stands for those not named",
    ...closed(each(SIDE_KEYS, ref("side"))),
  },
  options: { description: "The scheme's settings", type: "object" },
  exact: {
    description: "The known solution, or one for each field",
    anyOf: [ref("source"), { type: "object", additionalProperties: ref("source") }],
  },
  probes: {
    description: "Points whose values are kept at every step",
    ...listOf(closed(each(SPACE_AXES, NUMBER)), 0, LIMITS.probes),
  },
  view: { description: "The page's own settings, which a solver ignores", type: "object" },
};

/** The text of a JSON Schema for editors. It knows keys, kinds and ranges, but cannot read a formula. */
export function scenarioSchema(): string {
  const options = models.flatMap(({ id, schemes }) =>
    schemes.map((scheme) => [`${id}.${scheme.id}`, settingsSchema(scheme.options)]),
  );
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Longtail scenario",
    $comment: "Made from the models' descriptions by npm run docs.",
    ...closed(KEYS, ["version", "model", "domain", "grid"]),
    allOf: models.map(modelRule),
    definitions: { ...SHARED, ...Object.fromEntries(options) },
  };
  // Deeper parts stay on one line, so that a change to one setting is a change to one line.
  const lines = JSON.stringify(schema, null, "\t").replace(/\n\t{8,}|\n\t{7}(?=[\]}])/g, " ");
  return `${lines}\n`;
}
