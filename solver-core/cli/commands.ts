import type { Command } from "./command.ts";
import { dataCommand } from "./data.ts";
import { fitCommand } from "./fit.ts";
import { solveCommand } from "./solve.ts";
import { sweepCommand } from "./sweep.ts";

export const commands: ReadonlyMap<string, Command> = new Map([
  ["solve", solveCommand],
  ["sweep", sweepCommand],
  ["data", dataCommand],
  ["fit", fitCommand],
]);
