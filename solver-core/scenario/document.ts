import { LongtailError } from "../errors.ts";
import { models } from "../models/registry.ts";
import type { ModelDescription } from "../problem/description.ts";
import { AXES, SIDES, SPACE_AXES, type Scenario } from "../problem/scenario.ts";
import {
  clipped,
  isObject,
  mustBe,
  readNumber,
  readObject,
  readSource,
  readWord,
  refuseUnknownKeys,
} from "./json.ts";
import { LIMITS, refuseBeyond, refuseDeep } from "./limits.ts";

export const VERSION = 1;

const KEYS =
  "version title notes model scheme domain grid define inputs boundary options exact probes view $schema".split(
    " ",
  );
const BOUNDARY_TYPES = ["dirichlet", "neumann", "robin", "periodic"] as const;

export function findModel(id: unknown): ModelDescription {
  const ids = models.map((model) => model.id);
  return models[ids.indexOf(readWord("model", id, ids, "a model"))];
}

/**
 * Checks the document's shape, which is all that an editor needs in order to show it. Whether its values
 * make a problem is for `checkScenario`.
 */
export function readScenario(value: unknown): Scenario {
  const document = readObject("scenario", value);
  refuseDeep(document);
  readVersion(document.version);
  refuseUnknownKeys("", document, KEYS, "a key of a scenario");
  findModel(document.model);
  for (const key of ["title", "notes", "scheme"]) {
    if (document[key] !== undefined && typeof document[key] !== "string")
      throw mustBe(key, "text", document[key]);
  }

  eachEntry("domain", readObject("domain", document.domain), readInterval, AXES, "an axis");
  eachEntry("grid", readObject("grid", document.grid), readNumber, AXES, "an axis");
  eachEntry("define", document.define, readSource);
  eachEntry("boundary", document.boundary, readBoundary, [...Object.values(SIDES).flat(), "all"], "a side");
  for (const key of ["inputs", "options", "view"]) eachEntry(key, document[key], () => {});
  if (isObject(document.exact)) eachEntry("exact", document.exact, readSource);
  else if (document.exact !== undefined) readSource("exact", document.exact);
  if (document.probes !== undefined) readProbes(document.probes);
  refuseBeyond("define", Object.keys(document.define ?? {}).length, LIMITS.definitions, "names");
  return document as unknown as Scenario;
}

function readVersion(version: unknown): void {
  if (Number.isInteger(version) && (version as number) > VERSION) {
    const reason = `this scenario is of version ${version}, made by a newer Longtail than this one, which reads version ${VERSION}. Update Longtail, or reload the page`;
    throw new LongtailError("version", reason);
  }
  if (version !== VERSION) throw mustBe("version", String(VERSION), version);
}

function eachEntry(
  path: string,
  value: unknown,
  read: (key: string, entry: unknown) => unknown,
  valid?: readonly string[],
  what = "",
): void {
  if (value === undefined) return;
  const object = readObject(path, value);
  if (valid) refuseUnknownKeys(path, object, valid, what);
  for (const [name, entry] of Object.entries(object))
    if (entry !== undefined) read(`${path}.${clipped(name)}`, entry);
}

function readInterval(key: string, value: unknown): void {
  if (!Array.isArray(value) || value.length !== 2) throw mustBe(key, "a pair of numbers, [from, to]", value);
  for (const end of value) readNumber(key, end);
}

function readBoundary(key: string, value: unknown): void {
  const boundary = readObject(key, value);
  refuseUnknownKeys(key, boundary, ["type", "value", "a", "b"], "a key of a boundary");
  readWord(`${key}.type`, boundary.type, BOUNDARY_TYPES, "a type of boundary");
}

function readProbes(probes: unknown): void {
  if (!Array.isArray(probes)) throw mustBe("probes", 'a list of points, such as [{ "x": 0.4 }]', probes);
  refuseBeyond("probes", probes.length, LIMITS.probes, "points");
  probes.forEach((probe, i) => {
    eachEntry(`probes.${i}`, readObject(`probes.${i}`, probe), readNumber, SPACE_AXES, "an axis of space");
  });
}
