/** The items of each key, in their order. `Map.groupBy` is not in Node 20. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A copy without some keys, nor any whose value is undefined, so that spreading it erases nothing. */
export function without<Item extends object, Key extends keyof Item = never>(
  item: Item,
  ...keys: Key[]
): Omit<Item, Key> {
  const copy: Partial<Item> = {};
  for (const key in item) {
    if (item[key] !== undefined && !(keys as PropertyKey[]).includes(key)) copy[key] = item[key];
  }
  return copy as Item;
}

export const recordOf = <Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> =>
  Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;

/** For plain JSON. A key that is undefined counts as absent. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((each, at) => sameValue(each, b[at]));
  }
  return Object.keys({ ...a, ...b }).every((key) =>
    sameValue(Reflect.get(a, key), Reflect.get(b, key)),
  );
}
