/** The columns that sites and links are written in, under headings that the table readers know. */
import { recordOf } from "../../network/collections";
import { LINK_AMOUNTS, SITE_AMOUNTS } from "../../network/fields";
import type { Link, Network, Site } from "../../network/model";
import { listsDirections } from "../assembly/directions";
import type { Field } from "../tables/fields";
import type { Cell } from "../tables/sheet";
import { routeWkt } from "../text/wkt";
import { riskGroupsText } from "../text/words";

export interface Column {
  readonly field: Field;
  readonly cells: readonly (Cell | undefined)[];
}

type Getters<Item> = Partial<Record<Field, (item: Item) => Cell | undefined>>;

/** A column with nothing in it is left out, unless it is `kept`. */
function columnsOf<Item>(
  items: readonly Item[],
  getters: Getters<Item>,
  kept: readonly Field[],
): Column[] {
  return Object.entries(getters)
    .map(([field, get]) => ({ field: field as Field, cells: items.map(get) }))
    .filter(({ field, cells }) => kept.includes(field) || cells.some((cell) => cell !== undefined));
}

export function siteColumnsOf({ sites, coordinates }: Network): Column[] {
  const x = (site: Site): number | undefined => site.position?.x;
  const y = (site: Site): number | undefined => site.position?.y;
  const getters: Getters<Site> = {
    id: (site) => site.id,
    name: (site) => site.name,
    ...(coordinates === "geographic" ? { lat: y, lon: x } : { x, y }),
    estimated: (site) => (site.estimated ? "yes" : undefined),
    ...recordOf(SITE_AMOUNTS, (key) => (site: Site) => site[key]),
    hub: ({ hub }) => (hub === undefined ? undefined : hub ? "yes" : "no"),
  };
  return columnsOf(sites, getters, ["id"]);
}

/** A table that stands alone also tells where the ends of each link are. */
export function linkColumnsOf(
  { sites, links, coordinates }: Network,
  standsAlone: boolean,
): Column[] {
  const byId = new Map(sites.map((site) => [site.id, site]));
  const at = (end: "source" | "target", axis: "x" | "y") => (link: Link) =>
    standsAlone ? byId.get(link[end])?.position?.[axis] : undefined;
  const [sourceX, sourceY, targetX, targetY] = [
    at("source", "x"),
    at("source", "y"),
    at("target", "x"),
    at("target", "y"),
  ];
  const getters: Getters<Link> = {
    id: (link) => link.id,
    source: (link) => link.source,
    target: (link) => link.target,
    sourceName: (link) => byId.get(link.source)?.name,
    targetName: (link) => byId.get(link.target)?.name,
    ...recordOf(LINK_AMOUNTS, (key) => (link: Link) => link[key]),
    status: (link) => link.status,
    riskGroups: ({ riskGroups }) => (riskGroups?.length ? riskGroupsText(riskGroups) : undefined),
    ...(coordinates === "geographic"
      ? { sourceLat: sourceY, sourceLon: sourceX, targetLat: targetY, targetLon: targetX }
      : { sourceX, sourceY, targetX, targetY }),
    route: ({ route }) => route && routeWkt(route),
  };
  return columnsOf(unmistakable(links), getters, ["id", "source", "target"]);
}

/** Parallel links that all happen to come in opposite pairs would be read back as directions. */
function unmistakable(links: readonly Link[]): readonly Link[] {
  if (!listsDirections(links)) return links;
  return links.map((link) =>
    link.source < link.target
      ? link
      : { ...link, source: link.target, target: link.source, route: link.route?.toReversed() },
  );
}
