/** The JSON of `menger solve`. Scripts depend on every name in it. */
import type { Blocker, PricedLink, SolveResult } from "../../network/result";
import type { Writer } from "../format";

export interface SolveJson extends Omit<SolveResult, "links" | "blocker" | "proof"> {
  readonly links: readonly Pick<PricedLink, "id" | "source" | "target" | "cost" | "status">[];
  readonly blocker: Omit<Blocker, "cutOff" | "links"> | null;
}

export function solveJson(result: SolveResult): SolveJson {
  const { status, k, connectivity, cost, lowerBound, gap, stats, blocker, warnings } = result;
  return {
    status,
    k,
    connectivity,
    cost,
    lowerBound,
    gap,
    links: result.links.map(({ id, source, target, cost, status }) => ({
      id,
      source,
      target,
      cost,
      status,
    })),
    stats,
    blocker: blocker && {
      message: blocker.message,
      between: blocker.between,
      failedSites: blocker.failedSites,
      failedLinks: blocker.failedLinks,
      failedGroups: blocker.failedGroups,
      highestK: blocker.highestK,
    },
    warnings,
  };
}

export const solveJsonWriter: Writer = {
  id: "json",
  label: "Result as JSON",
  extension: ".json",
  mediaType: "application/json",
  needsResult: true,
  // It is the answer to a question, not a copy of the network, so nothing counts as left out.
  lacks: [],
  write: ({ result }) => `${JSON.stringify(result && solveJson(result), null, 2)}\n`,
};
