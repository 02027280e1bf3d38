import type { CostRule, Factor, Link, Plan, Site, Zone } from "../../../src/network/model";
import { planOf, siteAt } from "../plans";

export const box = (
  name: string,
  factor: Factor,
  [left, bottom, right, top]: readonly number[],
): Zone => ({
  name,
  factor,
  areas: [
    [
      [
        { x: left, y: bottom },
        { x: right, y: bottom },
        { x: right, y: top },
        { x: left, y: top },
      ],
    ],
  ],
});

export const onGlobe = (
  sites: readonly Site[],
  costs: Partial<CostRule> = {},
  links: readonly Link[] = [],
): Plan => planOf({ coordinates: "geographic", sites, links, costs });

/** Kampala and Mwanza, with Lake Victoria between them. */
export const ACROSS_THE_LAKE = [siteAt("a", 32.58, 0.35), siteAt("b", 32.9, -2.52)];
