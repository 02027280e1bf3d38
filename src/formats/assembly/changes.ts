import type { Network } from "../../network/model";
import { sameValue } from "../collections";

/** Ids, by what an import does to them. */
export interface Changed {
  readonly added: readonly string[];
  readonly updated: readonly string[];
  readonly untouched: readonly string[];
}

export interface Changes {
  readonly sites: Changed;
  readonly links: Changed;
}

export const changesBetween = (before: Network, after: Network): Changes => ({
  sites: changed(before.sites, after.sites),
  links: changed(before.links, after.links),
});

function changed<Item extends { readonly id: string }>(
  before: readonly Item[],
  after: readonly Item[],
): Changed {
  const earlier = new Map(before.map((item) => [item.id, item]));
  const ids: Record<keyof Changed, string[]> = { added: [], updated: [], untouched: [] };
  for (const item of after) {
    const old = earlier.get(item.id);
    ids[!old ? "added" : sameValue(old, item) ? "untouched" : "updated"].push(item.id);
  }
  return ids;
}
