import { expect, test } from "vitest";
import { readTable, selectSeries } from "./index.ts";

const select = (text, selection?) => selectSeries(readTable(text), selection);
const first = (text, selection?) => select(text, selection).series[0];
const file = (header, times, mark = ",") => [header, ...times.map((t, i) => t + mark + (i + 1))].join("\n");

test.each([
  ["numbers", file("t,c", [0, 90, 3600])],
  ["ISO stamps", file("t,c", ["2023-12-31T23:30:00", "2023-12-31 23:31:30", "2024-01-01T00:30"])],
  ["zones", file("t,c", ["2023-10-29T02:30+02:00", "2023-10-29T00:31:30.000Z", "2023-10-29T02:30+0100"])],
  ["a bare date at midnight", file("t,c", ["2023-09-05", "20230905T000130", "2023-09-05 01:00"])],
  ["a clock that passes midnight", file("t,c", ["23:30", "23:31:30", "00:30:00"])],
  ["a twelve-hour clock", file("t c", ["11:30 PM", "11:31:30 PM", "12:30 AM"], " ")],
  [
    "dates and times",
    file("date;time;c", ["30.09.2023;23:30", "30.09.2023;23:31:30", "01.10.2023;00:30"], ";"),
  ],
  [
    "a date on each day's first row",
    file("date,time,c", ["2023-09-30,23:30", ",23:31:30", "2023-10-01,00:30"]),
  ],
  ["aligned stamps", file("stamp    c", ["9/30/2023 23:30", "9/30/2023 23:31:30", "10/1/2023 0:30"], "   ")],
  ["a spreadsheet's count of days", file("date,time,c", ["45174,23:30", "45174,23:31:30", "45175,00:30"])],
  ["the newest first", "t,c\n2023-09-05 11:00,3\n2023-09-05 10:01:30,2\n2023-09-05 10:00,1"],
  ["a label in front", file("site,time,c", ["Oak,0", "Oak,90", "Oak,3600"])],
])("reads the time from %s", (_, text) => {
  expect(first(text)).toMatchObject({ t: [0, 90, 3600], values: [1, 2, 3] });
});

test("one column a station and long format give the same series", () => {
  const wide = select("t,38,105\n23:00,1,\n23:30,2,NA\n00:30,3,4\n01:00,,5", { value: ["38", "105"] });
  const curves = ({ series }) => series.map(({ name, x, t, values }) => ({ name, x, t, values }));
  expect(curves(wide)).toEqual([
    { name: "38", x: 38, t: [0, 1800, 5400], values: [1, 2, 3] },
    { name: "105", x: 105, t: [5400, 7200], values: [4, 5] },
  ]);
  expect(wide.series.map(({ skipped }) => skipped)).toEqual([[5], [2, 3]]);
  for (const rows of ["38,00:30,3\n105,00:30,4", "105,00:30,4\n38,00:30,3"]) {
    const long = `x,t,c\n38,23:00,1\n38,23:30,2\n${rows}\n105,01:00,5`;
    expect(curves(select(long, { time: "t", station: "x" }))).toEqual(curves(wide));
  }
});

test("converts the unit and moves the origin", () => {
  expect(select("time_min,c\n30,1\n90,2", { unit: "h", origin: 30 })).toMatchObject({
    time: { name: "time_min", unit: "h" },
    series: [{ t: [0, 1] }],
  });
  const stamps = file("t,c", ["2023-09-05 00:10", "2023-09-05 00:40:00.1"]);
  expect(first(stamps, { origin: "23:50" }).t).toEqual([1200, 3000.1]);
  expect(first(stamps, { origin: "2023-09-05T00:00", unit: "min" }).t[0]).toBe(10);
  expect(() => first(stamps, { origin: "05/09/2023" })).toThrow(/^origin: /);
  expect(() => first("t,c\n0,1", { unit: "h" })).toThrow(/does not say its unit/);
});

test("subtracts a background", () => {
  const text = "t,a,b\n0,1,10\n1,3,10\n2,9,20";
  const levels = (background) =>
    select(text, { value: [2, "B"], background }).series.map(({ values }) => values[2]);
  expect(levels(1)).toEqual([8, 19]);
  expect(levels("first")).toEqual([8, 10]);
  expect(levels([{ before: 2 }, 5])).toEqual([7, 15]);
  expect(() => levels([1])).toThrow(/each of the 2 series/);
  expect(() => levels({ before: 0 })).toThrow(/no value comes before/);
});

test("asks where the time goes back", () => {
  const text = file("t,c", ["08:00", "20:00", "09:00"]);
  expect(() => first(text)).toThrow(/^backwards: .* line 4/);
  expect(first(text, { backwards: "next-day", unit: "h" }).t).toEqual([0, 12, 25]);
  expect(first(text, { backwards: "sort" }).values).toEqual([1, 3, 2]);
  expect(() => first("up,down\n0,0\n5,1\n2,4")).toThrow(/may not be the time column/);
});

test("asks before it leaves out a cell that it cannot read", () => {
  const text = "t,c\n0,1\n1O,2\n20,3\n30,<0.1\n40,5";
  expect(() => first(text)).toThrow(/^unreadable: "1O" on line 3/);
  expect(first(text, { unreadable: "skip" })).toMatchObject({ t: [0, 20, 40], skipped: [3, 5] });
});

test.each([
  ["t,a,b\n0,1,\n1,2,NA", {}, /"b", has no values/],
  ["c\n1\n2", {}, /no time column/],
  ["sample,c\nA,1\nB,2", {}, /no time column/],
  ["distance,time,c\n38,0,1", {}, /^time: the first column, "distance"/],
  ["time,a,b\nnoon,1,2", {}, /holds "noon"/],
  ["t,c\n0,1", { value: "d" }, /^value: no column is called "d". Choose "t" or "c"/],
  ["t,c\n0,1", { value: "t" }, /already the time/],
])("names the cause for %j", (text, selection, cause) => {
  expect(() => select(text, selection)).toThrow(cause);
});
