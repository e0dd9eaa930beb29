import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sliderNames, statedRange } from "../editor/sliders.ts";
import { loadGallery, matches, thumbnailPath } from "./entries.ts";
import { drawThumbnail } from "./thumbnail.ts";

const entries = await loadGallery();
const found = (query) => entries.filter((entry) => matches(entry, query)).map(({ id }) => id);

test("there are at least 40 examples, and no two share an id or a title", () => {
  expect(entries.length).toBeGreaterThanOrEqual(40);
  expect(new Set(entries.map(thumbnailPath)).size).toBe(entries.length);
  expect(new Set(entries.map(({ scenario }) => scenario.title)).size).toBe(entries.length);
});

test.each(entries)("$id has a story, things to try and a range for each slider", ({ model, scenario }) => {
  expect(scenario.model).toBe(model.id);
  expect(scenario.notes.match(/[.?!](\s|$)/g)).toHaveLength(2);
  expect([1, 2]).toContain(scenario.view.tips.length);
  expect(Object.keys(scenario.view.sliders).toSorted()).toEqual(sliderNames(scenario).toSorted());
  for (const name of sliderNames(scenario)) {
    const { min, max } = statedRange(scenario, name);
    expect(scenario.define[name], name).toBeGreaterThanOrEqual(min);
    expect(scenario.define[name], name).toBeLessThanOrEqual(max);
  }
});

test("each example has a thumbnail, and none is left over (npm run thumbnails)", () => {
  const files = readdirSync("public/thumbnails").map((name) => `thumbnails/${name}`);
  expect(files.toSorted()).toEqual(entries.map(thumbnailPath).toSorted());
});

test("a thumbnail is what the solver gives (npm run thumbnails)", async () => {
  const [entry] = entries;
  expect(await drawThumbnail(entry.scenario)).toBe(readFileSync(`public/${thumbnailPath(entry)}`, "utf8"));
});

test("a search needs every word, and minds neither case, accents nor plurals", () => {
  expect(found("  ")).toHaveLength(entries.length);
  expect(found("SCHRÖD 2d")).toEqual(["schrodinger/double-slit"]);
  expect(found("wetlands")).toEqual(["dead-zone/clogging-wetland"]);
  expect(found("wetland quantum (")).toEqual([]);
});
