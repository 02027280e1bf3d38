import { startProgress, withGap } from "../../../src/jobs/progress";
import type { JobEvent, JobRequest } from "../../../src/jobs/protocol";
import type { Link, Plan } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import type { SolveResult } from "../../../src/network/result";

/** "AB" is a link from site A to site B. Sites lie on a parabola, so no three are in line. */
export function planOf(
  sites: string,
  ...links: (string | (Partial<Link> & { id: string }))[]
): Plan {
  return projectOf({
    coordinates: "plane",
    sites: [...sites].map((id, x) => ({ id, position: { x, y: x * x } })),
    links: links
      .map((link) => (typeof link === "string" ? { id: link } : link))
      .map((link) => ({ source: link.id[0], target: link.id[1], ...link })),
  }).plan;
}

export const nothingFound: SolveResult = startProgress({ k: 2, connectivity: "node" }).result;

export const unproven = (cost: number, lowerBound: number): SolveResult =>
  withGap({ ...nothingFound, status: "feasible", cost, lowerBound, links: [] });

export const proven = (cost: number): SolveResult => ({
  ...unproven(cost, cost),
  status: "optimal",
});

export const impossible: SolveResult = {
  ...nothingFound,
  status: "infeasible",
  blocker: {
    message: "A has one link.",
    between: ["A", "B"],
    failedSites: [],
    failedLinks: ["AB"],
    failedGroups: [],
    highestK: 1,
    cutOff: ["A"],
    links: [],
  },
};

export const designEvent = (cost: number): JobEvent => ({
  type: "design",
  seconds: 1,
  cost,
  links: [],
});

export interface FakeJob {
  readonly request: JobRequest;
  readonly emit: (event: JobEvent) => void;
  isStopped: boolean;
}

/** A host whose jobs do only what the test tells them. */
export function fakeHost() {
  const jobs: FakeJob[] = [];
  function startJob(request: JobRequest, emit: FakeJob["emit"]) {
    const job = { request, emit, isStopped: false };
    jobs.push(job);
    return { stop: () => void (job.isStopped = true) };
  }
  return { jobs, startJob };
}
