/** The items in an order that looks random and is the same every time. */
export function shuffled<Item>(items: Iterable<Item>): Item[] {
  const order = [...items];
  let state = order.length;
  for (let last = order.length - 1; last > 0; last--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const pick = Math.floor((state / 2 ** 32) * (last + 1));
    const item = order[pick];
    order[pick] = order[last];
    order[last] = item;
  }
  return order;
}
