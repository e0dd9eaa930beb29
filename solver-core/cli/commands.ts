import type { Command } from "./command.ts";
import { convergeCommand } from "./converge.ts";
import { dataCommand } from "./data.ts";
import { fitCommand } from "./fit.ts";
import { linkCommand } from "./link.ts";
import { modelsCommand } from "./models.ts";
import { reproduceCommand } from "./reproduce.ts";
import { serveCommand } from "./serve.ts";
import { solveCommand } from "./solve.ts";
import { sweepCommand } from "./sweep.ts";

export const commands: ReadonlyMap<string, Command> = new Map([
  ["solve", solveCommand],
  ["sweep", sweepCommand],
  ["converge", convergeCommand],
  ["reproduce", reproduceCommand],
  ["data", dataCommand],
  ["fit", fitCommand],
  ["models", modelsCommand],
  ["link", linkCommand],
  ["serve", serveCommand],
]);
