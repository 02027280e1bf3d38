/** A design as a workbook: the decision, what to build and what that buys, and then its sites and links as data. */
import { againstAtOnce, describeUnavoidable, hasWeights, type SiteDowntimes } from "../../analysis";
import { totalLength } from "../../analysis/path";
import { totalWeight } from "../../network/budgets";
import { isDrop } from "../../network/junctions";
import type { Link, Network } from "../../network/model";
import { MINUTES_A_YEAR } from "../../network/outages";
import type { Solved } from "../../network/project";
import { unpricedWater, unpricedWaterNote } from "../../network/terrain/water";
import { lengthUnit, linkLabel } from "../../network/words";
import { assumptions, limitations } from "../../report/assumptions";
import { buildRows, noteMaker, protectsText, WHAT_A_LINK_PROTECTS } from "../../report/build-rows";
import { assurance, decision, misfit, outcome } from "../../report/decision";
import { HOW_PHASES_ARE_CHOSEN, phaseRows } from "../../report/phase-rows";
import { decimalsFor, withUnit } from "../../report/rounding";
import { type SiteRow, siteRows } from "../../report/site-rows";
import {
  type BeforeAndAfter,
  beforeAndAfter,
  standingNote,
  standingRows,
} from "../../report/standing";
import { type DesignSubject, designSubjectOf } from "../../report/subject";
import { capitalised, formatPercent } from "../../text/words";
import { withoutIdlePrices } from "../idle-prices";
import { amountFormat, bookOf, type BookSheet } from "./layout";
import { decimalFormat, listSheet } from "./list-sheet";
import { dataSheets } from "./network-book";
import { READING_SHEETS } from "./reading-sheets";
import { type Fact, ruleFacts, summarySheet } from "./summary-sheet";

const MOST_NAMED = 5;

/** `network` has the design's links. */
export function designBook(solved: Solved, network: Network, date: Date): Promise<Uint8Array> {
  const subject = designSubjectOf(solved);
  const standings = beforeAndAfter(subject);
  const inUse = new Set([
    ...subject.design.sites.map(({ id }) => id),
    ...network.links.flatMap(({ source, target }) => [source, target]),
  ]);
  return bookOf([
    summary(subject, standings, date),
    ...buildSheet(subject),
    ...phasesSheet(subject),
    ...protectionSheet(subject, standings),
    ...existingSheet(subject),
    ...dataSheets(solved.plan, {
      ...network,
      sites: network.sites.filter(({ id }) => inUse.has(id)),
      links: withoutIdlePrices(solved.plan, network.links),
    }),
  ]);
}

function summary(subject: DesignSubject, { before, after }: BeforeAndAfter, date: Date): BookSheet {
  const { plan, result, design, purchases, money } = subject;
  const { currency } = plan.costs;
  const standings = before ? [before, after] : [after];
  const drops = purchases.filter(isDrop).length;
  const last = result.phases?.at(-1);
  const gap =
    result.status === "optimal"
      ? "Proven optimal."
      : `Not proven optimal.${result.phases ? "" : ` The cheapest design costs at most ${formatPercent(result.gap ?? 1)} less.`}`;
  const wet = unpricedWater(plan, result.links);
  const warnings = [...result.warnings, ...(wet ? [unpricedWaterNote(wet)] : [])];
  const listing = (label: string, texts: readonly string[]): Fact[] =>
    texts.map((text, at) => [at === 0 ? label : "", text]);
  return summarySheet(plan.network.name ?? "Network design", [
    {
      heading: "Result",
      facts: [
        ["Warning", misfit(subject, "workbook") ?? undefined],
        ["Decision", `${decision(subject)} ${assurance(subject)}`],
        ["What it buys", outcome(subject)],
        [withUnit("Cost", currency), money.rounded(result.cost ?? 0)],
        last
          ? ["Bound on the weight", last.weightBound]
          : [withUnit("Lower bound", currency), money.rounded(result.lowerBound)],
        ["Verdict", gap],
        ["Links to build", purchases.length - drops],
        ["Drops to build", drops || undefined],
        ["Existing links, at no cost", design.links.length - purchases.length + drops || undefined],
        ["Prepared by", plan.preparedBy],
        ["Date", date.toLocaleDateString("en-GB", { dateStyle: "long" })],
      ],
    },
    {
      heading: before ? "Before and after" : "How it stands",
      columns: standings.map(({ heading }) => heading),
      facts: [...standingRows(subject, standings), ["", standingNote(subject, standings)]],
    },
    {
      heading: "Assumptions",
      facts: [
        ...ruleFacts(plan),
        ...assumptions(subject, warnings).flatMap(([term, lines]) =>
          listing(
            term,
            lines.map((line) => (typeof line === "string" ? line : line.join(": "))),
          ),
        ),
        ...listing(
          "Cannot be avoided",
          (design.unavoidable ?? []).map((each) => describeUnavoidable(design, each)),
        ),
        ...listing("Not covered", limitations(plan)),
      ],
    },
    {
      heading: "The other sheets",
      facts: [
        [
          "Build",
          purchases.length > 0
            ? `Costs are rounded so that they add up. ${WHAT_A_LINK_PROTECTS}`
            : undefined,
        ],
        [
          "Phases",
          (result.phases?.length ?? 0) > 1
            ? `${HOW_PHASES_ARE_CHOSEN} ${againstAtOnce(subject.result, subject.money.text) ?? ""}`
            : undefined,
        ],
        [
          "Sites and Links",
          "The whole design as data, with its ids and unrounded costs. Only these two are read when this workbook is imported.",
        ],
      ],
    },
  ]);
}

