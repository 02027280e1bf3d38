import type { Plan } from "../../network/model";
import type { SolveResult } from "../../network/result";
import { designTopology, type Topology } from "../topology";
import { hasDowntimes } from "./chances";
import { siteDowntimes, type SiteDowntimes } from "./downtime";

export interface DesignDowntimes extends SiteDowntimes {
  readonly design: Topology;
}

/** Null without a design, or with nothing to work them out from. */
export function designDowntimes(
  plan: Plan,
  { cost, links, k, connectivity }: SolveResult,
): DesignDowntimes | null {
  const design = designTopology({ ...plan, requirement: { k, connectivity } }, links);
  return cost !== null && hasDowntimes(design) ? { ...siteDowntimes(design), design } : null;
}
