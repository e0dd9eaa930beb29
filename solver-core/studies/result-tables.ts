import { place } from "../problem/words.ts";
import type { Result } from "../run/result.ts";
import type { Table } from "./table.ts";

function tableOf(columns: readonly (readonly [string, Float64Array])[]): Table {
  return {
    columns: columns.map(([name]) => ({ name })),
    rows: Array.from(columns[0][1], (_, i) => columns.map(([, values]) => values[i])),
  };
}

/** The final state, a row for each point inside the region; for an ordinary equation, a row for each step. */
export function fieldTable({ points, fields, mesh }: Result): Table {
  const { columns, rows } = tableOf([...Object.entries(points), ...Object.entries(fields)]);
  const mask = mesh.kind === "grid" ? mesh.mask : undefined;
  return { columns, rows: mask ? rows.filter((_, i) => mask[i]) : rows };
}

/** Every probe's record, a row for each step. */
export function probeTable({ probes = [] }: Result): Table {
  const series = probes.flatMap(({ at, fields }) =>
    Object.entries(fields).map(
      ([name, values]) => [`${name} at ${place(at).replaceAll(",", "")}`, values] as const,
    ),
  );
  return tableOf([["t", probes[0]?.t ?? new Float64Array()], ...series]);
}
