/** Costs, lengths, sites and links as a planner reads them. */
import { formatNumber } from "../text/words";
import type { CostRule, Network, Plan, Site } from "./model";

const withUnit = (text: string, unit?: string): string => (unit ? `${text} ${unit}` : text);

/** Money has two decimals or none: 12.50, never 12.5. */
export const formatCost = (cost: number, { currency }: Pick<CostRule, "currency"> = {}): string =>
  withUnit(formatNumber(cost).replace(/\.\d$/, "$&0"), currency);

/** Lengths in the plane are in whatever unit the positions are. */
export function lengthUnit({ network, costs }: Pick<Plan, "network" | "costs">): "km" | "" {
  if (costs.distance) return costs.distance === "geodesic" ? "km" : "";
  return network.coordinates === "geographic" ? "km" : "";
}

export const formatLength = (length: number, plan: Pick<Plan, "network" | "costs">): string =>
  withUnit(formatNumber(length, length < 100 ? 1 : 0), lengthUnit(plan));

export const siteLabel = (site: Site): string => site.name || site.id;

/** Labels by id. Sites that share a label are told apart by their ids. */
export function siteLabeller({ sites }: Pick<Network, "sites">): (id: string) => string {
  const uses = new Map<string, number>();
  for (const label of sites.map(siteLabel)) uses.set(label, (uses.get(label) ?? 0) + 1);
  const labels = new Map(
    sites.map((site) => {
      const label = siteLabel(site);
      const isClear = uses.get(label) === 1 || label === site.id;
      return [site.id, isClear ? label : `${label} (${site.id})`];
    }),
  );
  return (id) => labels.get(id) ?? id;
}

export const linkLabel = (
  { source, target }: { readonly source: string; readonly target: string },
  labelOf: (id: string) => string,
): string =>
  source === target ? `Drop to ${labelOf(source)}` : `${labelOf(source)} – ${labelOf(target)}`;
