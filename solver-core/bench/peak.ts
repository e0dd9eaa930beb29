// Solves the scenario given as its argument, in a process of its own, and prints that process's peak bytes.
import { readFileSync } from "node:fs";
import { solve } from "../run/solve.ts";

/** On Linux `maxRSS` starts from the parent's size, which would hide a smaller peak. */
function peakKibibytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]);
}

await solve(JSON.parse(process.argv[2]));
console.log(1024 * peakKibibytes());
