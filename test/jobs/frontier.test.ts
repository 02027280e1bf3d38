import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPhases } from "../../src/analysis";
import {
  type FrontierEvent,
  type FrontierRequest,
  solvedAt,
  startFrontier,
} from "../../src/jobs/frontier";
import { runJob } from "../../src/jobs/run-job";
import type { JobRunner } from "../../src/jobs/scheduler";
import { everyDesign, frontierOf, weighedPlan } from "./budget-definition";

const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 100);

const inThisThread: JobRunner = {
  startJob(request, onEvent) {
    let isStopped = false;
    void runJob(request, (event) => isStopped || onEvent(event));
    return { stop: () => (isStopped = true) };
  },
};

function eventsOf(request: Omit<FrontierRequest, "settings">) {
  const events: FrontierEvent[] = [];
  return new Promise<FrontierEvent[]>((resolve) =>
    startFrontier(inThisThread, { ...request, settings: { timeLimitSeconds: 60 } }, (event) => {
      events.push(event);
      if (event.type !== "points") resolve(events);
    }),
  );
}

async function frontierFor(request: Omit<FrontierRequest, "settings">) {
  const last = (await eventsOf(request)).at(-1);
  if (last?.type !== "done") throw new Error(`The frontier ended with ${JSON.stringify(last)}`);
  return last.frontier;
}

test("the frontier has each cost at which more can be protected than for any less", async () => {
  let most = 0;
  const property = fc.asyncProperty(weighedPlan, async (plan) => {
    const expected = frontierOf(everyDesign(plan));
    const { points, isComplete, blocker } = await frontierFor({ plan, points: 100 });
    expect(points).toMatchObject(
      expected.map(({ cost, weight }) => ({
        cost: expect.closeTo(cost, 6),
        protectedWeight: expect.closeTo(weight, 6),
        weightBound: expect.closeTo(weight, 6),
        result: { status: "optimal" },
      })),
    );
    expect([isComplete, blocker === null]).toEqual([expected.length > 0, expected.length > 0]);
    for (const point of points) {
      const solved = solvedAt(plan, point);
      expect(checkPhases(solved.plan, solved.result)).toEqual([]);
    }
    most = Math.max(most, points.length);
  });
  await fc.assert(property, { seed, numRuns });
  expect(most).toBeGreaterThan(5);
});
