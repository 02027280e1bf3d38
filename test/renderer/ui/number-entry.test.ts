import { expect, it } from "vitest";
import { numberProblem, typedNumber } from "../../../renderer/ui/number-entry";

it.each([
  ["1.5", 1.5],
  ["1,5", 1.5],
  ["0,125", 0.125],
  ["12 000", 12000],
  ["1,227,986", 1227986],
  ["1,227.5", 1227.5],
  ["−3", -3],
  ["2e3", 2000],
])("reads %s as %d", (text, value) => {
  expect(numberProblem(text, {})).toBeNull();
  expect(typedNumber(text)).toBe(value);
});

it.each([
  ["1,500", "Write 1500 or 1.500."],
  ["", "Enter a number."],
  ["0x10", "Enter a number."],
  ["1e999", "Enter a number."],
  ["2.5", "Enter a whole number."],
  ["-1", "Enter 0 or more."],
  ["21", "Enter 20 or less."],
])("answers %j with %j", (text, problem) => {
  expect(numberProblem(text, { min: 0, max: 20, integer: true })).toBe(problem);
});
