import type { Plan } from "../../src/network/model";
import { pathsOf, riskGroupsOf } from "../../src/network/requirement";
import { counted } from "../../src/text/words";
import { requirementName } from "../answers/labels";

/** What a scenario asks for, in a few words. */
export function planNotes({ network: { sites, links }, requirement }: Plan): string[] {
  const counts = [
    [
      sites.filter((site) => pathsOf(site, requirement) !== requirement.k).length,
      "site with its own k",
      "sites with their own k",
    ],
    [riskGroupsOf(links).size, "risk group", undefined],
    [sites.filter(({ maxLinks }) => maxLinks !== undefined).length, "port limit", undefined],
  ] as const;
  const extras = counts
    .filter(([count]) => count > 0)
    .map(([count, one, many]) => counted(count, one, many));
  return [requirementName(requirement), ...extras];
}
