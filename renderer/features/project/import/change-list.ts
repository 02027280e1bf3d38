/** What an import would do to the open network, a line for each site or link. */
import { differences } from "../../../../src/network/differences";
import {
  type Field,
  type Fields,
  LINK_FIELDS,
  SITE_FIELDS,
  SHARE,
} from "../../../../src/network/fields";
import { type Network, type Plan, type Position } from "../../../../src/network/model";
import { formatCost, linkLabel, siteLabel, siteLabeller } from "../../../../src/network/words";
import { writtenAvailability } from "../../../../src/text/availability";
import { counted, formatNumber } from "../../../../src/text/words";

export interface ChangeLine {
  readonly subject: string;
  readonly change: string;
}

/** The first `most` of the sites, then as many of the links. */
export function changeLines(
  before: Network,
  { network: after, costs }: Plan,
  most: number,
): ChangeLine[] {
  function shown({ type, absent, range }: Field, value: unknown = absent): string {
    if (typeof value === "number" && range === SHARE) return writtenAvailability(value);
    if (typeof value === "number")
      return range?.money ? formatCost(value, costs) : formatNumber(value);
    if (Array.isArray(value)) {
      return (
        (type === "line" && value.length > 0 ? counted(value.length, "point") : value.join("; ")) ||
        "none"
      );
    }
    if (type !== "point" || !value) return String(value ?? "none");
    const { x, y } = value as Position;
    return (after.coordinates === "geographic" ? [y, x] : [x, y])
      .map((each) => formatNumber(each, 4))
      .join(", ");
  }

  function linesOf<Item extends { readonly id: string }>(
    fields: Fields<Item>,
    [earlier, later]: readonly (readonly Item[])[],
    nameOf: (item: Item) => string,
    asNew: (item: Item) => string = () => "new",
  ): ChangeLine[] {
    const { changed, added } = differences(fields, earlier, later);
    const updates = changed.slice(0, most).map(({ before: old, after: item, keys }) => ({
      subject: nameOf(item),
      change: keys
        .map(
          (key) =>
            `${fields[key].label} ${shown(fields[key], old[key])} → ${shown(fields[key], item[key])}`,
        )
        .join("; "),
    }));
    const news = added
      .slice(0, most - updates.length)
      .map((item) => ({ subject: nameOf(item), change: asNew(item) }));
    return [...updates, ...news];
  }

  const labelOf = siteLabeller(after);
  return [
    ...linesOf(SITE_FIELDS, [before.sites, after.sites], siteLabel),
    ...linesOf(
      LINK_FIELDS,
      [before.links, after.links],
      (link) => linkLabel(link, labelOf),
      ({ cost, status }) =>
        ["new", status, cost !== undefined && `cost ${formatCost(cost, costs)}`]
          .filter(Boolean)
          .join(", "),
    ),
  ];
}

/** The price that was read for each of the first `most` links that have one. */
export function priceLines({ network, costs }: Plan, most: number): ChangeLine[] {
  const labelOf = siteLabeller(network);
  return network.links
    .filter(({ cost }) => cost !== undefined)
    .slice(0, most)
    .map(({ cost = 0, ...link }) => ({
      subject: linkLabel(link, labelOf),
      change: formatCost(cost, costs),
    }));
}
