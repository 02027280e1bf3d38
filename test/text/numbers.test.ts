import { expect, it } from "vitest";
import { markShownBy, parseNumber } from "../../src/text/numbers";

it.each([
  ["1,234,567.8", 1234567.8],
  ["1.234.567", 1234567],
  ["12,34,567", 1234567],
  ["0,125", 0.125],
  ["1,5E+03", 1500],
  ["R$ 12,50", 12.5],
  ["−5", -5],
  ["($5)", -5],
  ["-$5", -5],
  ["１２", 12],
])("reads %s", (text, value) => expect(parseNumber(text)).toBe(value));

it.each([
  "",
  ".",
  "12abc",
  "5k",
  "50%",
  "0x1F",
  "Infinity",
  "1e999",
  "1.2.3",
  "1,23,4",
  "12 34",
  "10-20",
  "--5",
])("takes %j for no number", (text) => expect(parseNumber(text)).toBeUndefined());

it("knows which numbers prove their decimal mark", () => {
  expect(["1.5", "1,5", "1234.567", "1.234", "1,234", "12"].map(markShownBy)).toEqual([
    ".",
    ",",
    ".",
    "either",
    "either",
    undefined,
  ]);
});
