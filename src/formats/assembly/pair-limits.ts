import { isHop } from "../../network/demands";
import type { PairLimit, Plan } from "../../network/model";
import { PAIR_LIMITS, pairKey, withPairLimits } from "../../network/path-limits";
import { siteLabel } from "../../network/words";
import { placeIn, type Findings, type Part } from "./findings";
import { SiteFinder } from "./site-finder";

/** The file has limits for pairs, and no part of a network. */
export const isLimitsAlone = ({ draft }: Part): boolean =>
  draft.pairLimits !== undefined &&
  !draft.sites &&
  !draft.lines &&
  !draft.linkUpdates?.length &&
  draft.links.length === 0;

/** The plan with the limits that the files set for pairs of its sites. */
export function withDraftLimits(plan: Plan, parts: readonly Part[], findings: Findings): Plan {
  if (!parts.some(({ draft }) => draft.pairLimits)) return plan;
  const finder = new SiteFinder(plan.network.sites);
  const pairs = new Map<string, PairLimit>();
  const junctions: string[] = [];
  for (const part of parts) {
    for (const row of part.draft.pairLimits ?? []) {
      const refuse = (message: string): void => findings.problem(placeIn(part, row), message);
      const names = row.target === "" ? [row.source] : [row.source, row.target];
      const unknown = names.find((name) => !finder.find(name));
      const ends = names.flatMap((name) => finder.find(name) ?? []);
      if (row.source === "") refuse("the limit has no source. Name a site.");
      else if (unknown !== undefined) refuse(finder.explainMiss(unknown));
      else if (ends[0] === ends[1])
        refuse("both ends are the same site. Leave the target empty for the hubs.");
      else {
        const pair = { source: ends[0].id, target: ends.at(1)?.id, ...row.limits };
        const earlier = pairs.get(pairKey(pair));
        if (
          PAIR_LIMITS.some(
            (name) => (earlier?.[name] ?? pair[name]) !== (pair[name] ?? earlier?.[name]),
          )
        )
          refuse("the pair has another limit above. Keep one.");
        pairs.set(pairKey(pair), { ...earlier, ...pair });
        junctions.push(...ends.filter((site) => !isHop(site)).map(siteLabel));
      }
    }
  }
  findings.throwIfAnyProblem();
  findings.touched(
    junctions,
    "limit",
    (n) => `Limits bind no optional junction, so ${n} will have no effect`,
  );
  return withPairLimits(plan, [...pairs.values()]);
}
