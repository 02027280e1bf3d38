import { groupBy, without } from "../../network/collections";
import type { Link } from "../../network/model";
import { linkFault } from "../../network/ranges";
import { quoted } from "../../text/words";
import type { DraftLink } from "../draft";
import { pairKey } from "./directions";
import { type Findings, placeIn, type Part } from "./findings";

/** The links of `base` with what the incoming ones say of them, then the new ones, each with an id. */
export function mergeLinks(
  base: readonly Link[],
  incoming: readonly DraftLink[],
  findings: Findings,
): Link[] {
  const news = matches(base, incoming);
  const matched = new Set(news.values());
  const kept = base.map((link) => updatedLink(link, news.get(link)));
  const added = incoming.filter((link) => !matched.has(link));

  const baseIds = new Set(base.map((link) => link.id));
  const clashes = added.flatMap(({ id }) => (id && baseIds.has(id) ? quoted(id) : []));
  findings.touched(clashes, "new link", (n) => `Gave ${n} another id, as these are in use`);
  const freshId = idMaker(new Set([...baseIds, ...added.map((link) => link.id)]));
  return kept.concat(
    added.map((link) => {
      const { id, source, target } = link;
      const ownId = id && !baseIds.has(id) ? id : freshId(`${source}-${target}`);
      return { id: ownId, ...without(link, "id", "place") };
    }),
  );
}

/** A link is the same one if it has the same ends. Among parallel links, ids decide, then order. */
function matches(base: readonly Link[], incoming: readonly DraftLink[]): Map<Link, DraftLink> {
  const news = new Map<Link, DraftLink>();
  if (base.length === 0) return news;
  const byId = new Map<string | undefined, Link>(base.map((link) => [link.id, link]));
  const unmatched = incoming.filter((link) => {
    const known = byId.get(link.id);
    if (!known || pairKey(known) !== pairKey(link)) return true;
    news.set(known, link);
    return false;
  });
  const unclaimed = groupBy(base.filter((link) => !news.has(link)).reverse(), pairKey);
  for (const link of unmatched) {
    const known = unclaimed.get(pairKey(link))?.pop();
    if (known) news.set(known, link);
  }
  return news;
}

function updatedLink(link: Link, news: DraftLink | undefined): Link {
  if (!news) return link;
  const route = news.source === link.source ? news.route : news.route?.toReversed();
  return { ...link, ...without({ ...news, route }, "id", "source", "target", "place") };
}

/** A-B, then A-B#2, A-B#3. */
function idMaker(taken: Set<string | undefined>): (stem: string) => string {
  const lastNumbers = new Map<string, number>();
  return (stem) => {
    let id = stem;
    while (taken.has(id)) {
      const number = (lastNumbers.get(stem) ?? 1) + 1;
      lastNumbers.set(stem, number);
      id = `${stem}#${number}`;
    }
    taken.add(id);
    return id;
  };
}

/** Applies the rows that give a link's id and not its ends. */
export function withUpdates(links: Link[], parts: readonly Part[], findings: Findings): Link[] {
  if (parts.every(({ draft }) => !draft.linkUpdates?.length)) return links;
  const byId = new Map(links.map((link) => [link.id, link]));
  const updated = new Set<string>();
  for (const part of parts) {
    for (const update of part.draft.linkUpdates ?? []) {
      const link = byId.get(update.id);
      const fault = !link
        ? `there is no link ${quoted(update.id)}. Correct the id, or add source and target columns.`
        : updated.has(link.id)
          ? `the link id ${quoted(link.id)} is repeated. Keep one row for it.`
          : linkFault(update, part.draft.coordinates);
      if (fault) findings.problem(placeIn(part, update), fault);
      else if (link) byId.set(link.id, { ...link, ...without(update, "place") });
      updated.add(update.id);
    }
  }
  return [...byId.values()];
}
