import { expect, test } from "vitest";
import { advance, startProgress } from "../../src/jobs/progress";
import type { JobEvent } from "../../src/jobs/protocol";

const start = startProgress({ k: 2, connectivity: "node" });
const after = (...events: JobEvent[]) => events.reduce(advance, start);
const design = (cost: number): JobEvent => ({ type: "design", seconds: 1, cost, links: [] });
const bound = (lowerBound: number): JobEvent => ({
  type: "bound",
  lowerBound,
  stats: start.result.stats,
});

test("without a design there is a bound but no gap", () => {
  expect(after(bound(5)).result).toMatchObject({
    status: "unknown",
    lowerBound: 5,
    cost: null,
    gap: null,
  });
});

test("the gap is that of the latest design and the best bound", () => {
  const { result } = after(design(200), bound(75), bound(70), design(100));
  expect(result).toMatchObject({ status: "feasible", cost: 100, lowerBound: 75, gap: 0.25 });
  expect(after(design(0)).result.gap).toBe(0);
});

test("a closed gap is not called optimal, and never goes below 0", () => {
  expect(after(design(10), bound(10.0000001)).result).toMatchObject({
    status: "feasible",
    lowerBound: 10,
    gap: 0,
  });
});

test("a failure keeps the best design so far", () => {
  const failed = { type: "failed", message: "Out of memory" } as const;
  expect(after(design(10), failed)).toMatchObject({ ending: failed, result: { cost: 10 } });
});
