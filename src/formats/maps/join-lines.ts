/** Makes links of lines: by the sites that they name, or else by where they end. */
import type { Network, Position } from "../../network/model";
import { formatNumber, counted, listed } from "../../text/words";
import { siteLabeller } from "../../network/words";
import { SiteFinder } from "../assembly/site-finder";
import type { Draft, DraftLink, DraftSite } from "../draft";
import type { LooseLink } from "../graphs/link-attributes";
import type { Notes } from "../graphs/records";
import { checkCount } from "../syntax/size-limits";
import { EndSnapper } from "./end-snapper";
import type { Line } from "./layer";
import { type Distance, distanceOn, endsOf, keyOf, samePlace } from "./lines";

/** A gap between a line and its site is worth a word above this share of the distance that it spans. */
const STRAY_SHARE = 0.25;

export function joinLines(
  points: readonly DraftSite[],
  drawn: readonly LooseLink[],
  coordinates: Network["coordinates"],
  notes: Notes,
): Pick<Draft, "sites" | "mentionedSites" | "links"> {
  const sites = points.length > 0 ? points : namedEnds(drawn);
  const finder = new SiteFinder(sites);
  const loose = withoutFalseNames(drawn, finder, notes);
  const unnamed = loose.flatMap(({ source, target, route }) =>
    route && !(source && target) ? [route] : [],
  );
  const snapper = new EndSnapper(sites, unnamed, coordinates);
  const distance = distanceOn(coordinates);
  const positionOf = (reference?: string): Position | undefined =>
    reference === undefined ? undefined : finder.find(reference)?.position;

  const joined = loose.flatMap((link): DraftLink | [] => {
    const { place } = link;
    const route =
      link.route &&
      oriented(link.route, positionOf(link.source), positionOf(link.target), distance);
    const source = link.source ?? (route && snapper.snap(endsOf(route)[0], place));
    const target = link.target ?? (route && snapper.snap(endsOf(route)[1], place));
    if (source !== undefined && target !== undefined) return { ...link, source, target, route };
    notes.problem(place, "the link has neither a line nor a source and a target. Give it either.");
    return [];
  });

  const all = [...sites, ...snapper.junctions];
  announce(snapper, all, coordinates === "geographic" ? " km" : "", notes);
  warnOfSitesPassed(unnamed, snapper, all, notes);
  warnOfStrayLines(joined, positionOf, distance, notes);
  const links = withoutStraightRoutes(joined, all);
  const linksAlone = points.length === 0 && snapper.junctions.length === 0;
  return linksAlone ? { mentionedSites: sites, links } : { sites: all, links };
}

/** Attributes such as "start" and "end" may hold something else, like dates. */
function withoutFalseNames(
  links: readonly LooseLink[],
  finder: SiteFinder,
  notes: Notes,
): readonly LooseLink[] {
  const names = links
    .flatMap(({ source, target }) => [source, target])
    .filter((name) => name !== undefined);
  const believed =
    names.length === 0 ||
    names.some((name) => finder.find(name)) ||
    links.some(({ route }) => !route);
  if (believed) return links;
  notes.warnings.push(
    "The sources and targets name none of the sites, so the lines were joined by their end points.",
  );
  return links.map((link) => ({ ...link, source: undefined, target: undefined }));
}

/** With lines alone, a site is where its lines agree that it is, whichever way each was drawn. */
function namedEnds(links: readonly LooseLink[]): DraftSite[] {
  const votes = new Map<string, number>();
  const ballot = (id: string | undefined, end: Position): string => `${keyOf(end)} ${id}`;
  const votesFor = (id: string | undefined, end: Position): number =>
    votes.get(ballot(id, end)) ?? 0;
  for (const { source, target, route } of links) {
    for (const end of route ? endsOf(route) : []) {
      for (const id of [source, target]) votes.set(ballot(id, end), votesFor(id, end) + 1);
    }
  }
  const sites = new Map<string, DraftSite>();
  for (const { source, target, route, place } of links) {
    const ends = route && endsOf(route);
    const support = ([first, last]: readonly Position[]): number =>
      votesFor(source, first) + votesFor(target, last);
    if (ends && support(ends.toReversed()) > support(ends)) ends.reverse();
    [source, target].forEach((id, side) => {
      if (id === undefined || sites.get(id)?.position) return;
      checkCount("sites", sites.set(id, { id, place, position: ends?.[side] }).size, place);
    });
  }
  return [...sites.values()];
}

