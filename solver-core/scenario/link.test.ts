import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { trapped } from "../testing/problems.ts";
import { decodeLink, encodeLink, linkText } from "./link.ts";

const scenario = { ...trapped, title: 'α "quoted" {braces} 100% 😀' };
const byHand = (value) => `#scenario=${encodeURIComponent(JSON.stringify(value))}`;

test("a link is raw deflate in base64url, without the defaults", () => {
  const written = JSON.parse(inflateRawSync(Buffer.from(encodeLink(scenario).slice(3), "base64url")));
  expect([written.title, Object.keys(written.inputs)]).toEqual([
    scenario.title,
    ["order", "initial", "source"],
  ]);
  expect(decodeLink(`#s=${deflateRawSync(JSON.stringify(scenario)).toString("base64url")}`)).toEqual(
    scenario,
  );
});

test("a link reads the same as mail and chat programs pass it on", () => {
  const link = `https://example.org/?embed${encodeLink(scenario)}`;
  for (const pasted of [` ${link}\n`, `${link}).`, `${link.slice(0, 70)}\r\n${link.slice(70)}`])
    expect(decodeLink(pasted)).toEqual(decodeLink(link));
});

test.each([encodeLink(scenario), byHand(scenario)])("a link cut at any length is called cut: %#", (link) => {
  const whole = decodeLink(link);
  for (let length = link.indexOf("=") + 1; length < link.length; length++) {
    let read;
    try {
      read = decodeLink(link.slice(0, length));
    } catch (error) {
      expect(error.message, `at ${length}`).toMatch(/^link: is cut short/);
      continue;
    }
    // The last characters may hold padding alone.
    expect(read).toEqual(whole);
  }
});

test("other faults are told apart from a cut", () => {
  expect(linkText("https://example.org/#top")).toBeUndefined();
  expect(() => decodeLink("https://example.org/")).toThrow("link: holds no scenario");
  expect(() => decodeLink("#scenario={version:1}")).toThrow("link: is not valid JSON at line 1, column 2");
  expect(() => decodeLink(byHand({ version: 3 }))).toThrow("made by a newer Longtail");
});
