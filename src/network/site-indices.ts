import type { Site } from "./model";
import type { LinkEnds } from "./result";

export const endsOf = (links: readonly LinkEnds[]): string[] =>
  links.flatMap(({ source, target }) => [source, target]);

const known = new WeakMap<readonly Site[], ReadonlyMap<string, number>>();

/** Each site's place in the file, by id. */
export function siteIndices(sites: readonly Site[]): ReadonlyMap<string, number> {
  let indices = known.get(sites);
  if (!indices) {
    indices = new Map(sites.map((site, index) => [site.id, index]));
    known.set(sites, indices);
  }
  return indices;
}

/** The places in the file of a link's two sites, the lower first, or null if one is not there. */
export function endIndices(
  sites: readonly Site[],
  { source, target }: { readonly source: string; readonly target: string },
): readonly [number, number] | null {
  const indices = siteIndices(sites);
  const u = indices.get(source);
  const v = indices.get(target);
  if (u === undefined || v === undefined) return null;
  return u < v ? [u, v] : [v, u];
}
