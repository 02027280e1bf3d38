import type { Draft, DraftLink, DraftSite } from "../draft";

export interface SndlibLink extends Omit<DraftLink, "cost"> {
  readonly setupCost: number;
  readonly firstModuleCost?: number;
}

/** SNDlib has no single link cost: take setup costs where the file has any, else first modules'. */
export function sndlibDraft(
  network: Pick<Draft, "name" | "coordinates">,
  sites: readonly DraftSite[],
  records: readonly SndlibLink[],
): Draft {
  const hasSetupCosts = records.some(({ setupCost }) => setupCost !== 0);
  const links = records.map(({ setupCost, firstModuleCost, ...link }) => ({
    ...link,
    cost: hasSetupCosts ? setupCost : firstModuleCost,
  }));
  return { ...network, sites, links, directions: "unknown", warnings: [], problems: [] };
}
