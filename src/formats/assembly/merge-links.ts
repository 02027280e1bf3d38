/** Lays one file's links over those of a network. */

import { without } from "../../network/collections";
import type { CandidateRule, Link } from "../../network/model";
import { quoted } from "../../text/words";
import type { DraftLink } from "../draft";
import { pairKey } from "./directions";
import type { Findings } from "./findings";
import { idMaker } from "./ids";
import { matchLinks, routeAlong } from "./same-link";

export interface MergedLinks {
  /** The known ones with what the file says of them, then the new ones. */
  readonly links: Link[];
  /** The file's links as it states them, under the ids that they now have. */
  readonly updates: readonly Link[];
  readonly added: readonly Link[];
  /** The new ones on a pair that has a link already. */
  readonly parallel: readonly Link[];
}

/** `madeId` is the id wanted for a new link that has none. */
export function mergeLinks(
  base: readonly Link[],
  incoming: readonly DraftLink[],
  { rule, madeId }: { rule?: CandidateRule; madeId: (link: DraftLink) => string },
  findings: Findings,
): MergedLinks {
  const news = matchLinks(base, incoming, rule);
  const updates: Link[] = [];
  const kept = base.map((known) => {
    const link = news.get(known);
    if (!link) return known;
    const { id, source, target } = known;
    const route = routeAlong(known, link);
    const update = without({ ...link, id, source, target, route }, "place", "hasMadeUpId");
    updates.push(update);
    return { ...known, ...update };
  });

  const matched = new Set(news.values());
  const fresh = incoming.filter((link) => !matched.has(link));
  const baseIds = new Set(base.map(({ id }) => id));
  const clashes = fresh.flatMap(({ id, hasMadeUpId }) =>
    id && !hasMadeUpId && baseIds.has(id) ? quoted(id) : [],
  );
  findings.touched(clashes, "new link", (n) => `Gave ${n} another id, as these are in use`);

  const freshId = idMaker([...baseIds, ...fresh.map(({ id }) => id)]);
  const pairs = new Set(base.map(pairKey));
  const parallel: Link[] = [];
  const added = fresh.map((link) => {
    const { id } = link;
    const isParallel = pairs.size === pairs.add(pairKey(link)).size;
    const ownId = id && !baseIds.has(id) ? id : freshId(madeId(link));
    const made = { id: ownId, ...without(link, "id", "place", "hasMadeUpId") };
    if (isParallel) parallel.push(made);
    return made;
  });
  return { links: kept.concat(added), updates, added, parallel };
}
