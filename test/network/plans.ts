import type { CandidateRule, CostRule, Link, Network, Plan, Site } from "../../src/network/model";
import { projectOf } from "../../src/network/project";

export const siteAt = (id: string, x: number, y: number, rest: Partial<Site> = {}): Site => ({
  id,
  position: { x, y },
  ...rest,
});

/** `link("ab")` joins sites a and b. */
export const link = (id: string, rest: Partial<Link> = {}): Link => ({
  id,
  source: id[0],
  target: id[1],
  ...rest,
});

/** A rectangle with sides of 3 and 4, and so diagonals of 5. */
export const RECTANGLE = [
  siteAt("a", 0, 0),
  siteAt("b", 3, 0),
  siteAt("c", 3, 4),
  siteAt("d", 0, 4),
];

export interface PlanParts extends Partial<Network>, Partial<Plan["requirement"]> {
  readonly candidates?: Partial<CandidateRule>;
  readonly costs?: Partial<CostRule>;
}

export function planOf({
  candidates,
  costs,
  k = 2,
  connectivity = "node",
  ...network
}: PlanParts = {}): Plan {
  const { plan } = projectOf({ coordinates: "plane", sites: RECTANGLE, links: [], ...network });
  return {
    network: plan.network,
    requirement: { k, connectivity },
    candidates: { ...plan.candidates, ...candidates },
    costs: { ...plan.costs, ...costs },
  };
}
