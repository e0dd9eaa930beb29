import { models } from "../models/registry.ts";
import type { ModelDescription, SchemeDescription } from "../problem/description.ts";
import type { Settings } from "../problem/setting.ts";
import { listed } from "../problem/words.ts";
import { checkScenario } from "../scenario/check.ts";
import { describeDefault, describeDimensions, describeValues } from "./settings.ts";

const TIME = { required: "It needs a time axis.", optional: "It may be steady.", none: "It is steady." };

const code = (word: string): string => `\`${word}\``;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replace(/[|*]/g, "\\$&")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function settingRows(settings: Settings): string[][] {
  return Object.entries(settings).map(([name, setting]) => [
    code(name),
    setting.meaning,
    describeValues(setting),
    describeDefault(setting),
  ]);
}

/** An option that several schemes share stands once. */
function optionsTable(schemes: readonly SchemeDescription[]): string[] {
  const owners = new Map<string, string[]>();
  for (const { id, options } of schemes) {
    for (const row of settingRows(options).map((cells) => cells.join("\n")))
      owners.set(row, [...(owners.get(row) ?? []), code(id)]);
  }
  const rows = Array.from(owners, ([row, ids]) => [
    ...row.split("\n"),
    ids.length === schemes.length ? "all" : ids.join(", "),
  ]);
  return rows.length > 0 ? [table(["Option", "Meaning", "Values", "Default", "Schemes"], rows)] : [];
}

function facts({ fields, time, classical, boundary }: ModelDescription): string {
  const named = Object.entries(fields).map(([name, label]) => `${code(name)} (${label})`);
  const defaults = Object.entries(boundary.defaults ?? {}).map(
    ([side, type]) => `, but ${type} on the ${side}`,
  );
  return [
    `- Fields: ${named.length > 0 ? listed(named, "and") : "the unknowns"}. ${TIME[time]}`,
    `- Classical limit: ${classical.label}.`,
    `- Default boundary: ${boundary.types[0]}${defaults.join("")}.${boundary.meaning ? ` ${boundary.meaning}.` : ""}`,
  ].join("\n");
}

async function section(model: ModelDescription): Promise<string[]> {
  const [{ scenario }] = await model.examples();
  const checked = checkScenario(scenario);
  const equation = model.equation(checked.problem, checked.scheme.id).replaceAll("\\order", "");
  const inputs = settingRows(model.inputs).map(([name, ...rest], i) => {
    const { symbol } = Object.values(model.inputs)[i];
    return [name, symbol ? `$${symbol}$` : "", ...rest];
  });
  const schemes = model.schemes.map((scheme) => [
    code(scheme.id),
    `${scheme.name}. ${scheme.summary}`,
    describeDimensions(scheme),
    scheme.dimensions.some((count) => count > 0)
      ? (scheme.boundaries ?? model.boundary.types).join(", ")
      : "",
    scheme.citation ?? "",
  ]);
  return [
    `## ${model.id}`,
    `**${model.name}.** ${model.summary}. With the terms of its first example:`,
    `$$${equation}$$`,
    facts(model),
    table(["Input", "Symbol", "Meaning", "Values", "Default"], inputs),
    table(["Scheme", "Method", "Dimensions", "Boundaries", "Source"], schemes),
    ...optionsTable(model.schemes),
  ];
}

/** The text of docs/models.md. */
export async function modelsPage(): Promise<string> {
  const overview = models.map(({ id, summary, subject }) => [`[${code(id)}](#${id})`, summary, subject]);
  const blocks = [
    "# Models and schemes",
    "`npm run docs` makes this page from the models' descriptions, so edit those and not the page.",
    "A [formula](formulas.md) may be a plain number, and reads only the axes that its domain has. The default scheme is the first that takes the problem's dimension. 0D means no space axis. `longtail models ID --example` prints a [scenario](scenario.md) to start from.",
    table(["Model", "Describes", "Subject"], overview),
    ...(await Promise.all(models.map(section))).flat(),
  ];
  return `${blocks.join("\n\n")}\n`;
}
