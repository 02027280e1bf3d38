/** Names for a reader, where a file has only ids that mean nothing to one. */
import { groupBy } from "../network/collections";
import { isJunctionId, waypointsOf } from "../network/junctions";
import type { Network, Position, Site } from "../network/model";

/** A UUID, or another long run of hexadecimal digits. */
const OPAQUE = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{20,}/gi;

export const isOpaque = (text: string): boolean => text.search(OPAQUE) >= 0;

/** Junctions are told by the nearest site, but only those `inUse`, as there may be thousands. */
export function readableNames(network: Network, inUse: ReadonlySet<string>): Map<string, string> {
  const { sites, coordinates } = network;
  const waypoints = waypointsOf(network);
  const ownName = ({ id, name }: Site): string | undefined =>
    [name, id].find((text) => text && !isOpaque(text));
  const landmarks = sites.filter(
    (site) => site.position && ownName(site) && !waypoints.has(site.id),
  );
  const near = ({ position }: Site): string => {
    if (!position || landmarks.length === 0) return "";
    const squeeze = coordinates === "geographic" ? Math.cos((position.y * Math.PI) / 180) : 1;
    const distance = ({ x, y }: Position = position): number =>
      Math.hypot(squeeze * (x - position.x), y - position.y);
    const nearest = landmarks.reduce((a, b) =>
      distance(b.position) < distance(a.position) ? b : a,
    );
    return ` near ${ownName(nearest)}`;
  };

  const names = new Map<string, string>();
  sites.forEach((site, at) => {
    const own = ownName(site);
    if (waypoints.has(site.id)) {
      const isNamed = own !== undefined && (own !== site.id || isJunctionId(site.id));
      const name = isNamed ? own : `Junction ${own ?? at + 1}`;
      if (inUse.has(site.id)) names.set(site.id, name + near(site));
    } else if (!own)
      names.set(site.id, `${site.paths === 0 ? "Junction" : "Site"} ${at + 1}${near(site)}`);
    else if (own !== (site.name ?? site.id)) names.set(site.id, own);
  });
  // Namesakes are otherwise told apart by their ids.
  for (const [name, namesakes] of groupBy(sites, (site) => names.get(site.id) ?? site.name)) {
    if (!name || namesakes.length < 2 || !namesakes.some(({ id }) => isOpaque(id))) continue;
    namesakes.forEach(({ id }, at) => names.set(id, `${name} (${at + 1})`));
  }
  return names;
}

/** For a sentence that was written before the names were. */
export const withoutOpaqueIds = (text: string, labelOf: (id: string) => string): string =>
  text
    .replace(new RegExp(` \\((?:${OPAQUE.source})\\)`, "gi"), "")
    .replace(OPAQUE, (id) => (labelOf(id) === id ? `${id.slice(0, 8)}…` : labelOf(id)));
