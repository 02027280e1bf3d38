/** Downtime as a planner reads it. */
import { DEFAULT_REPAIR_HOURS, MINUTES_A_YEAR } from "../../network/outages";
import { siteLabeller } from "../../network/words";
import { counted, formatNumber, listed } from "../../text/words";
import type { Topology } from "../topology";
import { hubsLabel, nameFailures } from "../words";
import { type Cause, type Downtime, isClose, type SiteDowntimes } from "./downtime";

export const INDEPENDENCE = "Failures are taken to be independent.";

const LEAST_MINUTES = 0.001;
/** Past this, the digits of an availability are those of rounding. */
const MOST_NINES = 12;

const threeDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

function minutesText(share: number): string {
  const minutes = share * MINUTES_A_YEAR;
  if (minutes > 0 && minutes < LEAST_MINUTES) return `under ${LEAST_MINUTES}`;
  return minutes < 100 ? threeDigits.format(minutes) : formatNumber(minutes, 0);
}

/** "12.4 min", of a year. A close interval is given by its worse end. */
export function downtimeText(downtime: Downtime): string {
  const [least, most] = [downtime.least, downtime.most].map(minutesText);
  if (isClose(downtime) || least === most) return `${most} min`;
  return `${downtime.least * MINUTES_A_YEAR < LEAST_MINUTES ? 0 : least} to ${most} min`;
}

/** The nines that are certain. The allowance is for 1 - 0.9999, which comes out a little over 0.0001. */
export const ninesOf = ({ most }: Downtime): number =>
  Math.min(MOST_NINES, Math.floor(1e-6 - Math.log10(most)));

/** "99.9976%, 4 nines". It is never rounded up. */
export function ninesText(downtime: Downtime): string {
  const nines = ninesOf(downtime);
  if (downtime.most === 0) return "100%";
  if (nines === MOST_NINES) return `${nines} nines or more`;
  const scale = 10 ** (nines + 2);
  const percent = (100 * (scale - Math.ceil(downtime.most * scale - 1e-4))) / scale;
  const atLeast = isClose(downtime) ? "" : "at least ";
  return `${atLeast}${percent.toFixed(nines)}%${nines > 0 ? `, ${counted(nines, "nine")}` : ""}`;
}

/** "12.4 min", for the worst of the sites, which may be any whose interval reaches highest. */
export function worstDowntimeText({ sites, unreached }: SiteDowntimes): string {
  const least = sites.reduce((worst, site) => Math.max(worst, site.least), 0);
  return (
    [
      ...sites.slice(0, 1).map(({ most }) => downtimeText({ least, most })),
      ...(unreached.length > 0 ? [`${counted(unreached.length, "site")} not connected`] : []),
    ].join("; ") || "none"
  );
}

/** "the hubs", or "Lyon". */
export const goalLabel = (topology: Topology, to: string | null): string =>
  to === null ? hubsLabel(topology) : siteLabeller(topology)(to);

/** "link Lyon – Nice (42%)". */
export const causeText = (topology: Topology, cause: Cause): string =>
  `${nameFailures(topology, cause)[0]} (${formatNumber(100 * cause.share, 0)}%)`;

/** It goes wherever a figure does. */
export function outageAssumptions({ sites, links, outages = {} }: Topology): string {
  const { cutRate, repairHours = DEFAULT_REPAIR_HOURS, groups = [] } = outages;
  const own = Object.entries({ link: links, site: sites, "risk group": groups }).flatMap(
    ([noun, parts]) => {
      const { length } = parts.filter(({ availability }) => availability !== undefined);
      return length > 0 ? counted(length, noun) : [];
    },
  );
  return [
    INDEPENDENCE,
    cutRate !== undefined &&
      `Links have ${counted(cutRate, "cut")} per 1,000 km a year, each repaired in ${counted(repairHours, "hour")}.`,
    own.length > 0 && `A stated availability is used for ${listed(own)}.`,
    "Nothing else fails.",
  ]
    .filter(Boolean)
    .join(" ");
}
