import { GENERATED, type Problem } from "../types";
import { Candidates } from "./candidates";
import { Core } from "./core";
import type { Deadline } from "./deadline";
import { Requirement } from "./requirement";

/** A problem, arranged for the search. */
export interface Instance extends Deadline {
  readonly problem: Problem;
  readonly requirement: Requirement;
  readonly candidates: Candidates;
  readonly core: Core;
}

/** How many edges at each node start in the core, beyond the paths that are needed. */
const SPARE_EDGES = 3;

export function prepareInstance(problem: Problem, deadline: Deadline): Instance {
  const requirement = new Requirement(problem);
  const candidates = new Candidates(problem, deadline.checkTime);
  const core = new Core(problem);
  for (let node = 0; node < requirement.nodeCount; node++) {
    deadline.checkTime();
    const cheapest = candidates.cheapestAt(node, requirement.highestLevel + SPARE_EDGES);
    for (const candidate of cheapest) core.add(candidate);
  }
  return { problem, requirement, candidates, core, ...deadline };
}

export function failsWith(problem: Problem, listed: number, groups: readonly number[]): boolean {
  if (groups.length === 0 || listed === GENERATED) return false;
  return problem.edges[listed].groups.some((group) => groups.includes(group));
}
