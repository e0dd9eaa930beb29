// Measures the sections named on the command line, or all. The status is 1 if a target is missed.
import { availableParallelism, cpus } from "node:os";
import { isMissed, lineOf, type Section } from "./figure.ts";
import { points, steps } from "./growth.ts";
import { kernels } from "./kernels.ts";
import { memory } from "./memory.ts";
import { operators } from "./operators.ts";
import { stop } from "./stop.ts";
import { sweep } from "./sweep.ts";

const SECTIONS: Readonly<Record<string, Section>> = {
  kernels,
  steps,
  points,
  operators,
  memory,
  sweep,
  stop,
};

/** Sections that the runner measures itself, after these. */
const OTHERS = ["page"];

async function main(names: readonly string[]): Promise<number> {
  const known = [...Object.keys(SECTIONS), ...OTHERS];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`bench: "${unknown}" is not a section. Choose from ${known.join(", ")}`);
    return 2;
  }
  const processor = cpus()[0]?.model.trim() ?? "unknown processor";
  console.log(
    `${processor}, ${availableParallelism()} cores, ${process.platform} ${process.arch}, Node ${process.version}`,
  );

  let missed = false;
  for (const [name, section] of Object.entries(SECTIONS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    console.log(`\n${section.title} (${name})`);
    for await (const figure of section.measure()) {
      console.log(lineOf(figure));
      missed ||= isMissed(figure);
    }
  }
  return missed ? 1 : 0;
}

process.exitCode = await main(process.argv.slice(2));
