import { expect, test } from "vitest";
import { readJsonFile } from "./file.ts";

const value = { title: "Río – €", list: [1, 2] };
const text = JSON.stringify(value, null, 2);

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16 LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["Windows-1252", Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1")],
])("a file with %s reads the same", (_name, bytes) => expect(readJsonFile(bytes)).toEqual(value));

test.each([
  [" \n", "file: is empty"],
  ['{\r\n  "a": 1,\r\n}', "line 3, column 1: remove the comma before }"],
  ['{\n  "a": 1\n  "b": 2\n}', "line 3, column 3: a comma or } is missing"],
  ['\ufeff{ "a": .5 }', "line 1, column 8: a value is expected"],
  ["{ “a”: 1 }", "line 1, column 3: use straight double quotes"],
  ['{ // note\n "a": 1 }', "line 1, column 3: JSON has no comments"],
  ['{ "a": "\\alpha" }', "line 1, column 9: write a backslash"],
  ['{ "a": "open\n}', "line 1, column 8: this text has no closing quote"],
  ['{ "a": [1, 2', "line 1, column 13: the text ends too soon"],
  ["{} {}", "line 1, column 4: there is text after the end"],
])("the slip in %j is placed and named", (slip, message) => {
  expect(() => readJsonFile(Buffer.from(slip))).toThrow(message);
});
