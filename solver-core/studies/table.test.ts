import { expect, test } from "vitest";
import { toCsv, toLatex, toMarkdown, type Table } from "./table.ts";

const table: Table = {
  columns: [{ name: "run_1" }, { name: "error", format: "scientific" }, { name: "order", format: "fixed" }],
  rows: [
    ["a|b & 5%", 1 / 3000, null],
    ["[x]\n<b>", NaN, -1.987],
  ],
};

test("CSV keeps every digit and quotes what needs it", () => {
  expect(toCsv(table)).toBe(`run_1,error,order\na|b & 5%,${1 / 3000},\n"[x]\n<b>",,-1.987\n`);
});

test("CSV leaves no formula live, in a cell or a heading", () => {
  const rows = [["+1"], ["-x"], ["@a"], [' ="b"'], ["a;=1"], [-2]];
  expect(toCsv({ columns: [{ name: "=1" }], rows })).toBe(`'=1\n'+1\n'-x\n'@a\n"' =""b"""\n"a;=1"\n-2\n`);
});

test("Markdown rounds numbers and escapes text", () => {
  expect(toMarkdown(table).split("\n")).toEqual([
    "| run\\_1 | error | order |",
    "| --- | ---: | ---: |",
    "| a\\|b \\& 5% | 3.333e-4 |  |",
    "| \\[x\\] \\<b\\> |  | -1.99 |",
    "",
  ]);
});

test("LaTeX sets numbers as mathematics and escapes text", () => {
  const lines = toLatex(table).split("\n");
  expect(lines[0]).toBe("\\begin{tabular}{lrr}");
  expect(lines[2]).toBe("run\\_1 & error & order \\\\");
  expect(lines[4]).toBe("a\\textbar{}b \\& 5\\% & $3.333 \\times 10^{-4}$ &  \\\\");
  expect(lines[5]).toBe("{[}x] \\textless{}b\\textgreater{} &  & $-1.99$ \\\\");
});
