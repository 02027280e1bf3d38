import { SiteFinder } from "../../../../src/formats/assembly/site-finder";
import { FIELD_LABELS } from "../../../../src/formats/tables/fields";
import { riskGroupsText } from "../../../../src/formats/text/words";
import { InputError } from "../../../../src/network/input-error";
import { withJunctions } from "../../../../src/network/junctions";
import { linkMeasurer } from "../../../../src/network/lengths";
import { type Link, LINK_STATUSES, type Network, type Plan } from "../../../../src/network/model";
import { linkCoster, ownCost } from "../../../../src/network/pricing";
import { riskGroupsOf } from "../../../../src/network/requirement";
import { endIndices } from "../../../../src/network/site-indices";
import { lengthUnit, siteLabel } from "../../../../src/network/words";
import { availabilityColumns } from "./availability-column";
import { type Column, OUT_OF_DATE_HINT, type Sheet, type ShownDesign } from "./sheet";
import { writeLinks } from "./write-links";

const withUnit = (label: string, unit?: string): string => (unit ? `${label} (${unit})` : label);

/** The listed links, then those that the design took from the candidate rule, then its routes along corridors. */
export function linkSheet(plan: Plan, design: ShownDesign | null): Sheet {
  const { network, costs } = plan;
  const editable = design ? network.links.concat(generatedLinks(network, design)) : network.links;
  const routes = design?.links.filter(({ pieces }) => pieces) ?? [];
  const links = routes.length > 0 ? editable.concat(routes) : editable;
  const isRoute = (row: number): boolean => row >= editable.length;
  const [measure, costOf] = [linkMeasurer(network, costs), linkCoster(plan)];
  const columns: Column[] = [
    ...endColumns(withJunctions(network, routes), links),
    {
      id: "id",
      label: FIELD_LABELS.id,
      width: 84,
      hint: "An id in italics is that of a generated link. Editing such a link lists it.",
      value: (row) => links[row].id,
      isDerived: (row) => row >= network.links.length,
    },
    {
      id: "cost",
      label: withUnit(FIELD_LABELS.cost, costs.currency),
      width: 96,
      decimals: 2,
      hint: "The link’s own cost. One in italics comes from the cost rule; clear a cell to go back to it.",
      value: (row) => (isRoute(row) ? links[row].cost : costOf(links[row])),
      isDerived: (row) => isRoute(row) || ownCost(links[row], costs) === undefined,
    },
    {
      id: "length",
      label: withUnit(FIELD_LABELS.length, lengthUnit(plan)),
      width: 108,
      decimals: 1,
      hint: "The link’s own length. One in italics is measured; clear a cell to go back to it.",
      value: (row) => (isRoute(row) ? links[row].length : measure(links[row])),
      isDerived: (row) =>
        isRoute(row) || links[row].length === undefined || costs.distance !== undefined,
    },
    {
      id: "status",
      label: FIELD_LABELS.status,
      width: 80,
      hint: "Candidate, required, existing or forbidden. The first letter is enough.",
      value: (row) => links[row].status ?? "candidate",
      suggestions: () => LINK_STATUSES,
    },
    {
      id: "riskGroups",
      label: FIELD_LABELS.riskGroups,
      width: 116,
      hint: "Links that share a name here fail together. Part several names with a semicolon.",
      value: (row) => riskGroupsText(links[row].riskGroups ?? []) || undefined,
      suggestions: () => [...riskGroupsOf(network.links).keys()],
    },
    ...availabilityColumns(plan, links),
    ...(design ? [designColumn(links, design)] : []),
  ];
  return {
    kind: "links",
    noun: "link",
    ids: links.map(({ id }) => id),
    columns,
    sitesOf: (row) => [links[row].source, links[row].target],
    write(entries, solved) {
      const onRoute = entries.find(({ row }) => row !== null && isRoute(row));
      if (!onRoute) return writeLinks(plan, editable, columns, entries, solved);
      throw InputError.at(
        `Row ${onRoute.rowNumber}`,
        "it runs along the corridors, and cannot be edited. Change their prices, or draw a zone.",
      );
    },
  };
}

/** Bare, so that their lengths and costs are those of today's rules. */
function generatedLinks({ sites, links }: Network, design: ShownDesign): Link[] {
  const generated = design.links.filter(
    (link) => link.generated && !link.pieces && endIndices(sites, link),
  );
  const listed = new Set(generated.length > 0 ? links.map(({ id }) => id) : []);
  return generated
    .filter(({ id }) => !listed.has(id))
    .map(({ id, source, target }) => ({ id, source, target }));
}

function endColumns({ sites }: Network, links: readonly Link[]): Column[] {
  // An end reads back as the same site: a name that is not the site's alone gives way to its id.
  const finder = new SiteFinder(sites);
  const names = new Map(
    sites.map((site) => [
      site.id,
      finder.find(siteLabel(site)) === site ? siteLabel(site) : site.id,
    ]),
  );
  return (["source", "target"] as const).map((end) => ({
    id: end,
    label: FIELD_LABELS[end],
    width: 124,
    hint: "A site’s name or id.",
    value: (row) => names.get(links[row][end]),
    suggestions: () => [...names.values()],
  }));
}

function designColumn(links: readonly Link[], { links: built, isCurrent }: ShownDesign): Column {
  const ids = new Set(built.map(({ id }) => id));
  return {
    id: "design",
    label: isCurrent ? "In design" : "Old design",
    width: 92,
    readOnly: true,
    hint: isCurrent ? "Whether the design has the link." : OUT_OF_DATE_HINT,
    value: (row) => (ids.has(links[row].id) ? "yes" : undefined),
    isDerived: () => !isCurrent,
  };
}
