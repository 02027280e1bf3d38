export interface Shared<Value> {
  /** Undefined where the items differ. */
  readonly value: Value | undefined;
  readonly isMixed: boolean;
}

/** What a field shows for several items at once. */
export function shared<Item, Value>(
  items: readonly Item[],
  read: (item: Item) => Value,
): Shared<Value> {
  const first = read(items[0]);
  const isMixed = items.some((item) => read(item) !== first);
  return { value: isMixed ? undefined : first, isMixed };
}
