/** Latitude 0, longitude 0 is what many systems write for a position that they lack. */
import { geodesicKm } from "../network/geodesic";
import type { Position } from "../network/model";
import { siteLabel } from "../network/words";
import { counted, listed } from "../text/words";
import type { DraftSite } from "./draft";

const ORIGIN = { x: 0, y: 0 };
/** No land is nearer to that point. */
const OPEN_SEA_KM = 500;

const isOrigin = (position?: Position): boolean => position?.x === 0 && position.y === 0;

export function withoutNullIsland(
  sites: readonly DraftSite[],
  warnings: string[],
): readonly DraftSite[] {
  const suspects = sites.filter(({ position }) => isOrigin(position));
  const others = sites.flatMap(({ position }) => (position && !isOrigin(position) ? position : []));
  if (suspects.length === 0 || others.length === 0) return sites;
  // A network that was made up around the origin means it.
  const isMadeUp =
    others.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y)) ||
    others.some((position) => geodesicKm(position, ORIGIN) < OPEN_SEA_KM);
  if (isMadeUp) return sites;
  const names = listed(suspects.map((site) => `${siteLabel(site)} (${site.place})`));
  warnings.push(
    `Took 0, 0 for a missing position, at ${counted(suspects.length, "site")}: ${names}.`,
  );
  return sites.map((site) => (isOrigin(site.position) ? { ...site, position: undefined } : site));
}
