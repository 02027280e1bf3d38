/** What lines that name their ends say of the sites, and which of those names to believe. */
import type { Position, Site } from "../../network/model";
import { counted, listed, quoted } from "../../text/words";
import type { DraftSite, LooseLink } from "../draft";
import { checkCount } from "../syntax/size-limits";
import type { Line } from "./layer";
import { type Distance, endsOf, keyOf, samePlace } from "./lines";

/** A gap between a line and its site is worth a word above this share of the distance that it spans. */
const STRAY_SHARE = 0.25;

/**
 * Attributes such as "start" and "end" may hold something else, like dates, and a line may name a
 * site that has since been deleted. Where it is drawn then decides.
 */
export function withoutFalseNames(
  links: readonly LooseLink[],
  find: (name: string) => Site | undefined,
  warnings: string[],
): readonly LooseLink[] {
  const names = links.flatMap(({ source, target }) => [source ?? [], target ?? []].flat());
  if (names.length === 0) return links;
  if (!names.some((name) => find(name)) && links.every(({ route }) => route)) {
    warnings.push(
      "The sources and targets name none of the sites, so the lines were joined by their end points.",
    );
    return links.map((link) => ({ ...link, source: undefined, target: undefined }));
  }
  const unknown: string[] = [];
  const believed = links.map((link) => {
    if (!link.route) return link;
    const [source, target] = [link.source, link.target].map((name) => {
      if (name === undefined || find(name)) return name;
      unknown.push(`${quoted(name)} (${link.place})`);
      return undefined;
    });
    return { ...link, source, target };
  });
  if (unknown.length > 0) {
    warnings.push(
      `Joined ${counted(unknown.length, "end")} by position, for a name that fits no one site: ${listed(unknown)}.`,
    );
  }
  return believed;
}

/** With lines alone, a site is where its lines agree that it is, whichever way each was drawn. */
export function namedEnds(links: readonly LooseLink[]): DraftSite[] {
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

export function oriented(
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

/** A link is measured along its line, so one that stops well short of its site would come cheap. */
export function warnOfStrayLines(
  links: readonly LooseLink[],
  positionOf: (reference?: string) => Position | undefined,
  distance: Distance,
  warnings: string[],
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
  warnings.push(
    `Kept as drawn ${counted(strays.length, "line")} ending far from the named site: ${places}.`,
  );
}
