import { expect, test } from "vitest";
import { disagreements, type Measurement, type Solve } from "./measurement";
import { peerLines } from "./summary";

const cuts = { cut: 0, nodeCut: 0, spPartition: 0, fPartition: 0, partition: 0 };
const proven: Solve = {
  ...{ status: "optimal", cost: 100, lowerBound: 100, gap: 0, rootBound: 90, cuts },
  ...{ seconds: 1, nodes: 1, sites: 5, firstDesignSeconds: 0, peakMegabytes: 1 },
};

const measured = (run: Partial<Solve>, rest: Partial<Measurement> = {}): Measurement => ({
  ...{ tier: "paper", name: "ring", k: 3, connectivity: "node", options: {}, timeLimit: 60 },
  reference: { cost: 100, lower: 98 },
  run: { ...proven, ...run },
  ablations: {},
  ...rest,
});

test.each([
  measured({}),
  measured({ cost: 99, lowerBound: 99 }),
  measured({ status: "feasible", cost: 120, lowerBound: 95 }),
])("result %# is consistent with the reference", (measurement) => {
  expect(disagreements(measurement)).toEqual([]);
});

test.each([
  measured({ cost: 101, lowerBound: 101 }),
  measured({ cost: 97, lowerBound: 97 }),
  measured({ rootBound: 100.5 }),
  measured({ status: "infeasible", cost: null, lowerBound: 0 }),
  measured({}, { run: { status: "crashed", message: "Out of memory" } }),
  measured({}, { peer: { status: "optimal", seconds: 1, cost: 99, bound: 99 } }),
  measured({}, { ablations: { cuts: { ...proven, cost: 99, lowerBound: 99 } } }),
])("result %# is a disagreement", (measurement) => {
  expect(disagreements(measurement)).toHaveLength(1);
});

test("ratios charge a miss its limit, and the mean leaves out the peer's quick cases", () => {
  const against = (seconds: number, status: "optimal" | "timelimit", ours: number) =>
    measured({ seconds: ours }, { peer: { status, seconds, cost: 100, bound: 100 } });
  const [total, mean] = peerLines([
    against(61, "timelimit", 7.5),
    against(2, "optimal", 1),
    against(0.5, "optimal", 4),
  ]);
  expect(total).toMatch(/2 of 3 in 62.5 s, against our 12.5 s: a speed-up of 5.0/);
  expect(mean).toMatch(/On the 2 .* 4.0 in the geometric mean and 2.00 at worst/);
});
