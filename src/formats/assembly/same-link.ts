/** Which known link each link of a further file is. */
import { endsOfGeneratedId } from "../../network/candidates";
import { groupBy } from "../../network/collections";
import type { CandidateRule, Link, Position } from "../../network/model";
import type { DraftLink } from "../draft";
import { pairKey } from "./directions";
import { routesApart } from "./geometry";

/** As GIS layers and GraphML number their features. */
const COUNT = /^e?\d+$/;

/** A route surveyed again strays by less than this share of its length. */
const SAME_WAY = 0.05;

/** The route as it runs on a known link, which may have its ends the other way round. */
export const routeAlong = (known: Link, link: DraftLink): readonly Position[] | undefined =>
  link.source === known.source ? link.route : link.route?.toReversed();

/**
 * The one with its id and ends; else one with its ends, unless it has an id of its own or takes
 * another way. Among parallel links the closest route decides, then the order.
 */
export function matchLinks(
  base: readonly Link[],
  incoming: readonly DraftLink[],
  rule: CandidateRule | undefined,
): Map<Link, DraftLink> {
  const news = new Map<Link, DraftLink>();
  if (base.length === 0) return news;
  const byId = new Map<string | undefined, Link>(base.map((link) => [link.id, link]));
  const unmatched = incoming.filter((link) => {
    const known = byId.get(link.id);
    const isCounted = link.hasMadeUpId && COUNT.test(link.id ?? "");
    if (!known || isCounted || pairKey(known) !== pairKey(link)) return true;
    news.set(known, link);
    return false;
  });
  const countsAfresh = unmatched.some(({ id = "" }) => COUNT.test(id) && byId.has(id));

  function mayBe(link: DraftLink, known: Link): boolean {
    const { id, hasMadeUpId, status } = link;
    if (!id || hasMadeUpId) return true;
    const isBuilt = known.status === "existing";
    if (isBuilt && (status === "candidate" || status === "required")) return false;
    if (byId.has(id)) return true;
    if (COUNT.test(id)) return countsAfresh || !COUNT.test(known.id);
    // The rule generates a link beside a listed one only where it allows parallels.
    return endsOfGeneratedId(id) !== undefined && !isBuilt && !rule?.allowParallel;
  }

  const strayOf = (link: DraftLink, known: Link): number => {
    const route = routeAlong(known, link);
    return route && known.route ? routesApart(route, known.route) : SAME_WAY;
  };

  const byPair = groupBy(
    base.filter((link) => !news.has(link)),
    pairKey,
  );
  const matched = new Set<DraftLink>();
  for (const within of [0, SAME_WAY]) {
    for (const link of unmatched) {
      if (matched.has(link) || (within === 0 && !link.route)) continue;
      const free = byPair.get(pairKey(link)) ?? [];
      const at = free.findIndex((known) => mayBe(link, known) && strayOf(link, known) <= within);
      if (at < 0) continue;
      news.set(free.splice(at, 1)[0], link);
      matched.add(link);
    }
  }
  return news;
}
