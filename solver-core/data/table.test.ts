import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LongtailError } from "../errors.ts";
import { DATA_LIMITS, DataQuestion, readTable, selectSeries } from "./index.ts";

const CLEAN = "time,level\n0,0.5\n90,-1.25\n3600,1200\n";
const NUMBERS = [
  [0, 90, 3600],
  [0.5, -1.25, 1200],
];
const values = (input, options?) => readTable(input, options).columns.map((column) => column.values);
const headings = (input) => readTable(input).columns.map(({ name, unit }) => `${name}|${unit}`);

function question(input, options?) {
  try {
    readTable(input, options);
  } catch (error) {
    if (error instanceof DataQuestion) return [error.fault.key, ...error.choices.map(({ value }) => value)];
    throw error;
  }
  return [];
}

describe("gives the numbers of the clean file", () => {
  const text = CLEAN.replace("level", "µS ‰");
  const utf16 = Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", utf16],
    ["UTF-16 with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16, big end first", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("‰", "\x89"), "latin1")],
    ["pasted text", `\ufeff${text}`],
  ])("in %s", (_, input) => {
    expect(values(input)).toEqual(NUMBERS);
    expect(headings(input)).toEqual(["time|", "µS ‰|"]);
  });

  const european = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
  test.each(
    Object.entries({
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "an end-of-file mark": `${CLEAN}\x1a`,
      semicolons: CLEAN.replaceAll(",", ";"),
      "decimal commas": european,
      "tabs and decimal commas": european.replaceAll(";", "\t"),
      "spaces and decimal commas": european.replaceAll(";", " "),
      "a declared delimiter": `sep=;\n${european}`,
      "aligned spaces": "  time   level\n  ----   -----\n     0     0.5\n    90   -1.25\n  3600    1200\n",
      "a commented header": `# made by a script\n# ${CLEAN.replaceAll(",", " ")}`,
      "padded cells": CLEAN.replaceAll(",", " , "),
      "a trailing delimiter": CLEAN.replaceAll("\n", ",\n"),
      "an empty first column": CLEAN.replace(/^(?=.)/gm, ","),
      "quoted cells": '"time", "level"\n"0", "0,5"\n"90", "-1,25"\n"3600", "1200"',
      "grouped thousands": "time;level\n0;0,5\n90;−1,25\n3 600;1.200,0",
      exponents: "time,level\n0,5E-01\n9e1,-.125D+1\n+3600.,1.2e3",
      prose: `Oak Creek, reach 2, 5 September\n"Salt slug; 2 kg\n\n${CLEAN}`,
      settings: `Serial,1234\nInterval,5\nStart,2023-09-05 10:00\nSite,Oak\nGain,2\n${CLEAN}`,
      "a count of rows": `Run 7\n3\n${CLEAN}`,
      "a padded title": `Tracer test;\n;\n${european}`,
      "a units row": CLEAN.replace("\n", "\ns,mg/l\n"),
      "a remark under the header": CLEAN.replace("\n", "\n# pump on\n"),
      "empty rows": CLEAN.replaceAll("\n", "\n\n,\n"),
      "a footer": `${CLEAN}Mean,399.75\nEnd of file`,
      "notes and a repeated header": CLEAN.replace("90", "logger restarted\n# 45,7\ntime,level\n90"),
    }),
  )("with %s", (_, input) => {
    expect(values(input)).toEqual(NUMBERS);
    expect(readTable(input).columns.map(({ name }) => name)).toEqual(["time", "level"]);
  });

  test("with no header", () => {
    expect(values(CLEAN.slice(11))).toEqual(NUMBERS);
    expect(headings(`A tracer test\n${CLEAN.slice(11)}`)).toEqual(["column 1|", "column 2|"]);
  });
});

