// npm run fuzz -- [--minutes N] [--seed N] [--only TEXT]: the property tests, round after round with new seeds.
import { parseArgs } from "node:util";
import fc from "fast-check";
import { readerProperties } from "./reader-properties.ts";
import { schemeProperties } from "./scheme-properties.ts";

const { values } = parseArgs({
  options: {
    minutes: { type: "string", default: "10" },
    seed: { type: "string", default: String(Date.now() % 1e9) },
    only: { type: "string", default: "" },
  },
});
const chosen = [...readerProperties, ...schemeProperties].filter(({ name }) => name.includes(values.only));
if (chosen.length === 0 || !(Number(values.minutes) >= 0) || !Number.isInteger(Number(values.seed))) {
  console.error("--minutes takes a number, --seed a whole number, and --only a part of a property's name");
  process.exit(2);
}

const end = performance.now() + 60_000 * Number(values.minutes);
const failed = new Set();
let [seed, cases] = [Number(values.seed), 0];
do {
  for (const { name, property, runs } of chosen.filter((each) => !failed.has(each.name))) {
    const report = await fc.check(property, { seed, numRuns: 3 * runs, interruptAfterTimeLimit: 20_000 });
    cases += report.numRuns + report.numSkips;
    if (!report.failed || (report.interrupted && !report.counterexample)) continue;
    failed.add(name);
    console.log(`FAILED ${name}\n${report.errorInstance?.stack ?? "too few cases were accepted"}`);
    console.log(JSON.stringify(report.counterexample));
    console.log(`Again: npm run fuzz -- --minutes 0 --seed ${seed} --only "${name}"\n`);
  }
  console.log(
    `seed ${seed++}: ${cases} cases so far; ${failed.size} of ${chosen.length} properties have failed`,
  );
} while (performance.now() < end && failed.size < chosen.length);
process.exitCode = failed.size > 0 ? 1 : 0;
