import { expect, test } from "vitest";
import {
  addFailure,
  parseAmount,
  parseCandidates,
  parseCost,
  parseGap,
  parseK,
  parseKs,
} from "../../src/cli/option-values";

test("k takes one value, a list or a range", () => {
  expect(["3", "4,2", "2-5", "2-3,3,7"].map(parseKs)).toEqual([
    [3],
    [2, 4],
    [2, 3, 4, 5],
    [2, 3, 7],
  ]);
});

test("numbers may be written as in the app, but one in doubt is refused", () => {
  expect(["€1500", "1,5", "1.200,50 €", "12 500"].map(parseCost)).toEqual([
    1500, 1.5, 1200.5, 12500,
  ]);
  expect(() => parseCost("1,500")).toThrow("Write 1500 or 1.5.");
});

test("a bare number's point is its decimal mark", () => {
  expect(["1.500", "50.000", "+1.500e3"].map(parseCost)).toEqual([1.5, 50, 1500]);
  expect(parseK("2.000")).toBe(2);
  expect(["0", ".5", "1e3", "2."].map(parseAmount)).toEqual([0, 0.5, 1000, 2]);
});

test("a failure's id may hold colons, and counts once", () => {
  expect(addFailure("group:a:b", addFailure("site:007", addFailure("site:007")))).toEqual({
    failedSites: ["007"],
    failedLinks: [],
    failedGroups: ["a:b"],
  });
});

test.each<[(text: string) => unknown, string[]]>([
  [parseK, ["0", "21", "2.5", "two", "2,3"]],
  [parseKs, ["", "5-2", "0-3", "2-99999999999", "2-", "2;3"]],
  [parseAmount, ["", " ", "-1", "0x10", "Infinity", "1e999", "10m", "€5", "10s"]],
  [parseGap, ["5", "1%"]],
  [parseCandidates, ["nearest", "nearest:0", "nearest:2.5", "all"]],
  [addFailure, ["hub", "site:", "node:a", "constructor:a"]],
])("%o refuses %j", (parse, texts) => {
  for (const text of texts) expect(() => parse(text), text).toThrow(/^(Give|Put) /);
});
