import { models } from "../models/registry.ts";
import type { ModelDescription } from "../problem/description.ts";
import type { Settings } from "../problem/setting.ts";
import { describeDefault, describeDimensions, describeValues } from "../reference/settings.ts";
import { findModel } from "../scenario/document.ts";
import { print, type Command } from "./command.ts";

function overview({ id, name, summary, schemes }: ModelDescription): string {
  return `${id}\n  ${name}: ${summary}\n  Schemes: ${schemes.map((scheme) => scheme.id).join(", ")}\n`;
}

function settingLines(settings: Settings, indent: string): string[] {
  return Object.entries(settings).flatMap(([name, setting]) => [
    `${indent}${name} (${describeDefault(setting)}): ${setting.meaning}`,
    `${indent}    ${describeValues(setting)}`,
  ]);
}

function details(model: ModelDescription): string {
  const schemes = model.schemes.flatMap((scheme) => [
    `  ${scheme.id} (${describeDimensions(scheme)}): ${scheme.summary}`,
    ...settingLines(scheme.options, "    "),
  ]);
  return [
    `${model.name}: ${model.summary}`,
    `\nBoundaries: ${model.boundary.types.join(", ")}`,
    "\nInputs, with their defaults:",
    ...settingLines(model.inputs, "  "),
    "\nSchemes and their options:",
    ...schemes,
    "",
  ].join("\n");
}

export const modelsCommand: Command = {
  summary: "List the models and their schemes, or describe one model",
  operands: ["[MODEL]"],
  flags: {
    json: { meaning: "Print the descriptions as JSON" },
    example: { meaning: "Print a scenario of the model to start from" },
  },
  async run([id], flags) {
    const model = id === undefined && !flags.example ? undefined : findModel(id);
    if (flags.example) await print(`${JSON.stringify((await model!.examples())[0].scenario, null, 2)}\n`);
    else if (flags.json) await print(`${JSON.stringify(model ?? models)}\n`);
    else await print(model ? details(model) : models.map(overview).join("\n"));
    return 0;
  },
};