function oriented(
  line: Line,
  source: Position | undefined,
  target: Position | undefined,
  distance: Distance,
): Line {
  const gaps = (first: Position, last: Position): number =>
    (source ? distance(source, first) : 0) + (target ? distance(target, last) : 0);
  const [first, last] = endsOf(line);
  if (source && samePlace(source, first)) return line;
  return gaps(last, first) < gaps(first, last) ? line.toReversed() : line;
}

/** A line straight from site to site is no route, and so the link follows a site that is moved. */
function withoutStraightRoutes(
  links: readonly DraftLink[],
  sites: readonly DraftSite[],
): DraftLink[] {
  const finder = new SiteFinder(sites);
  const isAt = (reference: string, end: Position): boolean => {
    const position = finder.find(reference)?.position;
    return position !== undefined && samePlace(position, end);
  };
  return links.map((link) => {
    const { source, target, route } = link;
    const straight = route?.length === 2 && isAt(source, route[0]) && isAt(target, route[1]);
    return straight ? { ...link, route: undefined } : link;
  });
}

function announce(
  { gaps, junctions }: EndSnapper,
  sites: readonly DraftSite[],
  unit: string,
  notes: Notes,
): void {
  const labelOf = siteLabeller({ sites });
  if (gaps.size > 0) {
    const widestFirst = [...gaps].sort(([, a], [, b]) => b - a);
    const names = widestFirst.map(
      ([id, gap]) => `${labelOf(id)} (${formatNumber(gap, 3)}${unit} away)`,
    );
    notes.warnings.push(
      `Joined lines to ${counted(gaps.size, "site")} that they end near: ${listed(names)}.`,
    );
  }
  if (junctions.length > 0) {
    const names = junctions.map(({ id, place }) => `${id} (${place})`);
    notes.warnings.push(
      `Added ${counted(junctions.length, "site")} where lines end away from any: ${listed(names)}.`,
    );
  }
}

/** A link is measured along its line, so one that stops well short of its site would come cheap. */
function warnOfStrayLines(
  links: readonly DraftLink[],
  positionOf: (reference: string) => Position | undefined,
  distance: Distance,
  notes: Notes,
): void {
  const strays = links.filter(({ source, target, route }) => {
    if (!route) return false;
    const ends = endsOf(route);
    return [positionOf(source), positionOf(target)].some(
      (site, side) =>
        site &&
        !samePlace(site, ends[side]) &&
        distance(site, ends[side]) > STRAY_SHARE * distance(...ends),
    );
  });
  if (strays.length === 0) return;
  const places = listed(strays.map(({ place }) => place));
  notes.warnings.push(
    `Kept as drawn ${counted(strays.length, "line")} ending far from the named site: ${places}.`,
  );
}

function warnOfSitesPassed(
  lines: readonly Line[],
  snapper: EndSnapper,
  sites: readonly DraftSite[],
  notes: Notes,
): void {
  const passed = new Set<string>();
  for (const line of lines) {
    const ends = endsOf(line).map((end) => snapper.siteAt(end));
    for (const bend of line.slice(1, -1)) {
      const id = snapper.siteAt(bend);
      if (id !== undefined && !ends.includes(id)) passed.add(id);
    }
  }
  if (passed.size === 0) return;
  const names = listed([...passed].map(siteLabeller({ sites })));
  notes.warnings.push(
    `Lines run through ${counted(passed.size, "site")} without ending there, and are not joined unless split: ${names}.`,
  );
}
