import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Scenario } from "../problem/scenario.ts";
import { atMost, megabytes, type Figure, type Section } from "./figure.ts";
import { problemOf } from "./problems.ts";

function peakBytes(scenario: Scenario): number {
  const script = fileURLToPath(new URL("./peak.js", import.meta.url));
  return Number(execFileSync(process.execPath, [script, JSON.stringify(scenario)]));
}

function peak(name: string, scenario: Scenario): Figure {
  return { name, value: peakBytes(scenario) / 1e6, unit: " MB", target: atMost(500) };
}

export const memory: Section = {
  title: "Peak memory of a whole process",
  async *measure() {
    const [few, many] = [1e4, 1e6].map((t) => peakBytes(problemOf("mobile-immobile", { x: 64, t })));
    yield {
      name: "A million steps beyond 10,000, on 64 intervals",
      value: (many - few) / 1e6,
      unit: " MB",
      target: atMost(20),
      detail: `${megabytes(many)} against ${megabytes(few)}`,
    };
    yield peak("Steady Laplacian on 512²", problemOf("fractional-laplacian", { x: 512, y: 512 }));
    yield peak("Wave on 64³", problemOf("fractional-wave", { x: 64, y: 64, z: 64, t: 20 }));
  },
};
