// Solves the scenario given as its argument, in a process of its own, and prints that process's peak bytes.
import { solve } from "../run/solve.ts";

await solve(JSON.parse(process.argv[2]));
console.log(1024 * process.resourceUsage().maxRSS);
