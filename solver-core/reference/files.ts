import { modelsPage } from "./models-page.ts";
import { scenarioSchema } from "./schema.ts";

/** The committed files that are made from the models' descriptions, by path. */
export async function referenceFiles(): Promise<Record<string, string>> {
  return { "docs/models.md": await modelsPage(), "scenario.schema.json": scenarioSchema() };
}
