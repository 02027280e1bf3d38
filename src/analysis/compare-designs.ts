import type { Link } from "../network/model";

export interface DesignDifference<AnyLink extends Link = Link> {
  /** As the second design has them. */
  readonly shared: readonly AnyLink[];
  readonly onlyFirst: readonly AnyLink[];
  readonly onlySecond: readonly AnyLink[];
}

/**
 * Two links are the same when they have the same id and ends. The designs may come from different
 * inputs, in which an id may have been given to another link.
 */
export function compareDesigns<AnyLink extends Link>(
  first: readonly AnyLink[],
  second: readonly AnyLink[],
): DesignDifference<AnyLink> {
  const identity = ({ id, source, target }: Link): string =>
    JSON.stringify([id, ...[source, target].sort()]);
  const inFirst = new Set(first.map(identity));
  const inSecond = new Set(second.map(identity));
  return {
    shared: second.filter((link) => inFirst.has(identity(link))),
    onlyFirst: first.filter((link) => !inSecond.has(identity(link))),
    onlySecond: second.filter((link) => !inFirst.has(identity(link))),
  };
}
