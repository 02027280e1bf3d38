import { expect, test } from "vitest";
import { verdictOn } from "../../../renderer/why/verdict";
import { DEFAULT_COSTS } from "../../../src/network/project";
import { impossible, nothingFound, proven, unproven } from "../answers/fixtures";

test.each([
  [proven(110), false, "Doing without it costs 10 more (10%)"],
  [proven(104), true, "Building it costs 4 more (4%)"],
  [proven(80), false, "Doing without it costs 20 less (20%)"],
  [proven(100), true, "It is a tie"],
  [impossible, false, "No design can do without it"],
  [impossible, true, "No design can have it"],
  [nothingFound, true, undefined],
])("against a proven design (%#)", (forced, built, title) => {
  expect(verdictOn(proven(100), forced, built, DEFAULT_COSTS)?.title).toBe(title);
});

test("gives a range unless both designs are proven", () => {
  expect(verdictOn(unproven(100, 90), proven(95), false, DEFAULT_COSTS)).toEqual({
    title: "The best design found without it costs 95",
    detail: "That is not proven: the true difference lies between 5 less and 5 more.",
  });
});
