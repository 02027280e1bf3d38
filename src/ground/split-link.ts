/** Splitting a link at a site that it passes. */
import { without } from "../network/collections";
import { linkIdMaker } from "../network/edits/fresh-names";
import { InputError } from "../network/input-error";
import type { Link, Network, Position } from "../network/model";
import { type NearMiss, nearMisses } from "./near-misses";
import { RouteIndex } from "./route-index";
import { courseOf, type Route, routeBetween, surfaceOf } from "./surface";

type Amounts = Pick<Link, "cost" | "length" | "availability">;

/** A part's share of a link's own cost and length. The parts' availabilities multiply to the link's. */
export function shareOf({ cost, length, availability }: Amounts, share: number): Amounts {
  const part = (whole?: number): number | undefined =>
    whole === undefined || share === 1 ? whole : Number((whole * share).toPrecision(12));
  return without({
    cost: part(cost),
    length: part(length),
    availability: availability && availability ** share,
  });
}

/**
 * Two links take its place, with its status and risk groups, and share its own cost and length.
 * A route gains the way from its nearest point to the site.
 */
export function splitLink(
  network: Network,
  { link: linkId, site: siteId }: Pick<NearMiss, "link" | "site">,
  solved: readonly Network[] = [],
): Network {
  const link = network.links.find(({ id }) => id === linkId);
  const site = network.sites.find(({ id }) => id === siteId);
  const refusal = (message: string): InputError => InputError.at(`Link ${linkId}`, message);
  if (!link || !site) throw refusal(`It, or the site "${siteId}", is not in the network.`);
  if (link.source === siteId || link.target === siteId) {
    throw refusal("It ends at that site already. Choose a site along its way.");
  }
  const { share, routes } = halvesOf(network, link, site.position);
  const nextId = linkIdMaker(network, solved);
  const halves = [
    { target: siteId, ...shareOf(link, share), route: routes?.[0] },
    { source: siteId, ...shareOf(link, 1 - share), route: routes?.[1] },
  ].map((half) => without({ ...link, ...half, id: nextId() }));
  return { ...network, links: network.links.flatMap((each) => (each === link ? halves : each)) };
}

function halvesOf(
  { sites, coordinates }: Network,
  link: Link,
  position: Position | undefined,
): { share: number; routes?: readonly [Route, Route] } {
  const course = courseOf(link, sites);
  if (!course || !position) return { share: 0.5 };
  const surface = surfaceOf(coordinates);
  const index = new RouteIndex(surface, [course]);
  const [cut] = index.passes(position, surface.distance(position, course[0]) + 1);
  const length = index.lengthOf(0);
  const share = length > 0 ? cut.along / length : 0.5;
  if (!link.route) return { share };
  const [start, end] = [
    { along: 0, point: course[0] },
    { along: length, point: course[course.length - 1] },
  ];
  const lateral = cut.gap > 0 ? [position] : [];
  const before = [...routeBetween(course, index.marks[0], start, cut), ...lateral];
  const after = [...lateral, ...routeBetween(course, index.marks[0], cut, end)];
  return { share, routes: [before, after] };
}

/** Splits each of these links at each of its sites, on whichever of its parts is by then nearest. */
export function splitLinks(
  network: Network,
  misses: readonly Pick<NearMiss, "link" | "site">[],
  solved: readonly Network[] = [],
): Network {
  const partsOf = new Map<string, Link[]>();
  return misses.reduce((current, { link, site }) => {
    const parts = partsOf.get(link) ?? current.links.filter(({ id }) => id === link);
    const position = current.sites.find(({ id }) => id === site)?.position;
    const gapOf = (part: Link): number => gapBetween(current, part, position);
    const [nearest] = parts.toSorted((a, b) => gapOf(a) - gapOf(b));
    const next = splitLink(current, { link: nearest?.id ?? link, site }, [network, ...solved]);
    const at = current.links.indexOf(nearest);
    partsOf.set(link, [
      ...parts.filter((part) => part !== nearest),
      ...next.links.slice(at, at + 2),
    ]);
    return next;
  }, network);
}

function gapBetween(network: Network, link: Link, position: Position | undefined): number {
  const course = courseOf(link, network.sites);
  if (!course || !position) return 0;
  const surface = surfaceOf(network.coordinates);
  const reach = surface.distance(position, course[0]) + 1;
  return new RouteIndex(surface, [course]).passes(position, reach)[0].gap;
}

/** The near misses of links that have a route, which a tolerance of so many metres would join. */
export function routesWithin(network: Network, metres: number): NearMiss[] {
  return nearMisses(
    { ...network, links: network.links.filter(({ route }) => route) },
    metres,
    Infinity,
  );
}
