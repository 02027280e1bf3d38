import { downtimeText, goalLabel, ninesText, outageAssumptions } from "../analysis";
import type { Markup } from "../picture/markup";
import { paragraph, section, table } from "./blocks";
import type { Standing } from "./standing";
import type { Subject } from "./subject";

const SITES_SHOWN = 10;

/** The worst sites, and in an upgrade those that were the worst. */
export function downtime(
  { design, labelOf }: Subject,
  standings: readonly Standing[],
): Markup | null {
  const all = standings.flatMap(({ heading, downtimes }) =>
    downtimes
      ? { ...downtimes, heading, bySite: new Map(downtimes.sites.map((each) => [each.site, each])) }
      : [],
  );
  const last = all.at(-1);
  if (!last?.sites.length) return null;
  const shown = new Set(
    all.flatMap(({ sites }) => sites.slice(0, SITES_SHOWN / all.length).map(({ site }) => site)),
  );
  return section("Downtime", [
    paragraph(
      `The time in a year for which a site can be expected to be down, or cut off from ${goalLabel(design, last.to)}.`,
      shown.size < last.sites.length &&
        `These are the sites with the most${all.length > 1 ? ", today and afterwards" : ""}.`,
      outageAssumptions(design),
    ),
    table(
      [...shown],
      [
        { heading: "Site", cell: labelOf },
        ...all.map(({ heading, bySite }) => ({
          heading,
          cell: (site: string) => {
            const figure = bySite.get(site);
            return figure ? downtimeText(figure) : "not connected";
          },
          isNumeric: true,
        })),
        {
          heading: "Availability",
          cell: (site) => {
            const figure = last.bySite.get(site);
            return figure ? ninesText(figure) : null;
          },
          isNumeric: true,
        },
      ],
    ),
  ]);
}
