import { useState, type ReactNode } from "react";
import { valueAtPath } from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";

const toText = (value: unknown): string =>
  Array.isArray(value) ? value.map((pair) => [pair].flat().join("  ")).join("\n") : "";

/** What is not a number stays as text, for the checker to name. */
function toPairs(text: string): unknown[][] | undefined {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const cell = (word: string) => (Number.isFinite(Number(word)) ? Number(word) : word);
  return lines.length === 0
    ? undefined
    : lines.map((line) =>
        line
          .trim()
          .split(/[,;]?\s+|;/)
          .map(cell),
      );
}

/** Pairs of a time and a value, one to a line. */
export function SeriesField({
  path,
  id,
  placeholder,
}: {
  path: string;
  id: string;
  placeholder: string;
}): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const value = useSetup(({ scenario }) => valueAtPath(scenario, path));
  const [draft, setDraft] = useState<string>();
  return (
    <textarea
      id={id}
      className="code"
      rows={value ? 5 : 2}
      placeholder={`${placeholder}\nor a time and a value on each line`}
      value={draft ?? toText(value)}
      onChange={({ target }) => {
        setDraft(target.value);
        edit({ [path]: toPairs(target.value) });
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}
