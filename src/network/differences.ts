/** What differs between two lists of sites, or of links, field by field. */
import { sameValue } from "./collections";
import { type Fields, keysOf } from "./fields";

export interface Differences<Item> {
  readonly added: readonly Item[];
  readonly removed: readonly Item[];
  readonly changed: readonly { before: Item; after: Item; keys: (keyof Item & string)[] }[];
  readonly untouched: readonly Item[];
}

export function sameField<Item>(fields: Fields<Item>, key: keyof Item, a: Item, b: Item): boolean {
  const { absent } = fields[key];
  return sameValue(a[key] ?? absent, b[key] ?? absent);
}

export function differences<Item extends { readonly id: string }>(
  fields: Fields<Item>,
  earlier: readonly Item[],
  later: readonly Item[],
): Differences<Item> {
  const left = new Map(earlier.map((item) => [item.id, item]));
  const all = keysOf(fields);
  const [added, untouched]: Item[][] = [[], []];
  const changed = later.flatMap((after) => {
    const before = left.get(after.id);
    left.delete(after.id);
    const keys =
      before && before !== after ? all.filter((key) => !sameField(fields, key, before, after)) : [];
    if (before && keys.length > 0) return { before, after, keys };
    (before ? untouched : added).push(after);
    return [];
  });
  return { added, removed: [...left.values()], changed, untouched };
}
