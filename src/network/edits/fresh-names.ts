import type { Network } from "../model";

/** Gives `${prefix}1`, `${prefix}2` and so on, from `first`, passing over what is taken. */
export function namer(prefix: string, taken: Iterable<string>, first = 1): () => string {
  const used = new Set(taken);
  let number = first;
  return () => {
    while (used.has(`${prefix}${number}`)) number++;
    return `${prefix}${number++}`;
  };
}

export function siteIdMaker({ sites, weights }: Network): () => string {
  // A deleted site keeps its row in a table of weights, which a new site must not inherit.
  const tabled = weights?.kind === "matrix" ? weights.siteIds : [];
  return namer("S", [...sites.map(({ id }) => id), ...tabled], sites.length + 1);
}

export function linkIdMaker({ links }: Network): () => string {
  return namer(
    "L",
    links.map(({ id }) => id),
    links.length + 1,
  );
}
