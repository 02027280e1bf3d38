/** Numbers and names as a planner reads them, the same on every screen and in every file. */
import type { CostRule, Network, Plan, Site } from "./model";

const formats = new Map<number, Intl.NumberFormat>();

/** Grouped in thousands. A small number keeps two digits, so that it never reads as 0. */
export function formatNumber(value: number, maxDecimals = 2): string {
  const isSmall = maxDecimals > 0 && value !== 0 && Math.abs(value) < 0.1;
  if (isSmall) return String(Number(value.toPrecision(2)));
  let format = formats.get(maxDecimals);
  if (!format) {
    format = new Intl.NumberFormat("en-US", { maximumFractionDigits: maxDecimals });
    formats.set(maxDecimals, format);
  }
  // Adding 0 turns -0 into 0.
  return format.format(value + 0);
}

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

export const formatPercent = (fraction: number): string => `${formatNumber(100 * fraction)}%`;

export function formatSeconds(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(2)} s`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** "1 link", "3 links". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** "A, B and C", or "A, B and 7 more". */
export function listed(names: readonly string[], most = 5): string {
  const shown =
    names.length > most
      ? [...names.slice(0, most), `${formatNumber(names.length - most)} more`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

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
): string => `${labelOf(source)} – ${labelOf(target)}`;
