import { groupBy } from "../network/collections";
import type { Link } from "../network/model";
import type { PricedLink } from "../network/result";

export interface DesignDifference<AnyLink extends Link = Link> {
  /** As the second design has them. */
  readonly shared: readonly AnyLink[];
  /** From each shared link to the same link in the first design. */
  readonly twins: ReadonlyMap<AnyLink, AnyLink>;
  readonly onlyFirst: readonly AnyLink[];
  readonly onlySecond: readonly AnyLink[];
}

type MaybeGenerated = Link & Pick<PricedLink, "generated" | "pieces">;

const pairOf = ({ source, target }: Link): string => JSON.stringify([source, target].sort());

/**
 * Two links are the same when they have the same id and ends. The designs may come from different
 * inputs, in which an id may have been given to another link, or a generated link been listed.
 */
export function compareDesigns<AnyLink extends MaybeGenerated>(
  first: readonly AnyLink[],
  second: readonly AnyLink[],
): DesignDifference<AnyLink> {
  const unmatched = groupBy(first, pairOf);
  const matched = new Set<AnyLink>();
  const shared = new Map<AnyLink, AnyLink>();
  const tests: readonly ((a: AnyLink, b: AnyLink) => boolean)[] = [
    (a, b) => a.id === b.id,
    (a, b) =>
      Boolean(a.generated || b.generated) &&
      !a.pieces &&
      !b.pieces &&
      ![a.status, b.status].includes("existing"),
  ];
  for (const isSame of tests) {
    for (const link of second.filter((each) => !shared.has(each))) {
      const twin = unmatched
        .get(pairOf(link))
        ?.find((other) => !matched.has(other) && isSame(other, link));
      if (!twin) continue;
      matched.add(twin);
      shared.set(link, twin);
    }
  }
  return {
    shared: second.filter((link) => shared.has(link)),
    twins: shared,
    onlyFirst: first.filter((link) => !matched.has(link)),
    onlySecond: second.filter((link) => !shared.has(link)),
  };
}
