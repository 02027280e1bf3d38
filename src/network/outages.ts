/** How often parts are down. No solve depends on any of it. */
import { without } from "./collections";
import type { Link, Network, Outages } from "./model";

export const DEFAULT_REPAIR_HOURS = 12;
const HOURS_A_YEAR = 8760;
export const MINUTES_A_YEAR = 60 * HOURS_A_YEAR;

/** The share of the time that a link of so many km is down, by the cut rate. */
export function downShare(
  length: number,
  { cutRate = 0, repairHours = DEFAULT_REPAIR_HOURS }: Outages,
): number {
  const ratio = (cutRate * (length / 1000) * repairHours) / HOURS_A_YEAR;
  return ratio === Infinity ? 1 : ratio / (1 + ratio);
}

/** Undefined takes the group's figure away. */
export function withGroupAvailability(
  outages: Outages | undefined,
  name: string,
  availability: number | undefined,
): Outages {
  const others = outages?.groups?.filter((group) => group.name !== name) ?? [];
  const groups = availability === undefined ? others : [...others, { name, availability }];
  return without({ ...outages, groups: groups.length > 0 ? groups : undefined });
}

export function withGroupRenamed(outages: Outages, from: string, to: string): Outages {
  const figure = outages.groups?.find(({ name }) => name === from)?.availability;
  return withGroupAvailability(withGroupAvailability(outages, from, undefined), to, figure);
}

const stated = new WeakMap<Network["links"], ReadonlyMap<string, number>>();

/** A result outlives a change of a link's availability, so its links take today's from the network. */
export function withTodaysAvailability<AnyLink extends Link>(
  network: Network,
  links: readonly AnyLink[],
): readonly AnyLink[] {
  const today =
    stated.get(network.links) ??
    new Map(
      network.links.flatMap(({ id, availability }) =>
        availability === undefined ? [] : [[id, availability] as const],
      ),
    );
  stated.set(network.links, today);
  const isCurrent = (link: Link): boolean => link.availability === today.get(link.id);
  if (links.every(isCurrent)) return links;
  return links.map((link) =>
    isCurrent(link) ? link : { ...link, availability: today.get(link.id) },
  );
}
