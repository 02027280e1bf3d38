/** Whether the links that claim to run along corridors do. */
import { pieced } from "../ground/pieced-plan";
import { hasBudget } from "../network/budgets";
import { isDrop } from "../network/junctions";
import type { Plan } from "../network/model";
import { siteIndices } from "../network/site-indices";
import type { Routed } from "./unavoidable";

/** Routes share no piece, and meet only at their ends: otherwise one failure would be two. */
export function checkedRoutes(
  plan: Plan,
  links: readonly Routed[],
): { routes: Routed[]; faults: string[] } {
  const { pieces, drops = [] } = pieced(plan) ?? {};
  const given = links.filter((link) => !isDrop(link));
  const passed = new Set(given.flatMap(({ source, target }) => [source, target]));
  const used = new Set<string>();

  function follows({ source, target, pieces: ids = [] }: Routed): boolean {
    let at = source;
    for (const [step, id] of ids.entries()) {
      const piece = pieces?.get(id);
      if (!piece || used.has(id) || (piece.source !== at && piece.target !== at)) return false;
      if (step > 0 && (passed.has(at) || siteIndices(plan.network.sites).has(at))) return false;
      used.add(id);
      passed.add(at);
      at = piece.source === at ? piece.target : piece.source;
    }
    return at === target;
  }

  const routes = new Set(given.filter(follows));
  const ids = new Set(links.map(({ id }) => id));
  const faults = [
    ...given
      .filter((link) => !routes.has(link))
      .map(({ id }) => `Link ${id} does not run along corridors of its own.`),
    ...drops
      .filter(({ id }) => !ids.has(id) && !hasBudget(plan))
      .map(({ source }) => `The drop to ${source} is missing.`),
  ];
  return { routes: [...routes], faults };
}