const weightFormat = ({ plan }: DesignSubject): string =>
  amountFormat(plan.network.sites.map(({ weight }) => weight));

const lengthFormat = (links: readonly Link[]): string =>
  decimalFormat(
    decimalsFor(
      links.flatMap(({ length }) => length ?? []),
      3,
    ),
  );

function buildSheet(subject: DesignSubject): BookSheet[] {
  const { plan, result, purchases, money } = subject;
  const rows = buildRows(subject);
  const sumOf = (key: "cost" | "onWater"): number => rows.reduce((sum, row) => sum + row[key], 0);
  const format = lengthFormat(purchases.filter((link) => !isDrop(link)));
  const isPhased = (result.phases?.length ?? 0) > 1;
  return listSheet("Build", rows, [
    { heading: "Phase", cell: ({ purchase }) => (isPhased ? purchase.phase : undefined) },
    { heading: "From", cell: ({ from }) => from, total: "Total" },
    { heading: "To", cell: ({ to }) => to },
    {
      heading: withUnit("Length", lengthUnit(plan)),
      cell: ({ purchase }) => purchase.length,
      total: totalLength(purchases) ?? undefined,
      format,
    },
    {
      heading: "On water (km)",
      cell: ({ onWater }) => onWater || undefined,
      total: sumOf("onWater"),
      format,
    },
    {
      heading: withUnit("Cost", plan.costs.currency),
      cell: ({ cost }) => cost,
      total: money.rounded(sumOf("cost")),
      format: decimalFormat(money.decimals),
    },
    { heading: READING_SHEETS.Build, cell: (row) => protectsText(subject, row, MOST_NAMED) },
    { heading: "Sites", cell: ({ benefit }) => benefit?.sites.length },
    {
      heading: "Weight",
      cell: ({ benefit }) => (hasWeights(plan.network) ? benefit?.weight : undefined),
      format: weightFormat(subject),
    },
    { heading: "Notes", cell: ({ notes }) => notes },
  ]);
}

function phasesSheet(subject: DesignSubject): BookSheet[] {
  const { plan, money } = subject;
  const rows = phaseRows(subject);
  const format = decimalFormat(money.decimals);
  return listSheet("Phases", rows.length > 1 ? rows : [], [
    { heading: "Phase", cell: ({ number }) => number },
    { heading: "Links", cell: ({ linkCount }) => linkCount },
    { heading: withUnit("Cost", plan.costs.currency), cell: ({ spent }) => spent, format },
    { heading: "Spent so far", cell: ({ cost }) => money.rounded(cost), format },
    { heading: READING_SHEETS.Phases, cell: ({ budget }) => budget, format },
    { heading: "Sites protected", cell: ({ protectedSites }) => protectedSites.length },
    {
      heading: "Their weight",
      cell: ({ protectedWeight }) => (hasWeights(plan.network) ? protectedWeight : undefined),
      format: weightFormat(subject),
    },
    {
      heading: "Share",
      cell: ({ protectedWeight }) => protectedWeight / (totalWeight(plan) || 1),
      format: "0.0%",
    },
    { heading: "Best step", cell: ({ proof }) => capitalised(proof) },
  ]);
}

const STANDINGS: Readonly<Record<SiteRow["standing"], string>> = {
  protected: "Protected",
  connected: "Connected only",
  unreached: "Not reached",
};

function protectionSheet(subject: DesignSubject, { before, after }: BeforeAndAfter): BookSheet[] {
  const { plan, result, labelOf } = subject;
  const minutes = (downtimes?: SiteDowntimes | null): ((row: SiteRow) => number | undefined) => {
    const bySite = new Map(downtimes?.sites.map(({ site, most }) => [site, most * MINUTES_A_YEAR]));
    return ({ id, standing }) => (standing === "unreached" ? undefined : bySite.get(id));
  };
  const met = ({ paths }: SiteRow): string => (paths > 1 ? STANDINGS.protected : "Connected");
  const rows = siteRows(subject).sort((a, b) => b.weight - a.weight || b.paths - a.paths);
  const format = decimalFormat(1);
  return listSheet("Protection", rows, [
    { heading: "Site", cell: ({ id }) => labelOf(id) },
    {
      heading: "Weight",
      cell: ({ weight }) => (hasWeights(plan.network) ? weight : undefined),
      format: weightFormat(subject),
    },
    { heading: "Paths asked", cell: ({ paths }) => paths },
    {
      heading: "Today",
      cell: (row) => (before ? (row.isProtectedToday ? met(row) : "Falls short") : undefined),
    },
    {
      heading: READING_SHEETS.Protection,
      cell: (row) => (row.standing === "protected" ? met(row) : STANDINGS[row.standing]),
    },
    {
      heading: "From phase",
      cell: ({ phase }) => ((result.phases?.length ?? 0) > 1 ? phase : undefined),
    },
    { heading: "Down today (min a year)", cell: minutes(before?.downtimes), format },
    { heading: "Down (min a year)", cell: minutes(after.downtimes), format },
  ]);
}

function existingSheet(subject: DesignSubject): BookSheet[] {
  const { plan, design, labelOf } = subject;
  const links = design.links.filter(({ status }) => status === "existing");
  return listSheet("Existing", links, [
    { heading: READING_SHEETS.Existing, cell: (link) => linkLabel(link, labelOf), total: "Total" },
    {
      heading: withUnit("Length", lengthUnit(plan)),
      cell: ({ length }) => length,
      total: totalLength(links) ?? undefined,
      format: lengthFormat(links),
    },
    { heading: "Notes", cell: noteMaker(subject) },
  ]);
}
