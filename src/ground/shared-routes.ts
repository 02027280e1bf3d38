/** Links that run together, and so would be cut together. */
import { groupBy } from "../network/collections";
import { namer } from "../network/edits/fresh-names";
import { changeLinks, listLinks } from "../network/edits/links";
import type { Link, Network } from "../network/model";
import { riskGroupsOf } from "../network/requirement";
import { hasTooManyOffers, type Laid, laidLinks } from "./near-misses";
import { RouteIndex } from "./route-index";
import { type Span, spansBeside } from "./side-by-side";
import { type Route, routeBetween, stopAt, surfaceOf } from "./surface";

export interface SharedRoute {
  readonly links: readonly string[];
  /** The km over which they all run together. */
  readonly length: number;
  readonly stretches: readonly Route[];
}

export interface SharedRoutes {
  /** The longest first. */
  readonly routes: readonly SharedRoute[];
  /** Otherwise there were too many links to compare them all. */
  readonly complete: boolean;
}

export const SHARED_WITHIN_METRES = 50;
export const SHORTEST_SHARED_KM = 1;
/** In pairs of steps compared: a few seconds' worth. */
const MOST_WORK = 10_000_000;
/** Lines that were drawn one over the other still differ by their rounding. */
const LEAST_WITHIN_KM = 1e-5;

/** Routes, by their numbers and in order, with the spans of one of them that they all share. */
interface Bundle {
  readonly members: readonly number[];
  readonly measured: number;
  readonly spans: readonly Span[];
}

const lengthOf = (spans: readonly Span[]): number =>
  spans.reduce((sum, [from, to]) => sum + to - from, 0);

/** Links that are in one risk group already are left out: their failing together is known. */
export function sharedRoutes(
  network: Laid,
  withinMetres = SHARED_WITHIN_METRES,
  skipsOffers = hasTooManyOffers(network),
): SharedRoutes {
  if (network.coordinates !== "geographic") return { routes: [], complete: true };
  const laid = laidLinks(network, skipsOffers);
  const surface = surfaceOf("geographic");
  const index = new RouteIndex(
    surface,
    laid.map(({ course }) => course),
  );
  const within = Math.max(withinMetres / 1000, LEAST_WITHIN_KM);
  const bundles = new Map<string, Bundle>();
  let [route, work] = [0, 0];
  const spend = (steps: number): void => void (work += steps);
  for (; route < laid.length && work < MOST_WORK; route++) {
    if (index.lengthOf(route) < SHORTEST_SHARED_KM) continue;
    for (const bundle of bundlesAlong(route, spansBeside(index, route, within, spend), spend)) {
      if (!bundles.has(bundle.members.join())) bundles.set(bundle.members.join(), bundle);
    }
  }
  const routes = withoutEchoes([...bundles.values()]).flatMap(({ members, measured, spans }) => {
    const links = members.map((member) => laid[member].link);
    if (areGrouped(links)) return [];
    const [course, marks] = [index.routes[measured], index.marks[measured]];
    const stretches = spans.map((span) => {
      const [from, to] = span.map((along) => stopAt(surface, course, marks, along));
      return routeBetween(course, marks, from, to);
    });
    const length = Number(lengthOf(spans).toFixed(3));
    return { links: links.map(({ id }) => id), length, stretches };
  });
  return {
    routes: routes.sort((a, b) => b.length - a.length),
    complete: route === laid.length && !skipsOffers,
  };
}

const areGrouped = ([first, ...others]: readonly Link[]): boolean =>
  (first.riskGroups ?? []).some((name) => others.every((link) => link.riskGroups?.includes(name)));

/** Each other route with this one, and each largest set that is beside it for one and the same kilometre. */
function bundlesAlong(
  route: number,
  beside: ReadonlyMap<number, readonly Span[]>,
  spend: (steps: number) => void,
): Bundle[] {
  const runs = [...beside].flatMap(([other, spans]) =>
    spans
      .filter(([from, to]) => to - from >= SHORTEST_SHARED_KM)
      .map(([from, to]) => ({ other, from, to })),
  );
  spend(runs.length ** 2);
  const runsOf = groupBy(runs, ({ other }) => other);
  const sets = [...new Set(runs.map(({ from }) => from))].map((start) =>
    runs
      .filter(({ from, to }) => from <= start && to - start >= SHORTEST_SHARED_KM)
      .map(({ other }) => other),
  );
  return [...sets, ...[...runsOf.keys()].map((other) => [other])].map((others) => ({
    members: [route, ...others].sort((a, b) => a - b),
    measured: route,
    spans: others
      .map((other) => (runsOf.get(other) ?? []).map(({ from, to }): Span => [from, to]))
      .reduce(common),
  }));
}

const common = (these: readonly Span[], those: readonly Span[]): Span[] =>
  these
    .flatMap(([from, to]) =>
      those.map((span): Span => [Math.max(from, span[0]), Math.min(to, span[1])]),
    )
    .filter(([from, to]) => from < to);

/** Some links of a bundle are news only if they go on together where the rest do not. */
function withoutEchoes(bundles: readonly Bundle[]): Bundle[] {
  const kept = new Map<number, Bundle[]>();
  return bundles
    .toSorted((a, b) => b.members.length - a.members.length)
    .filter((bundle) => {
      const isEcho = kept
        .get(bundle.members[0])
        ?.some(
          ({ members, spans }) =>
            lengthOf(bundle.spans) < lengthOf(spans) + SHORTEST_SHARED_KM &&
            bundle.members.every((member) => members.includes(member)),
        );
      if (isEcho) return false;
      for (const member of bundle.members) {
        if (!kept.get(member)?.push(bundle)) kept.set(member, [bundle]);
      }
      return true;
    });
}

/**
 * A risk group for each set of links that no larger one holds. Sets that only overlap stay apart,
 * since no one cut takes them all. Generated links among `links` become listed ones.
 */
export function withTrenchGroups(
  network: Network,
  routes: readonly Pick<SharedRoute, "links">[],
  links: readonly Link[] = [],
): Network {
  const nextName = namer("Trench ", riskGroupsOf(network.links).keys());
  const namesOf = new Map<string, string[]>();
  for (const { links: ids } of routes.toSorted((a, b) => b.links.length - a.links.length)) {
    const isHeld = namesOf
      .get(ids[0])
      ?.some((name) => ids.every((id) => namesOf.get(id)?.includes(name)));
    if (isHeld) continue;
    const name = nextName();
    for (const id of ids) namesOf.set(id, [...(namesOf.get(id) ?? []), name]);
  }
  const listed = listLinks(
    network,
    links.filter(({ id }) => namesOf.has(id)),
  );
  return changeLinks(listed, namesOf.keys(), ({ id, riskGroups = [] }) => ({
    riskGroups: [...riskGroups, ...(namesOf.get(id) ?? [])],
  }));
}
