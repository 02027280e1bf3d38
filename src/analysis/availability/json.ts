/** Availability as scripts get it. */
import { MINUTES_A_YEAR } from "../../network/outages";
import type { Topology } from "../topology";
import type { Downtime, SiteDowntimes } from "./downtime";
import { outageAssumptions } from "./words";

/** The true value lies between the two, which are equal where it is exact. */
export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export interface AvailabilityJson {
  /** The site that the others are to reach. Null for the hubs. */
  readonly to: string | null;
  /** The worst first. */
  readonly sites: readonly {
    readonly site: string;
    readonly availability: Bounds;
    readonly downMinutes: Bounds;
  }[];
  readonly assumptions: string;
}

export const availabilityOf = ({ least, most }: Downtime): Bounds => ({
  low: 1 - most,
  high: 1 - least,
});

export const downMinutesOf = ({ least, most }: Downtime): Bounds => ({
  low: least * MINUTES_A_YEAR,
  high: most * MINUTES_A_YEAR,
});

export const availabilityJson = (
  topology: Topology,
  { to, sites, unreached }: SiteDowntimes,
): AvailabilityJson => ({
  to,
  sites: [...unreached.map((site) => ({ site, least: 1, most: 1 })), ...sites].map((each) => ({
    site: each.site,
    availability: availabilityOf(each),
    downMinutes: downMinutesOf(each),
  })),
  assumptions: outageAssumptions(topology),
});
