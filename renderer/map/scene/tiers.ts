/** The planner's words for how many paths a site needs. */
export type Tier = "core" | "access" | "connected" | "junction";

export const TIERS: Readonly<Record<Tier, { readonly label: string; readonly paths: number }>> = {
  core: { label: "Core", paths: 3 },
  access: { label: "Access", paths: 2 },
  connected: { label: "Merely connected", paths: 1 },
  junction: { label: "Optional junction", paths: 0 },
};

export function tierOf(paths: number): Tier {
  return (["junction", "connected", "access"] as const)[paths] ?? "core";
}
