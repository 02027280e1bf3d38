import type { Network } from "../network/model";
import { spiralPoint, type Point } from "./geometry";
import { layOut } from "./layout";
import { toDrawing, type Projection } from "./projection";

/** In drawing units: enough to tell two marks apart when the whole network is in view. */
const FAN_SPACING = 14;

/** Where each site is drawn. Sites at the same place are fanned out around the first of them. */
export function placeSites(network: Network, projection: Projection): Map<string, Point> {
  const positions = layOut(network, projection);
  const sitesAt = new Map<string, number>();
  const points = new Map<string, Point>();
  network.sites.forEach((site, index) => {
    const point = toDrawing(projection, positions[index]);
    const place = `${point.x},${point.y}`;
    const earlier = sitesAt.get(place) ?? 0;
    sitesAt.set(place, earlier + 1);
    points.set(site.id, spiralPoint(point, earlier, FAN_SPACING));
  });
  return points;
}
