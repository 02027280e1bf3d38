/** A network or a design as a workbook: a summary, its sites and its links. */
import type { Row } from "write-excel-file/universal";
import { describeUnavoidable } from "../../analysis";
import { without } from "../../network/collections";
import { linkMeasurer } from "../../network/lengths";
import { LINK_STATUSES, type Link, type Plan } from "../../network/model";
import { describePlanRequirement } from "../../network/requirement";
import type { SolveResult } from "../../network/result";
import { lengthUnit } from "../../network/words";
import { formatPercent, capitalised } from "../../text/words";
import type { WriterInput } from "../format";
import type { Cell } from "../tables/sheet";
import { fitsCell } from "../text/wkt";
import { linkColumnsOf, siteColumnsOf } from "../writers/table-columns";
import {
  amountFormat,
  bookOf,
  headingCell,
  ruled,
  tableSheet,
  textCell,
  titleRow,
  type BookSheet,
} from "./layout";

type Fact = readonly [label: string, value: Cell | undefined];

const VALUE_WIDTH = 85;
/** Fewer than the width, since lines break between words. */
const LETTERS_A_LINE = 68;
const LINE_HEIGHT = 15;
const WARNINGS_SHOWN = 20;

export function networkBook(input: WriterInput): Promise<Uint8Array> {
  const { plan } = input.project;
  const links = input.network.links.map((link) =>
    fitsCell(link.route) ? link : without(link, "route"),
  );
  const network = { ...input.network, links };
  const units = { currency: plan.costs.currency, length: lengthUnit(plan) };
  return bookOf([
    summarySheet(input),
    tableSheet("Sites", siteColumnsOf(network), units),
    tableSheet("Links", linkColumnsOf(network, false), units),
  ]);
}

function summarySheet({ project: { plan }, network, result }: WriterInput): BookSheet {
  const warnings = result?.warnings.slice(0, WARNINGS_SHOWN) ?? [];
  return {
    sheet: "Summary",
    showGridLines: false,
    orientation: "landscape",
    columns: [{ width: 30 }, { width: VALUE_WIDTH }],
    data: [
      titleRow(network.name ?? (result ? "Network design" : "Network")),
      ...section("Result", result ? resultFacts(plan, result) : []),
      ...section(result ? "Design" : "Network", [
        ["Sites", plan.network.sites.length],
        [
          "Junctions of the corridors",
          network.sites.length - plan.network.sites.length || undefined,
        ],
        ...linkFacts(plan, network.links, result),
      ]),
      ...section("Assumptions", [
        ["Requirement", capitalised(describePlanRequirement(plan))],
        ...(result?.unavoidable ?? []).map((each): Fact => [
          "Cannot be avoided",
          describeUnavoidable(network, each),
        ]),
        ["Not modelled", "Traffic and capacity: the design is for connectivity."],
        ...warnings.map((warning): Fact => ["Note", warning]),
      ]),
    ],
  };
}

const withUnit = (label: string, unit?: string): string => (unit ? `${label} (${unit})` : label);

function resultFacts(
  { costs }: Plan,
  { status, cost, lowerBound, gap, blocker }: SolveResult,
): Fact[] {
  const verdicts = {
    optimal: "Proven optimal: no cheaper design meets the requirement.",
    feasible: `Meets the requirement. The cheapest design costs at most ${formatPercent(gap ?? 0)} less.`,
    infeasible: `No design can exist. ${blocker?.message ?? ""}`,
    unknown: "Stopped before any design was found.",
  };
  return [
    ["Verdict", verdicts[status]],
    [withUnit("Cost", costs.currency), cost ?? undefined],
    [withUnit("Lower bound", costs.currency), status === "infeasible" ? undefined : lowerBound],
  ];
}

function linkFacts(plan: Plan, links: readonly Link[], result: SolveResult | undefined): Fact[] {
  const measure = linkMeasurer(plan.network, plan.costs);
  const length = links.reduce(
    (sum, link) => sum + ((result ? link.length : measure(link)) ?? NaN),
    0,
  );
  const byStatus = LINK_STATUSES.map((status): Fact => {
    const count = links.filter((link) => (link.status ?? "candidate") === status).length;
    const label = result && status === "candidate" ? "chosen to build" : status;
    return [`   of which ${label}`, count > 0 && count < links.length ? count : undefined];
  });
  return [
    ["Links", links.length],
    ...byStatus,
    [withUnit("Total length", lengthUnit(plan)), length || undefined],
  ];
}

function section(heading: string, facts: readonly Fact[]): Row[] {
  const rows = facts.flatMap(([label, value]): Row[] => {
    if (value === undefined) return [];
    const height = LINE_HEIGHT * Math.ceil(String(value).length / LETTERS_A_LINE) + 3;
    const cell =
      typeof value === "number"
        ? { ...ruled, value, format: amountFormat([value]), align: "left" as const }
        : textCell(value, { ...ruled, format: undefined, wrap: true, height });
    return [[textCell(label, ruled), cell]];
  });
  return rows.length === 0 ? [] : [[], [headingCell(heading), headingCell(" ")], ...rows];
}
