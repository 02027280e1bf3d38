import { totalLength } from "../analysis/path";
import { isDrop } from "../network/junctions";
import type { PricedLink } from "../network/result";
import { waterLength } from "../network/terrain/water";
import { lengthUnit } from "../network/words";
import type { Markup } from "../picture/markup";
import { counted, formatNumber } from "../text/words";
import { paragraph, section, table } from "./blocks";
import type { Subject } from "./subject";

export function linksToBuild(subject: Subject): Markup | null {
  const links = subject.result.links.filter(({ status }) => status !== "existing");
  if (links.length === 0) return null;
  return section("Links to build", linkTable(subject, links));
}

export function existingLinks(subject: Subject): Markup | null {
  const links = subject.result.links.filter(({ status }) => status === "existing");
  if (links.length === 0) return null;
  return section("Existing links", [
    paragraph(
      `The design keeps ${counted(links.length, "existing link")}. The costs shown here are not counted.`,
    ),
    linkTable(subject, links),
  ]);
}

/** The dearest first, since that is where the money goes. */
function linkTable({ plan, labelOf }: Subject, links: readonly PricedLink[]): Markup {
  const drops = links.filter(isDrop).length;
  const length = totalLength(links);
  const cost = links.reduce((sum, link) => sum + link.cost, 0);
  const formatLength = columnFormat(
    links.map(({ length = 0 }) => length),
    1,
  );
  const formatCost = columnFormat(
    links.map(({ cost }) => cost),
    2,
  );
  const water = new Map(links.map((link) => [link, waterLength(plan, link) ?? 0]));
  const formatWater = columnFormat([...water.values()], 1);
  const withUnit = (heading: string, unit?: string): string =>
    unit ? `${heading} (${unit})` : heading;
  return table(
    links.toSorted((a, b) => Number(isDrop(a)) - Number(isDrop(b)) || b.cost - a.cost),
    [
      { heading: "From", cell: ({ source }) => labelOf(source), total: "Total" },
      {
        heading: "To",
        cell: (link) => (isDrop(link) ? "the corridor" : labelOf(link.target)),
        total:
          counted(links.length - drops, "link") + (drops > 0 ? `, ${counted(drops, "drop")}` : ""),
      },
      { heading: "Link", cell: ({ id, generated }) => !generated && id },
      { heading: "Notes", cell: notesOn },
      {
        heading: withUnit("Length", lengthUnit(plan)),
        cell: (link) => link.length !== undefined && formatLength(link.length),
        total: length === null ? "" : formatLength(length),
        isNumeric: true,
      },
      {
        heading: "On water (km)",
        cell: (link) => {
          const km = water.get(link) ?? 0;
          return km > 0 && formatWater(km);
        },
        total: formatWater([...water.values()].reduce((sum, km) => sum + km, 0)),
        isNumeric: true,
      },
      {
        heading: withUnit("Cost", plan.costs.currency),
        cell: (link) => formatCost(link.cost),
        total: formatCost(cost),
        isNumeric: true,
      },
    ],
  );
}

/** The same decimals all the way down, so that the digits line up. Tiny values keep theirs. */
function columnFormat(values: readonly number[], decimals: number): (value: number) => string {
  if (values.some((value) => value > 0 && value < 0.1)) return (value) => formatNumber(value);
  const digits = values.every(Number.isInteger) ? 0 : decimals;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat("en-US", options).format;
}

function notesOn(link: PricedLink): string {
  if (isDrop(link)) return "drop";
  const { status, riskGroups = [] } = link;
  const groups = riskGroups.length > 0 && `in ${riskGroups.join(", ")}`;
  return [status === "required" && "required", groups].filter(Boolean).join("; ");
}
