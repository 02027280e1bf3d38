import type { Scenario, Solved } from "./project";
import { sameProblem } from "./same-problem";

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

/** By value, since a project that was read from a file has two copies. */
export const holds = (scenario: Scenario, { plan, result }: Solved): boolean =>
  scenario.result.cost === result.cost &&
  scenario.result.status === result.status &&
  sameProblem(scenario.plan, plan);

/** A scenario carries its own plan, so it is as true in another project. */
export function joinScenarios(own: readonly Scenario[], others: readonly Scenario[]): Scenario[] {
  const joined = [...own];
  for (const other of others) {
    const isThere = own.some((each) => each.name.startsWith(other.name) && holds(each, other));
    if (!isThere) joined.push(newScenario(joined, other.name, other));
  }
  return joined;
}
