import type { Instance } from "./instance";

/** A bound that needs no LP: each node pays half of as many of its cheapest edges as it needs paths. */
export function degreeBound({ candidates, requirement }: Instance): number {
  let bound = 0;
  requirement.paths.forEach((paths, node) => {
    for (const { cost } of candidates.cheapestAt(node, paths)) bound += cost / 2;
  });
  return bound;
}
