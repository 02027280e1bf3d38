/** What an import would do to the open network, a line for each site or link. */
import type { Changed, Changes } from "../../src/formats";
import type { Link, Network, Site } from "../../src/network/model";
import { counted, formatNumber, linkLabel, siteLabel, siteLabeller } from "../../src/network/words";

export interface ChangeLine {
  readonly subject: string;
  readonly change: string;
}

type Shown = string | number | undefined;
type Aspects<Item> = Readonly<Record<string, (item: Item) => Shown>>;

const siteAspects = ({ coordinates }: Network): Aspects<Site> => ({
  name: ({ name }) => name,
  [coordinates === "geographic" ? "longitude" : "x"]: ({ position }) =>
    position && formatNumber(position.x, 4),
  [coordinates === "geographic" ? "latitude" : "y"]: ({ position }) =>
    position && formatNumber(position.y, 4),
  paths: ({ paths }) => paths,
  "port limit": ({ maxLinks }) => maxLinks,
});

const LINK_ASPECTS: Aspects<Link> = {
  cost: ({ cost }) => cost,
  length: ({ length }) => length,
  status: ({ status }) => status ?? "candidate",
  "risk groups": ({ riskGroups }) => riskGroups?.join("; "),
  route: ({ route }) => route && counted(route.length, "point"),
};

const text = (shown: Shown): string =>
  typeof shown === "number" ? formatNumber(shown) : (shown ?? "none");

/** The first `most` of the sites, then as many of the links. */
export function changeLines(
  before: Network,
  after: Network,
  changes: Changes,
  most: number,
): ChangeLine[] {
  const siteName = siteLabeller(after);

  function linesOf<Item extends Site | Link>(
    [old, items]: readonly [readonly Item[], readonly Item[]],
    { added, updated }: Changed,
    aspects: Aspects<Item>,
    nameOf: (item: Item) => string,
  ): ChangeLine[] {
    const ids = new Set([...updated, ...added].slice(0, most));
    const oldItems = new Map(old.filter(({ id }) => ids.has(id)).map((item) => [item.id, item]));
    return items
      .filter(({ id }) => ids.has(id))
      .map((item) => ({
        subject: nameOf(item),
        change: describe(oldItems.get(item.id), item, aspects),
      }));
  }

  return [
    ...linesOf([before.sites, after.sites], changes.sites, siteAspects(after), siteLabel),
    ...linesOf([before.links, after.links], changes.links, LINK_ASPECTS, (link) =>
      linkLabel(link, siteName),
    ),
  ];
}

function describe<Item>(old: Item | undefined, item: Item, aspects: Aspects<Item>): string {
  if (!old) return "new";
  const differences = Object.entries(aspects)
    .filter(([, valueOf]) => valueOf(old) !== valueOf(item))
    .map(([name, valueOf]) => `${name} ${text(valueOf(old))} → ${text(valueOf(item))}`);
  return differences.join("; ") || "small details";
}
