import { FIELD_LABELS } from "../../../../src/formats/tables/fields";
import { hasBudget } from "../../../../src/network/budgets";
import { type Amount, SITE_AMOUNTS } from "../../../../src/network/fields";
import { isDrop } from "../../../../src/network/junctions";
import type { Plan, Site } from "../../../../src/network/model";
import { availabilityColumns } from "./availability-column";
import { type Column, OUT_OF_DATE_HINT, type Sheet, type ShownDesign } from "./sheet";
import { writeSites } from "./write-sites";

type AmountColumn = Pick<Column, "label" | "width" | "decimals" | "hint"> & {
  readonly byDefault?: (plan: Plan) => number;
};

const AMOUNT_COLUMNS: Record<Exclude<Amount<Site>, "availability">, AmountColumn> = {
  paths: {
    label: FIELD_LABELS.paths,
    width: 84,
    decimals: 0,
    hint: "Disjoint paths that the site needs. 0 is an optional junction; empty follows the requirement.",
    byDefault: ({ requirement }) => requirement.k,
  },
  maxLinks: {
    label: "Port limit",
    width: 104,
    decimals: 0,
    hint: "The most links that the site can take. Empty is no limit.",
  },
  weight: {
    label: FIELD_LABELS.weight,
    width: 104,
    decimals: 2,
    hint: "What protecting the site is worth under a budget: customers, people or revenue. Empty is 1.",
  },
};

export function siteSheet(plan: Plan, design: ShownDesign | null): Sheet {
  const { network } = plan;
  const { sites } = network;
  const isWeighed = hasBudget(plan) || sites.some(({ weight }) => weight !== undefined);
  const columns: Column[] = [
    {
      id: "id",
      label: FIELD_LABELS.id,
      width: 88,
      hint: "The site’s links follow a change of id.",
      value: (row) => sites[row].id,
    },
    {
      id: "name",
      label: FIELD_LABELS.name,
      width: 190,
      hint: "Without a name, a site goes by its id.",
      value: (row) => sites[row].name,
    },
    ...positionColumns(plan),
    ...SITE_AMOUNTS.filter((id) => id !== "availability")
      .filter((id) => id !== "weight" || isWeighed)
      .map((id): Column => {
        const { byDefault, ...column } = AMOUNT_COLUMNS[id];
        return {
          ...column,
          id,
          value: (row) => sites[row][id] ?? (sites[row].hub ? undefined : byDefault?.(plan)),
          isDerived: (row) => sites[row][id] === undefined,
        };
      }),
    {
      id: "hub",
      label: FIELD_LABELS.hub,
      width: 64,
      hint: "Yes for a hub. The other sites then need paths to the hubs, and not to each other.",
      value: (row) => (sites[row].hub ? "yes" : undefined),
      suggestions: () => ["yes", "no"],
    },
    ...availabilityColumns(plan, sites),
    ...(design ? [degreeColumn(plan, design)] : []),
  ];
  return {
    kind: "sites",
    noun: "site",
    ids: sites.map(({ id }) => id),
    columns,
    sitesOf: (row) => [sites[row].id],
    write: (entries, solved) => writeSites(network, columns, entries, solved),
  };
}

function positionColumns({ network: { sites, coordinates } }: Plan): Column[] {
  const column = (id: "lat" | "lon" | "x" | "y", axis: "x" | "y", hint: string): Column => ({
    id,
    label: FIELD_LABELS[id],
    width: 112,
    decimals: 4,
    hint,
    value: (row) => sites[row].position?.[axis],
    isDerived: (row) => sites[row].estimated === true,
  });
  return coordinates === "geographic"
    ? [
        column("lat", "y", "Degrees north, as 48.85 or 48°51'N, or both at once: 48.85, 2.35."),
        column("lon", "x", "Degrees east, as 2.35 or 2°21'E."),
      ]
    : [column("x", "x", "Toward the right, or both at once: 10; 25."), column("y", "y", "Upward.")];
}

function degreeColumn({ network: { sites } }: Plan, { links, isCurrent }: ShownDesign): Column {
  const degrees = new Map<string, number>();
  for (const { source, target } of links.filter((link) => !isDrop(link))) {
    for (const end of [source, target]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  }
  return {
    id: "design",
    label: isCurrent ? "Design links" : "Old design links",
    width: 132,
    decimals: 0,
    readOnly: true,
    hint: isCurrent ? "How many links the design gives the site." : OUT_OF_DATE_HINT,
    value: (row) => degrees.get(sites[row].id) ?? 0,
    isDerived: () => true,
  };
}
