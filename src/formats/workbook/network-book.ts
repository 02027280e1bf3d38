/** A network as a workbook: a summary, its sites and its links. */
import { without } from "../../network/collections";
import { linkMeasurer } from "../../network/lengths";
import { LINK_STATUSES, type Network, type Plan } from "../../network/model";
import { describePlanRequirement } from "../../network/requirement";
import { lengthUnit } from "../../network/words";
import { withUnit } from "../../report/rounding";
import { capitalised } from "../../text/words";
import { fitsCell } from "../text/wkt";
import { linkColumnsOf, siteColumnsOf } from "../writers/table-columns";
import { bookOf, tableSheet, type BookSheet } from "./layout";
import { type Fact, ruleFacts, summarySheet } from "./summary-sheet";

export function networkBook(plan: Plan, network: Network): Promise<Uint8Array> {
  const summary = summarySheet(network.name ?? "Network", [
    { heading: "Network", facts: [["Prepared by", plan.preparedBy], ...sizeFacts(plan, network)] },
    {
      heading: "Assumptions",
      facts: [
        ["Requirement", capitalised(describePlanRequirement(plan))],
        ...ruleFacts(plan),
        ["Not modelled", "Traffic and capacity: the design is for connectivity."],
      ],
    },
  ]);
  return bookOf([summary, ...dataSheets(plan, network)]);
}

/** The two that are read back. */
export function dataSheets(plan: Plan, network: Network): BookSheet[] {
  const links = network.links.map((link) => (fitsCell(link.route) ? link : without(link, "route")));
  const units = { currency: plan.costs.currency, length: lengthUnit(plan) };
  return [
    tableSheet("Sites", siteColumnsOf(network), units),
    tableSheet("Links", linkColumnsOf({ ...network, links }, false), units),
  ];
}

function sizeFacts(plan: Plan, { sites, links }: Network): Fact[] {
  const measure = linkMeasurer(plan.network, plan.costs);
  const length = links.reduce((sum, link) => sum + (measure(link) ?? NaN), 0);
  const byStatus = LINK_STATUSES.map((status): Fact => {
    const count = links.filter((link) => (link.status ?? "candidate") === status).length;
    return [`   of which ${status}`, count > 0 && count < links.length ? count : undefined];
  });
  return [
    ["Sites", sites.length],
    ["Links", links.length],
    ...byStatus,
    [withUnit("Total length", lengthUnit(plan)), length || undefined],
  ];
}
