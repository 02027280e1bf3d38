import { without } from "../network/collections";
import type { Link, Plan } from "../network/model";

/** What the rule would ask for an existing link is never paid, and would only swell the sum of a column. */
export function withoutIdlePrices({ network }: Plan, design: readonly Link[]): Link[] {
  const stated = new Map(network.links.map(({ id, cost }) => [id, cost]));
  return design.map((link) =>
    link.status === "existing" ? without({ ...link, cost: stated.get(link.id) }) : link,
  );
}
