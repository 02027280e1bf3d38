import type { Network } from "../network/model";

/** The planner's words for how many paths a site needs. */
export type Tier = "hub" | "core" | "access" | "connected" | "junction";

export const TIERS: Readonly<Record<Tier, { readonly label: string; readonly paths: number }>> = {
  hub: { label: "Hub", paths: Infinity },
  core: { label: "Core", paths: 3 },
  access: { label: "Access", paths: 2 },
  connected: { label: "Merely connected", paths: 1 },
  junction: { label: "Optional junction", paths: 0 },
};

/** In a legend, where "Access" alone would not tell that those sites may be the best protected. */
export function tierMeaning(tier: Tier): string {
  const { label, paths } = TIERS[tier];
  if (tier === "core") return `${label}: ${paths} paths or more`;
  return tier === "access" ? `${paths} paths` : tier === "connected" ? "1 path" : label;
}

export function tierOf(paths: number): Tier {
  return (["junction", "connected", "access"] as const)[paths] ?? "core";
}

/** By site id. It is empty where all the sites are alike, as there is then nothing to show. */
export function tiersToShow({ sites }: Network, k: number): Map<string, Tier> {
  const tiers = new Map<string, Tier>(
    sites.map(({ id, paths = k, hub }) => [id, hub ? "hub" : tierOf(paths)]),
  );
  return new Set(tiers.values()).size > 1 ? tiers : new Map<string, Tier>();
}
