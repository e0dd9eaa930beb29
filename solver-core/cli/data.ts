import { type Command, print } from "./command.ts";
import { DATA_FLAGS, SERIES_FLAGS, seriesFromFlags, tableFromFile } from "./data-flags.ts";

export const dataCommand: Command = {
  summary: "Print a data file's table as it is read, as JSON",
  operands: ["FILE"],
  flags: {
    series: { meaning: "Print curves in time instead; the next eight options imply it" },
    ...DATA_FLAGS,
  },
  async run([file], flags) {
    const table = await tableFromFile(file, flags);
    const curves = flags.series || Object.keys(SERIES_FLAGS).some((flag) => flag in flags);
    await print(`${JSON.stringify(curves ? seriesFromFlags(table, flags) : table)}\n`);
    return 0;
  },
};
