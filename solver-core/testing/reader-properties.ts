import assert from "node:assert/strict";
import fc from "fast-check";
import { readTable, selectSeries } from "../data/index.ts";
import { LongtailError } from "../errors.ts";
import { createScope, formulaToLatex, parseFormula, printFormula } from "../formula/index.ts";
import { models } from "../models/registry.ts";
import { checkScenario } from "../scenario/check.ts";
import { readScenario } from "../scenario/document.ts";
import { override, withoutDefaults } from "../scenario/edit.ts";
import { readJsonFile } from "../scenario/file.ts";
import { decodeLink, encodeLink } from "../scenario/link.ts";
import { formulas, valueOf } from "./formulas.ts";
import { problemsOf } from "./random-problems.ts";

const text = fc.string({ unit: "binary" });
const plain = (value) => JSON.parse(JSON.stringify(value));
const problems = fc.oneof(
  ...models.flatMap((model) => model.schemes.map((scheme) => problemsOf(model, scheme))),
);
const scenarios = fc
  .tuple(problems, text, text, fc.jsonValue({ maxDepth: 3 }))
  .map(([problem, title, notes, setting]) => plain({ ...problem, title, notes, view: { setting } }));

/** It holds if `read` gives a value or a typed error of one line. */
function valueOrTypedError(inputs, read) {
  return fc.property(inputs, (input) => {
    try {
      read(input);
    } catch (error) {
      if (!(error instanceof LongtailError)) throw error;
      assert.doesNotMatch(error.message, /[\r\n]/);
    }
  });
}

const soupOf = (words, joint) =>
  fc.array(fc.constantFrom(...words), { maxLength: 14 }).map((picked) => picked.join(joint));

/** Texts with a stretch cut out and another put in. */
const damaged = (texts, patches) =>
  fc.tuple(texts, fc.nat(), fc.nat(5), patches).map(([whole, place, lost, patch]) => {
    const at = place % (whole.length + 1);
    return whole.slice(0, at) + patch + whole.slice(at + lost);
  });

function pathsOf(value, prefix = "") {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => [prefix + key, ...pathsOf(part, `${prefix}${key}.`)]);
}

const AWKWARD = [
  "__proto__",
  "constructor",
  "toString",
  "auto",
  "",
  "u",
  "1/0",
  0,
  -1,
  0.5,
  1e308,
  2 ** 31,
  null,
  [],
  {},
  [[]],
  { toString: 1 },
];
const awkward = fc.oneof(fc.constantFrom(...AWKWARD), fc.jsonValue({ maxDepth: 2 }));
const mangled = fc
  .tuple(
    problems,
    fc.nat(),
    fc.constantFrom("", "", "", ".__proto__", ".constructor", ".0"),
    fc.oneof(awkward, fc.array(awkward, { maxLength: 3 })),
  )
  .map(([scenario, place, suffix, value]) => {
    const paths = [...pathsOf(scenario), "define.a", "exact", "probes", "inputs.source", "view"];
    return plain(override(scenario, { [paths[place % paths.length] + suffix]: value }));
  });

const formulaSoup = soupOf(
  "x t a 0 2 1.5 e π ( ( ) ) [ , , + - * / ^ ² √ ! < = and not sin if sum integral interp ml . _ constructor".split(
    " ",
  ),
  "",
);
const tableSoup = soupOf(
  '0|7|1.5|2,5|1e999|NA|t|(s)|#|"|10:30|25:61|2023-09-05|31/02/23|,|,|;|\t| |\n|\n|\n|\r\n|__proto__'.split(
    "|",
  ),
  "",
);
const series = fc
  .array(fc.nat(999), { minLength: 3 })
  .map((values) => `t,c\n${values.map((value, k) => `${k},${value / 8}`).join("\n")}`);

const ENCODERS = [
  (json) => Buffer.from(json),
  (json) => Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`),
  (json) => Buffer.from(`\ufeff${json}`, "utf16le"),
  (json) => Buffer.from(`\ufeff${json}`, "utf16le").swap16(),
  (json) => Buffer.from(json, "utf16le"),
];

export const readerProperties = [
  {
    name: "a scenario survives a link",
    runs: 100,
    property: fc.property(scenarios, (scenario) => {
      assert.deepEqual(decodeLink(`https://example.org/${encodeLink(scenario)}`), withoutDefaults(scenario));
      assert.deepEqual(decodeLink(`#scenario=${encodeURIComponent(JSON.stringify(scenario))}`), scenario);
    }),
  },
  {
    name: "a scenario survives a file",
    runs: 100,
    property: fc.property(scenarios, fc.constantFrom(...ENCODERS), (scenario, encode) => {
      assert.deepEqual(readScenario(readJsonFile(encode(JSON.stringify(scenario, null, 2)))), scenario);
    }),
  },
  {
    name: "a printed formula keeps its value",
    runs: 100,
    property: fc.property(formulas({ smooth: false }), fc.integer({ min: -20, max: 20 }), (formula, k) => {
      const at = { x: k / 10, t: 0.35, u: -0.6 };
      assert.equal(valueOf(printFormula(parseFormula(formula.text)), at), valueOf(formula.text, at));
    }),
  },
  {
    name: "any formula gives a value or a typed error",
    runs: 300,
    property: valueOrTypedError(
      fc.oneof(
        formulaSoup,
        text,
        damaged(
          formulas({ smooth: false }).map((formula) => formula.text),
          formulaSoup,
        ),
      ),
      (source) => {
        createScope({ a: "2t" }).compile(source, "f", ["x", "t", "u"]).derivative("x");
        formulaToLatex(source);
      },
    ),
  },
  {
    name: "any link gives a value or a typed error",
    runs: 200,
    property: valueOrTypedError(
      fc.oneof(
        damaged(problems.map(encodeLink), fc.base64String({ maxLength: 8 })),
        text.map((each) => `#s=${each}`),
        text.map((each) => `#scenario=${each}`),
      ),
      (link) => checkScenario(decodeLink(link)),
    ),
  },
  {
    name: "any file gives a value or a typed error",
    runs: 200,
    property: valueOrTypedError(
      fc.oneof(
        fc.uint8Array(),
        damaged(
          problems.map((each) => JSON.stringify(each)),
          soupOf([...'{}[]",:\\\n1e-'], ""),
        ).map((each) => Buffer.from(each)),
      ),
      (bytes) => checkScenario(readJsonFile(bytes)),
    ),
  },
  {
    name: "any scenario gives a value or a typed error",
    runs: 400,
    property: valueOrTypedError(mangled, (scenario) => {
      encodeLink(readScenario(scenario));
      const { model, problem, cost } = checkScenario(scenario);
      assert.ok(cost.seconds > 0 && model.equation(problem).length > 0);
    }),
  },
  {
    name: "any table gives a value or a typed error",
    runs: 300,
    property: valueOrTypedError(fc.oneof(fc.uint8Array(), tableSoup, damaged(series, tableSoup)), (input) => {
      const [{ t, values }] = selectSeries(readTable(input), {
        unreadable: "skip",
        backwards: "sort",
      }).series;
      assert.ok([...t, ...values].every(Number.isFinite));
    }),
  },
];
