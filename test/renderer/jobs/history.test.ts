import { expect, test } from "vitest";
import { type Moment, MOST_MOMENTS, withMoment } from "../../../renderer/state/jobs/history";
import { nothingFound, unproven } from "../answers/fixtures";

test("leaves out the bound of 0 that every search starts from", () => {
  expect(withMoment([], nothingFound)).toEqual([]);
  expect(withMoment([], unproven(9, 0))).toEqual([{ seconds: 0, cost: 9, bound: null }]);
});

test.each([0, 0.1])("stays short and keeps both ends, with %d s between moments", (step) => {
  let history: readonly Moment[] = [];
  for (let bound = 1; bound <= 2000; bound++) {
    const stats = { ...nothingFound.stats, seconds: bound * step };
    history = withMoment(history, { ...unproven(5000, bound), stats });
  }
  expect(history.length).toBeLessThanOrEqual(MOST_MOMENTS);
  expect([history[0].bound, history.at(-1)!.bound]).toEqual([1, 2000]);
});
