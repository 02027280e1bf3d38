import fc from "fast-check";
import { expect, test } from "vitest";
import {
  type NumberRule,
  readDegrees,
  readNumber,
  splitPosition,
  writtenNumber,
} from "../../src/text/typed";

const SUM = { money: true, scalable: true };

test.each<[string, NumberRule, number]>([
  ["1,5", {}, 1.5],
  ["0,125", {}, 0.125],
  ["12 000", {}, 12000],
  ["1,227,986", {}, 1227986],
  ["1.227,5", {}, 1227.5],
  ["−3", {}, -3],
  ["2e3", {}, 2000],
  ["€1500", { money: true }, 1500],
  ["1,500 €", { money: true, unit: "€" }, 1500],
  ["50.000 EUR", { money: true }, 50000],
  ["500k", SUM, 5e5],
  ["€1.1M", SUM, 1.1e6],
  ["2,5 Mio EUR", SUM, 2.5e6],
  ["3 million €", { ...SUM, unit: "€" }, 3e6],
  ["1.250", { max: 100 }, 1.25],
  ["1,250", { max: 100 }, 1.25],
  ["1,500", { integer: true }, 1500],
  ["1,500", { mark: "." }, 1500],
  ["500 m", { unit: "km" }, 0.5],
  ["5%", { unit: "%" }, 5],
])("%j under %j is %d", (text, rule, value) => {
  expect(readNumber(text, rule)).toMatchObject({ value });
});

test.each<[string, NumberRule]>([
  ["€1.250M", SUM],
  ["5 km", SUM],
  ["5 m of duct", SUM],
  ["5 k million", SUM],
  ["5 m", { money: true }],
])("the scale of %j is not guessed under %j", (text, rule) => {
  expect(readNumber(text, rule)).toHaveProperty("problem");
});

test.each<[string, NumberRule, string]>([
  ["1,500", { money: true }, "Write 1500 or 1.5."],
  ["50.000", { money: true }, "Write 50000 or 50."],
  ["1.125 km", { unit: "km" }, "Write 1125 or 1.1250."],
  ["", {}, "Enter a number."],
  ["0x10", {}, "Enter a number."],
  ["1e999", {}, "Enter a number."],
  ["€5", { unit: "km" }, 'Write the number without "€".'],
  ["10m", { unit: "s" }, 'Write the number without "m".'],
  ["2.5", { integer: true }, "Enter a whole number."],
  ["2,000", { integer: true, max: 20 }, "Enter 20 or less."],
  ["-1", { min: 0 }, "Enter 0 or more."],
])("%j under %j is answered with %j", (text, rule, problem) => {
  expect(readNumber(text, rule)).toMatchObject({ problem });
});

test("every number reads back as it is written", () => {
  const thousandths = fc.integer({ min: -2e6, max: 2e6 }).map((count) => count / 1000);
  const numbers = fc.oneof(thousandths, fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(numbers, (value) => {
      expect(readNumber(writtenNumber(value))).toMatchObject({ value: value + 0 });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("an angle is read for its axis", () => {
  expect(readDegrees("48°51'N", "lat")).toEqual({ value: 48.85 });
  expect(readDegrees("48,850", "lat")).toEqual({ value: 48.85 });
  expect(readDegrees("48°51'N", "lon")).toEqual({
    problem: "By its compass letter, that is a latitude.",
  });
  expect(readDegrees("200", "lon")).toEqual({ problem: "Enter a longitude from -180 to 180." });
});

test("a whole position is split, and half of one is not", () => {
  expect(splitPosition("2°21'E 48°51'N", true)).toEqual(["48.85", "2.35"]);
  expect(splitPosition("10; 2,5", false)).toEqual(["10", "2,5"]);
  expect(splitPosition("48,85", true)).toBeUndefined();
});
