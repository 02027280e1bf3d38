import type { Network } from "../model";
import type { Project } from "../project";

/** Gives `${prefix}1`, `${prefix}2` and so on, from `first`, passing over what is taken. */
export function namer(prefix: string, taken: Iterable<string>, first = 1): () => string {
  const used = new Set(taken);
  let number = first;
  return () => {
    while (used.has(`${prefix}${number}`)) number++;
    return `${prefix}${number++}`;
  };
}

/**
 * The networks that a project's results belong to. A result names sites and links by id, so a new
 * one that took a deleted one's id would be shown with its design.
 */
export function solvedNetworks({ latest, comparison, scenarios }: Project): Network[] {
  return [
    ...new Set([latest, comparison, ...scenarios].flatMap((kept) => kept?.plan.network ?? [])),
  ];
}

export function siteIdMaker(network: Network, solved: readonly Network[] = []): () => string {
  const { sites, weights } = network;
  const ids = [network, ...solved].flatMap((each) => each.sites.map(({ id }) => id));
  // A deleted site keeps its row in a table of weights, which a new site must not inherit.
  const tabled = weights?.kind === "matrix" ? weights.siteIds : [];
  return namer("S", [...ids, ...tabled], sites.length + 1);
}

export function linkIdMaker(network: Network, solved: readonly Network[] = []): () => string {
  const lists = new Set([network, ...solved].map(({ links }) => links));
  const ids = [...lists].flatMap((links) => links.map(({ id }) => id));
  return namer("L", ids, network.links.length + 1);
}
