import type { Command } from "./command.ts";
import { convergeCommand } from "./converge.ts";
import { dataCommand } from "./data.ts";
import { fitCommand } from "./fit.ts";
import { reproduceCommand } from "./reproduce.ts";
import { solveCommand } from "./solve.ts";
import { sweepCommand } from "./sweep.ts";

export const commands: ReadonlyMap<string, Command> = new Map([
  ["solve", solveCommand],
  ["sweep", sweepCommand],
  ["converge", convergeCommand],
  ["reproduce", reproduceCommand],
  ["data", dataCommand],
  ["fit", fitCommand],
]);