test.each([
  ["Time (s),Cl [mg/l]\n0,1", ["Time|s", "Cl|mg/l"]],
  ["Time (s) Cl (mg/l)\n0 1", ["Time|s", "Cl|mg/l"]],
  ["Run time   Cl down\n   [min]    [mg/l]\n       0         1", ["Run time|min", "Cl down|mg/l"]],
  [
    '"TOA5","Oak"\n"TIMESTAMP","EC"\n"TS","mS/cm"\n"","Smp"\n"2023-09-05 10:00:00",1',
    ["TIMESTAMP|TS", "EC|mS/cm"],
  ],
  ['"run\ntime",c,c\n0,1,2', ["run time|", "c|", "c 2|"]],
  ["t,38,105\n0,1,2\n5,3,4", ["t|", "38|", "105|"]],
  [",38,105\n0,1,2\n5,3,4", ["column 1|", "38|", "105|"]],
  ["__proto__,constructor\n0,1", ["__proto__|", "constructor|"]],
  ["date time c\n2023-09-05 10:00 1", ["date time|", "c|"]],
])("names the columns of %j", (input, expected) => {
  expect(headings(input)).toEqual(expected);
});

test("counts what it skips, by line", () => {
  const table = readTable("Title\nt,c\n0,\n1,NA\n\n2,-9999.0\n3,<0.1\n4,7\n5,-999\n6\nEnd", {
    missing: ["-999"],
  });
  expect(table.header).toBe(2);
  expect(table.lines).toEqual([3, 4, 6, 7, 8, 9, 10]);
  expect(table.columns[1]).toMatchObject({
    values: [null, null, null, null, 7, null, null],
    missing: [3, 4, 6, 9, 10],
    unreadable: [{ line: 7, text: "<0.1" }],
  });
  expect(table.skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    "1 above the table",
    "5 empty",
    "11 below the table",
  ]);
});

test("finds a blank among aligned columns by its place", () => {
  expect(values("t    up  down\n0   1.5   2.5\n5         3.5\n9   4.5").slice(1)).toEqual([
    [1.5, null, 4.5],
    [2.5, 3.5, null],
  ]);
  expect(() => readTable("t up down\n0 1.5 2.5\n100 12.25 3\n5 3.5")).toThrow(/line 4 has 2 cells/);
});

test("numbers inside a text cell do not decide the delimiter", () => {
  expect(values('t,note,c\n0,"16 C, 69 m, 57 l, 8 9 x",0.25')[2]).toEqual([0.25]);
  expect(values("t,note,c\n0,1 2 3 4 5 6 x,0.25")[2]).toEqual([0.25]);
});

test("a stray quotation mark swallows no rows", () => {
  expect(values('t,c,note\n0,1,"\n1,2,\n2,3,"\n3,4,"two\nlines"')[1]).toEqual([1, 2, 3, 4]);
});

describe("asks", () => {
  test("about 1,234 unless another cell settles it", () => {
    expect(question("t;c\n0;1,234")).toEqual(["decimal", "point", "comma"]);
    expect(question("t\tc\n0\t1.234")).toEqual(["decimal", "point", "comma"]);
    expect(question('t,c\n0,"1,234"')).toEqual(["decimal", "point", "comma"]);
    expect(values("t;c\n0;1,234", { decimal: "point" })[1]).toEqual([1234]);
    expect(values("t;c\n0;1,234", { decimal: "comma" })[1]).toEqual([1.234]);
    expect(values("t;c\n0;1,234\n1;0,500")[1]).toEqual([1.234, 0.5]);
    expect(values("t;c\n0,5;1.234")[1]).toEqual([1234]);
    expect(values("t,c\n0,1.234")[1]).toEqual([1.234]);
  });

  test("about day and month unless another date settles them", () => {
    const day = (month, date) => Date.UTC(2023, month - 1, date) / 1000;
    expect(question("d,c\n05/09/2023,1")).toEqual(["dates", "dmy", "mdy"]);
    expect(question("d,c\n05/09/23,1")).toEqual(["dates", "dmy", "mdy", "ymd"]);
    expect(values("d,c\n05/09/2023,1", { dates: "mdy" })[0]).toEqual([day(5, 9)]);
    expect(values("d,c\n05.09.2023,1\n13.09.2023,1")[0]).toEqual([day(9, 5), day(9, 13)]);
    expect(values('d,c\n5-Sep-23,1\n"Sept 6, 2023",1')[0]).toEqual([day(9, 5), day(9, 6)]);
  });

  test("whether 0:00 counts hours or minutes", () => {
    expect(question("t,c\n0:00,1\n1:30,2")).toEqual(["clock", "h:mm", "m:ss"]);
    expect(values("t,c\n0:00,1\n1:30,2", { clock: "m:ss" })[0]).toEqual([0, 90]);
    expect(values("t (hh:mm),c\n0:00,1\n1:30,2")[0]).toEqual([0, 5400]);
  });

  test("which of two tables to read", () => {
    const two = `standard,reading\n1,2\n3,4\n\n${CLEAN}`;
    expect(question(two)).toEqual(["header", 1, 5]);
    expect(values(two, { header: 5 })).toEqual(NUMBERS);
    expect(values(two, { header: 1 })[0]).toEqual([1, 3]);
  });

  test("where commas may be both delimiters and decimal marks", () => {
    expect(question("t,c\n0,0,5\n1,1,25")).toEqual(["header", 0]);
    expect(question("level\n0,5\n1,25")).toEqual(["header", 0]);
    expect(() => readTable("t,c\n0,5\n1,1,25\n2,3")).toThrow(/line 3 has 3 cells/);
  });
});

