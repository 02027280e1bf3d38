import type { Plan } from "../../src/network/model";
import type { Scenario, Solved } from "../../src/network/project";
import { pathsOf, riskGroupsOf } from "../../src/network/requirement";
import { counted } from "../../src/network/words";
import { requirementName } from "../answers/labels";

function firstFree(taken: readonly string[], wanted: string): string {
  let free = wanted;
  for (let copy = 2; taken.includes(free); copy++) free = `${wanted} (${copy})`;
  return free;
}

/** Legends and menus tell scenarios apart by name alone. */
export const freeName = (scenarios: readonly Scenario[], wanted: string): string =>
  firstFree(
    scenarios.map(({ name }) => name),
    wanted,
  );

export function newScenario(
  scenarios: readonly Scenario[],
  name: string,
  solved: Solved,
): Scenario {
  const id = firstFree(
    scenarios.map((scenario) => scenario.id),
    `scenario-${scenarios.length + 1}`,
  );
  return { id, name: freeName(scenarios, name), plan: solved.plan, result: solved.result };
}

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
