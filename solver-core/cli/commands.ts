import type { Command } from "./command.ts";
import { solveCommand } from "./solve.ts";

export const commands: ReadonlyMap<string, Command> = new Map([["solve", solveCommand]]);