test.each([
  ["", /is empty/],
  ["just words", /no rows of numbers/],
  ["PK\x03\x04\x14\0", /save the sheet as CSV/],
  ['{"t": [1, 2]}', /JSON/],
  ["t,c\n2023-09-05T10:00Z,1\n2023-09-05T11:00,2", /line 2 has a time zone/],
])("refuses %j", (input, cause) => {
  expect(() => readTable(input)).toThrow(cause);
});

test("refuses what is past its limits", () => {
  expect(() => readTable(new Uint8Array(DATA_LIMITS.bytes + 1))).toThrow(/limit of 32 MB/);
  expect(() => readTable("1\n".repeat(DATA_LIMITS.lines + 1))).toThrow(/more lines/);
  expect(() => readTable("1,".repeat(DATA_LIMITS.columns + 1))).toThrow(/more columns/);
  expect(() => readTable("1".repeat(DATA_LIMITS.lineLength + 1))).toThrow(/characters on line 1/);
});

test("any bytes give finite series or a typed error", () => {
  const cell = fc.constantFrom(
    ...'0|7|1.5|2,5|1,234|1e999|-9999|NA||t|time|(s)|mg/l|#|--|"|10:30|25:61|2023-09-05|31/02/23|5 Sep 2023|2023-09-05T10:00Z'.split(
      "|",
    ),
  );
  const grid = fc
    .tuple(
      fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 7 }),
      fc.constantFrom(",", ";", "\t", " ", "   "),
    )
    .map(([rows, mark]) => Buffer.from(rows.map((row) => row.join(mark)).join("\n")));
  const options = fc.record(
    { header: fc.nat(3), decimal: fc.constant("comma"), dates: fc.constant("dmy") },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array({ maxLength: 200 }), grid, grid), options, (bytes, answers) => {
      try {
        const table = readTable(bytes, answers);
        expect(JSON.parse(JSON.stringify(table))).toEqual(table);
        const [{ t, values: levels }] = selectSeries(table, { unreadable: "skip", backwards: "sort" }).series;
        expect([...t, ...levels].every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof LongtailError)) throw error;
      }
    }),
    { seed: 5, numRuns: 5000 },
  );
});

test.each(["# Date, 5 May", "Date, 5 May, salt slug", "Creek, reach 2"])(
  "the prose %j does not name the columns",
  (prose) => {
    expect(headings(`${prose}\nhour,level\n0,1\n1,2\n`)).toEqual(["hour|", "level|"]);
  },
);

test.each(["about 0", "inf"])("a first row whose time is %j is data with a slip, not the names", (time) => {
  const { columns } = readTable(`hour,level\n${time},1\n1,2\n2,3\n3,4\n`);
  expect(columns.map(({ name }) => name)).toEqual(["hour", "level"]);
  expect(columns[0].unreadable).toEqual([{ line: 2, text: time }]);
  expect(columns[1].values).toEqual([1, 2, 3, 4]);
});
