import { dimensionOf, models, type ModelDescription, type Scenario } from "../../solver-core/index.ts";

export interface Entry {
  /** The model's id and the example's, as in `cable/dendrite`. */
  readonly id: string;
  readonly model: ModelDescription;
  readonly scenario: Scenario;
}

export async function loadGallery(): Promise<Entry[]> {
  const lists = models.map(async (model) =>
    (await model.examples()).map(({ id, scenario }) => ({ id: `${model.id}/${id}`, model, scenario })),
  );
  return (await Promise.all(lists)).flat();
}

export const isMap = (scenario: Scenario): boolean => dimensionOf(scenario) > 1;

/** Its place under public/. */
export function thumbnailPath({ id, scenario }: Entry): string {
  return `thumbnails/${id.replace("/", "-")}.${isMap(scenario) ? "png" : "svg"}`;
}

export function shapeOf(scenario: Scenario): string {
  const dimension = dimensionOf(scenario);
  if (dimension === 0) return "ODE";
  return scenario.domain.t ? `${dimension}D` : `${dimension}D, steady`;
}

/** Without case and accents, so that "schrodinger" finds "Schrödinger". */
const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const wordsOf = (text: string): string[] => plain(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each word of the query starts a word of the entry. A plural finds its singular. */
export function matches({ id, model, scenario }: Entry, query: string): boolean {
  const told = [
    id,
    scenario.title,
    scenario.notes,
    shapeOf(scenario),
    model.name,
    model.summary,
    model.subject,
  ];
  const words = wordsOf(told.join(" "));
  return wordsOf(query).every((wanted) =>
    words.some((word) => word.startsWith(wanted) || `${word}s` === wanted),
  );
}
