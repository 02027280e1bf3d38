import { type Fields, LINK_FIELDS, SITE_FIELDS, solvedKeysOf } from "./fields";
import type { Network, Position, Zone } from "./model";

const pointOf = (point?: Position): unknown => point && [point.x, point.y, point.z];

/** 32-bit FNV-1a. It has to catch a slip, not a forgery. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Fields beyond those of version 1 count only where they are set, so a new one changes no fingerprint. */
function laterFields<Item>(
  fields: Fields<Item>,
  first: readonly (keyof Item)[],
): (item: Item) => unknown[] {
  const keys = solvedKeysOf(fields)
    .filter((key) => !first.includes(key))
    .sort();
  return (item) =>
    keys
      .filter((key) => item[key] !== undefined && item[key] !== fields[key].absent)
      .map((key) => [key, item[key]]);
}

/** It changes with whatever in a network a result depends on. Saved files hold it: keep it stable. */
export function fingerprintOf({ coordinates, sites, links, weights }: Network): string {
  const ofSite = laterFields(SITE_FIELDS, ["id", "position", "paths", "maxLinks"]);
  const ofLink = laterFields(LINK_FIELDS, [
    "id",
    "source",
    "target",
    "cost",
    "length",
    "status",
    "riskGroups",
    "route",
  ]);
  return hashOf(
    JSON.stringify([
      coordinates,
      sites.map((site) => [
        site.id,
        pointOf(site.position),
        site.paths,
        site.maxLinks,
        ...ofSite(site),
      ]),
      links.map((link) => [
        [link.id, link.source, link.target, link.cost, link.length, link.status ?? "candidate"],
        link.riskGroups ?? [],
        link.route?.map(pointOf),
        ...ofLink(link),
      ]),
      weights?.kind === "matrix" ? [weights.siteIds, weights.lowerTriangle] : weights?.formula,
    ]),
  );
}

export const fingerprintOfZones = (zones: readonly Zone[] = []): string =>
  hashOf(
    JSON.stringify(
      zones.map(({ factor, areas }) => [
        factor,
        areas.map((rings) => rings.map((ring) => ring.map(pointOf))),
      ]),
    ),
  );
