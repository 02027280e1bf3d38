import { hasWeights } from "../analysis";
import { totalLength } from "../analysis/path";
import { groupBy } from "../network/collections";
import { isDrop } from "../network/junctions";
import { formatLength, lengthUnit, linkLabel } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { counted, formatNumber, formatWeight } from "../text/words";
import { paragraph, section, table } from "./blocks";
import { type BuildRow, buildRows, protectsText, WHAT_A_LINK_PROTECTS } from "./build-rows";
import { decimalsFor, withDecimals, withUnit } from "./rounding";
import type { DesignSubject, Subject } from "./subject";

const MOST_NAMED = 2;

const sumOf = (rows: readonly BuildRow[], key: "cost" | "onWater"): number =>
  rows.reduce((sum, row) => sum + row[key], 0);

export function linksToBuild(subject: DesignSubject): Markup | null {
  const all = buildRows(subject);
  if (all.length === 0) return null;
  const isPhased = (subject.result.phases?.length ?? 0) > 1;
  const tables = [...groupBy(all, ({ purchase }) => purchase.phase ?? 1)].map(([phase, rows]) => [
    isPhased && markup`<h3>Phase ${phase}</h3>\n`,
    linkTable(subject, rows, all),
  ]);
  return section("Links to build", [
    paragraph("The dearest come first.", WHAT_A_LINK_PROTECTS),
    tables,
  ]);
}

/** One row for all the drops, which are short and many. */
function dropsRow(drops: readonly BuildRow[]): BuildRow[] {
  if (drops.length < 2) return [...drops];
  const purchases = drops.map(({ purchase }) => purchase);
  const row = {
    purchase: { ...purchases[0], length: totalLength(purchases) ?? undefined },
    from: counted(drops.length, "site"),
    to: drops[0].to,
    notes: "drops",
    onWater: sumOf(drops, "onWater"),
    cost: sumOf(drops, "cost"),
  };
  return [row];
}

function linkTable(
  subject: DesignSubject,
  rows: readonly BuildRow[],
  all: readonly BuildRow[],
): Markup {
  const { plan, money } = subject;
  const links = rows.filter(({ purchase }) => !isDrop(purchase));
  const drops = rows.filter(({ purchase }) => isDrop(purchase));
  const length = totalLength(rows.map(({ purchase }) => purchase));
  const lengths = all.flatMap(({ purchase }) => (isDrop(purchase) ? [] : (purchase.length ?? [])));
  const formatLength = withDecimals(decimalsFor(lengths, 2));
  const ofLink = (cell: (row: BuildRow) => string | false) => (row: BuildRow) =>
    !isDrop(row.purchase) && cell(row);
  return table(
    [...links, ...dropsRow(drops)],
    [
      { heading: "From", cell: ({ from }) => from, total: "Total" },
      {
        heading: "To",
        cell: ({ to }) => to,
        total:
          counted(links.length, "link") +
          (drops.length > 0 ? `, ${counted(drops.length, "drop")}` : ""),
      },
      { heading: "Notes", cell: ({ notes, purchase }) => !isDrop(purchase) && notes },
      {
        heading: withUnit("Length", lengthUnit(plan)),
        cell: ({ purchase }) => purchase.length !== undefined && formatLength(purchase.length),
        total: length === null ? "" : formatLength(length),
        isNumeric: true,
      },
      {
        heading: "On water",
        cell: ({ onWater }) => onWater > 0 && formatLength(onWater),
        total: formatLength(sumOf(rows, "onWater")),
        isNumeric: true,
      },
      {
        heading: withUnit("Cost", plan.costs.currency),
        cell: ({ cost }) => money.figure(cost),
        total: money.figure(sumOf(rows, "cost")),
        isNumeric: true,
      },
      { heading: "Protects", cell: ofLink((row) => protectsText(subject, row, MOST_NAMED)) },
      hasWeights(plan.network)
        ? {
            heading: "Weight",
            cell: ofLink(({ benefit }) => benefit !== undefined && formatWeight(benefit.weight)),
            isNumeric: true,
          }
        : {
            heading: "Sites",
            cell: ofLink(
              ({ benefit }) => benefit !== undefined && formatNumber(benefit.sites.length),
            ),
            isNumeric: true,
          },
    ],
  );
}

export function existingLinks({ plan, design, labelOf }: Subject): Markup | null {
  const links = design.links.filter(({ status }) => status === "existing");
  if (links.length === 0) return null;
  const length = totalLength(links);
  const names = links.map((link) => linkLabel(link, labelOf)).sort(new Intl.Collator("en").compare);
  return section("Existing links", [
    paragraph(
      `The design keeps ${counted(links.length, "existing link")}${length ? `, with a length of ${formatLength(length, plan)}` : ""}, at no cost.`,
    ),
    markup`<ul class="columns">\n${names.map((name) => markup`<li>${name}</li>\n`)}</ul>\n`,
  ]);
}
