/** What changed between two designs, as a planner reads it. */
import type { ChangedLink, DesignChanges, RepricedLink } from "./design-changes";

export const changeLists = ({
  added,
  dropped,
  repriced,
}: DesignChanges): [heading: string, links: readonly (ChangedLink | RepricedLink)[]][] => [
  ["Added", added],
  ["Dropped", dropped],
  ["Repriced", repriced],
];

/** "was 1,200", "now existing". Empty for a link that is simply built, or no longer. */
export function changeNote(
  link: ChangedLink | RepricedLink,
  money: (cost: number) => string,
): string {
  if (!("oldCost" in link)) return link.status === "existing" ? "existing" : "";
  if (link.oldStatus === "existing") return "was existing";
  const was = `was ${money(link.oldCost)}`;
  return link.status === "existing" ? `${was}, now existing` : was;
}
