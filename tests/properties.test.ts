// A short, seeded run of the properties that `npm run fuzz` tries at length.
import fc from "fast-check";
import { test } from "vitest";
import { readerProperties } from "../solver-core/testing/reader-properties.ts";
import { schemeProperties } from "../solver-core/testing/scheme-properties.ts";

test.for([...readerProperties, ...schemeProperties])("$name", ({ property, runs }) =>
  fc.assert(property, { seed: 2, numRuns: runs }),
);
