import { geodesicKm } from "../../network/geodesic";
import type { Site } from "../../network/model";
import type { Draft } from "../draft";
import type { Notes } from "./records";

/** No fibre is this many times as long as the straight line, and none given in metres is less. */
const METRES_ABOVE_RATIO = 300;

export const looksLikeMetres = (stated: number, straightKm: number): boolean =>
  stated >= METRES_ABOVE_RATIO * straightKm;

/** GIS tools and OSMnx give a plain "length" in metres. */
export function warnOfMetres(
  draft: Pick<Draft, "coordinates" | "links"> & { readonly sites?: readonly Site[] },
  notes: Notes,
): void {
  if (draft.coordinates !== "geographic") return;
  const positions = new Map(draft.sites?.map(({ id, position }) => [id, position]));
  let [stated, straight] = [0, 0];
  for (const { source, target, length } of draft.links) {
    const [from, to] = [positions.get(source), positions.get(target)];
    if (length === undefined || !from || !to) continue;
    stated += length;
    straight += geodesicKm(from, to);
  }
  if (straight === 0 || !looksLikeMetres(stated, straight)) return;
  notes.warnings.push(
    'The lengths are read as km, but by the positions they are metres. If so, name them "length_m".',
  );
}
