import type { Scenario, Solved } from "../../src/network/project";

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
