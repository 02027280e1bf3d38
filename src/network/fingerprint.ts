import type { Network, Position } from "./model";

const pointOf = (point?: Position): unknown => point && [point.x, point.y, point.z];

/** 32-bit FNV-1a. It has to catch a slip, not a forgery. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** It changes with whatever in a network a result depends on. Saved files hold it: keep it stable. */
export const fingerprintOf = ({ coordinates, sites, links, weights }: Network): string =>
  hashOf(
    JSON.stringify([
      coordinates,
      sites.map((site) => [site.id, pointOf(site.position), site.paths, site.maxLinks]),
      links.map(({ id, source, target, cost, length, status, riskGroups, route }) => [
        [id, source, target, cost, length, status ?? "candidate"],
        riskGroups ?? [],
        route?.map(pointOf),
      ]),
      weights?.kind === "matrix" ? [weights.siteIds, weights.lowerTriangle] : weights?.formula,
    ]),
  );
