import type { Scenario } from "../problem/scenario.ts";
import { resultToJson } from "../run/result.ts";
import { solve } from "../run/solve.ts";
import { readJsonFile } from "../scenario/file.ts";
import { messageOf, print, readBytes, type Command } from "./command.ts";

export const solveCommand: Command = {
  summary: "Solve a scenario, or an array of them, and print the result as JSON",
  operands: ["FILE"],
  async run([file]) {
    const document = readJsonFile(await readBytes(file));
    if (!Array.isArray(document)) {
      await print(`${resultToJson(await solve(document as Scenario))}\n`);
      return 0;
    }
    await print("[");
    for (const [i, scenario] of document.entries()) {
      const text = await solve(scenario).then(resultToJson, (error) =>
        JSON.stringify({ error: messageOf(error) }),
      );
      await print(i > 0 ? `,\n${text}` : text);
    }
    await print("]\n");
    return 0;
  },
};
