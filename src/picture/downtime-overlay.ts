import { type Cause, ninesOf, type SiteDowntimes, INDEPENDENCE } from "../analysis";
import type { Link } from "../network/model";
import { counted } from "../text/words";
import type { LegendEntry, Overlay, SitePaint } from "./overlay";
import { cutOverlay } from "./overlays";
import { painted } from "./painted-links";

/** From the fewest nines up. The last is for all the rest. */
const BANDS: readonly SitePaint[] = ["cutOff", { series: 3 }, { series: 0 }];
const GOAL: SitePaint = { series: 2 };

/** Each site by its nines. */
export function downtimeOverlay(
  links: readonly Link[],
  { to, sites, unreached }: SiteDowntimes,
): Overlay {
  const levels = [...new Set(sites.map(ninesOf))];
  const paintOf = (nines: number): SitePaint =>
    BANDS[Math.min(levels.indexOf(nines), BANDS.length - 1)];
  const bands = levels.slice(0, BANDS.length).map((nines, band): LegendEntry => {
    const hasMore = band === BANDS.length - 1 && levels.length > BANDS.length;
    const label =
      nines === 0 ? "Under 90%" : `${counted(nines, "nine")}${hasMore ? " or more" : ""}`;
    return { label, site: BANDS[band] };
  });
  const paints = new Map(sites.map((each) => [each.site, paintOf(ninesOf(each))]));
  for (const id of unreached) paints.set(id, "failed");
  if (to !== null) paints.set(to, GOAL);
  return {
    links: links.map((link) => painted(link, "existing")),
    otherLinks: "hidden",
    sites: paints,
    legend: [
      ...(unreached.length > 0 ? [{ label: "Not connected", site: "failed" } as const] : []),
      ...bands,
      ...(to === null ? [] : [{ label: "Measured to", site: GOAL }]),
    ],
    caption: `Availability. ${INDEPENDENCE}`,
  };
}

/** One site, and the failures behind most of its downtime. */
export function causesOverlay(
  links: readonly Link[],
  site: string,
  to: string | null,
  causes: readonly Cause[],
): Overlay {
  const failedSites = causes.flatMap((cause) => cause.failedSites);
  const failedLinks = causes.flatMap((cause) => cause.failedLinks);
  const failedGroups = causes.flatMap((cause) => cause.failedGroups);
  const { sites, ...overlay } = cutOverlay(
    links,
    { failedSites: [], failedLinks, failedGroups, cutOff: [] },
    "existing",
  );
  const paints = new Map(sites).set(site, "cutOff");
  if (to !== null) paints.set(to, GOAL);
  for (const id of failedSites) paints.set(id, "failed");
  const legend: LegendEntry[] = [{ label: "Chosen site", site: "cutOff" }];
  if (failedLinks.length + failedGroups.length > 0)
    legend.push({ label: "Link that adds most", link: "failed" });
  if (failedSites.length > 0) legend.push({ label: "Site that adds most", site: "failed" });
  return { ...overlay, sites: paints, legend };
}
