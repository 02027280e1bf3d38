/** Some fields of a site or link. A field that is given as undefined is cleared. */
export type Change<Item> = Partial<Omit<Item, "id">>;

/** One change for all the items, or one worked out for each. */
export type ChangeOf<Item> = Change<Item> | ((item: Item) => Change<Item>);

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

/** The very same item if nothing differs, so that an idle edit is no undo step. */
export function changed<Item extends object>(item: Item, change: Change<Item>): Item {
  const differs = Object.entries(change).some(([key, to]) => !isSame(item[key as keyof Item], to));
  if (!differs) return item;
  const entries = Object.entries({ ...item, ...change });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Item;
}

/** The very same list if no item differs. */
export function mapped<Item>(items: readonly Item[], map: (item: Item) => Item): readonly Item[] {
  const result = items.map(map);
  return result.every((item, index) => item === items[index]) ? items : result;
}

export function changeOf<Item>(change: ChangeOf<Item>, item: Item): Change<Item> {
  return typeof change === "function" ? change(item) : change;
}
