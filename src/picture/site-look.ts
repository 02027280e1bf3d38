import type { SitePaint } from "./overlay";
import { type SiteStyle, siteStyle, type Theme } from "./palette";
import type { Tier } from "./tiers";

export interface SiteLook extends SiteStyle {
  /** The width of the outline, which lies outside the radius. */
  readonly rim: number;
}

const TIER_SIZES: Readonly<Record<Tier, number>> = {
  hub: 1.9,
  core: 1.4,
  access: 1,
  connected: 0.7,
  junction: 0.6,
};

/** An overlay's own marks stay as they are. */
export const showsTier = (paint: SitePaint): boolean => paint === "plain" || paint === "faded";

export function siteLook(paint: SitePaint, tier: Tier, theme: Theme, size = 1): SiteLook {
  const style = siteStyle(paint, theme);
  const rim = 1.5 * size;
  if (!showsTier(paint)) {
    return { ...style, rim, radius: style.radius * Math.max(size, 0.7) };
  }
  const look = { ...style, rim, radius: style.radius * size * TIER_SIZES[tier] };
  if (tier === "hub") return { ...look, shape: "square" };
  return tier === "junction" ? { ...look, fill: style.outline, outline: style.fill } : look;
}
