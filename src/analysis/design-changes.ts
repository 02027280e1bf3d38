/** What changed from one design to another. */
import { pieced } from "../ground/pieced-plan";
import { foldedDesign } from "../ground/routes";
import { sitesOfBoth } from "../network/input-differences";
import { withJunctions } from "../network/junctions";
import type { Site } from "../network/model";
import { paidFor } from "../network/pricing";
import type { Solved } from "../network/project";
import type { PricedLink } from "../network/result";
import { compareDesigns } from "./compare-designs";
import { minus } from "./cost-difference";

export interface ChangedLink extends PricedLink {
  /** What it adds to the cost of the design. An existing link costs nothing. */
  readonly change: number;
}

export interface RepricedLink extends ChangedLink {
  readonly oldCost: number;
  readonly oldStatus: PricedLink["status"];
}

/** In each list the largest change comes first. The changes add up to `costChange`. */
export interface DesignChanges {
  readonly added: readonly ChangedLink[];
  readonly dropped: readonly ChangedLink[];
  readonly repriced: readonly RepricedLink[];
  readonly costChange: number;
  /** Of both designs, with the junctions at which a changed route ends. */
  readonly sites: readonly Site[];
}

interface Matching {
  readonly added: readonly PricedLink[];
  readonly dropped: readonly PricedLink[];
  readonly kept: readonly { readonly old: PricedLink; readonly link: PricedLink }[];
}

const isRoute = ({ pieces }: PricedLink): boolean => Boolean(pieces?.length);

const changeOf = ({ old, link }: Matching["kept"][number]): number =>
  minus(paidFor(link), paidFor(old));

export function designChanges(first: Solved, second: Solved): DesignChanges {
  const matchings = [matchedLinks(first, second), matchedRoutes(first, second)];
  const largestFirst = <Changed extends ChangedLink>(links: Changed[]): Changed[] =>
    links.sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const added = matchings
    .flatMap((each) => each.added)
    .map((link) => ({ ...link, change: paidFor(link) }));
  const dropped = matchings
    .flatMap((each) => each.dropped)
    .map((link) => ({ ...link, change: 0 - paidFor(link) }));
  const repriced = matchings
    .flatMap((each) => each.kept)
    .map((pair) => ({
      ...pair.link,
      oldCost: pair.old.cost,
      oldStatus: pair.old.status,
      change: changeOf(pair),
    }))
    .filter(({ change }) => change !== 0);
  return {
    added: largestFirst(added),
    dropped: largestFirst(dropped),
    repriced: largestFirst(repriced),
    costChange: minus(second.result.cost ?? 0, first.result.cost ?? 0),
    sites: withJunctions({ sites: sitesOfBoth(first.plan, second.plan) }, [
      ...second.result.links,
      ...added,
      ...dropped,
      ...repriced,
    ]).sites,
  };
}

function matchedLinks(...designs: [Solved, Solved]): Matching {
  const [first, second] = designs.map(({ result }) => result.links.filter((l) => !isRoute(l)));
  const { twins, onlyFirst, onlySecond } = compareDesigns(first, second);
  return {
    added: onlySecond,
    dropped: onlyFirst,
    kept: [...twins].map(([link, old]) => ({ old, link })),
  };
}

/** A route that gains a branch becomes two, and yet nothing of it has changed. So routes are compared piece by piece. */
function matchedRoutes(first: Solved, second: Solved): Matching {
  const [before, after] = [first, second].map(piecesByLine);
  const only = (own: typeof before, other: typeof before): PricedLink[] =>
    [...own].flatMap(([line, piece]) => (other.has(line) ? [] : piece));
  const olds = new Map<string, PricedLink>();
  const repriced = [...after].flatMap(([line, link]) => {
    const old = before.get(line);
    if (!old || changeOf({ old, link }) === 0) return [];
    olds.set(link.id, old);
    return link;
  });
  const oldCost = ({ pieces = [] }: PricedLink): number =>
    pieces.reduce((sum, id) => sum + (olds.get(id)?.cost ?? 0), 0);
  return {
    added: routesAlong(second, only(after, before)),
    dropped: routesAlong(first, only(before, after)),
    kept: routesAlong(second, repriced).map((link) => ({
      old: { ...link, cost: oldCost(link) },
      link,
    })),
  };
}

/** A piece is known by its line, since its id changes with the layers and the sites. */
function piecesByLine({ plan, result }: Solved): Map<string, PricedLink> {
  const byLine = new Map<string, PricedLink>();
  for (const id of result.links.flatMap(({ pieces = [] }) => pieces)) {
    const piece = pieced(plan)?.pieces.get(id);
    if (!piece) continue;
    let line = JSON.stringify(piece.route);
    // Two ducts may follow one line.
    while (byLine.has(line)) line += "'";
    byLine.set(line, piece);
  }
  return byLine;
}

function routesAlong({ plan }: Solved, pieces: readonly PricedLink[]): PricedLink[] {
  const corridors = pieces.length > 0 && pieced(plan);
  return corridors ? foldedDesign(plan.network, corridors, pieces).filter(isRoute) : [];
}
