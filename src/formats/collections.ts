export { groupBy } from "../analysis/group-by";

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

/** For plain JSON whose keys come in one order. */
export const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);
