/** Finds the site at a line's end, where nothing but its position tells. */
import type { Network, Position } from "../../network/model";
import type { DraftSite } from "../draft";
import { checkCount } from "../syntax/size-limits";
import type { Line } from "./layer";
import { type Distance, distanceOn, endsOf, keyOf } from "./lines";

/** A line drawn by hand stops near its site: within this share of the distance that it spans. */
const REACH_TO_SITE = 0.05;
/** Two loose ends must be far closer than that to be taken for one place. */
const REACH_TO_JUNCTION = 0.005;
/** Any line but a very short one reaches this far, the size of a building. */
const LEAST_REACH_KM = 0.05;
const KM_PER_DEGREE = 111;

interface Spot {
  readonly id: string;
  readonly position: Position;
}

export class EndSnapper {
  /** The sites that were added where lines end away from any. */
  readonly junctions: DraftSite[] = [];
  /** The widest gap that was closed at each site. */
  readonly gaps = new Map<string, number>();
  private readonly distance: Distance;
  private readonly geographic: boolean;
  private readonly ids: Set<string>;
  private readonly idAt: Map<string, string>;
  /** Both are in order of y. */
  private readonly siteSpots: Spot[];
  private readonly junctionSpots: Spot[] = [];
  /** The shortest span of the lines that end at a position, which all go to the same site. */
  private readonly spanAt = new Map<string, number>();

  constructor(
    sites: readonly DraftSite[],
    lines: readonly Line[],
    coordinates: Network["coordinates"],
  ) {
    this.distance = distanceOn(coordinates);
    this.geographic = coordinates === "geographic";
    this.ids = new Set(sites.map(({ id }) => id));
    const spots = sites.flatMap(({ id, position }) => (position ? { id, position } : []));
    this.idAt = new Map(spots.toReversed().map(({ id, position }) => [keyOf(position), id]));
    this.siteSpots = spots.sort((a, b) => a.position.y - b.position.y);
    for (const line of lines) {
      const ends = endsOf(line);
      const span = this.distance(...ends);
      for (const key of ends.map(keyOf)) {
        this.spanAt.set(key, Math.min(span, this.spanAt.get(key) ?? span));
      }
    }
  }

  siteAt(position: Position): string | undefined {
    return this.idAt.get(keyOf(position));
  }

  snap(end: Position, place: string): string {
    const key = keyOf(end);
    const span = this.spanAt.get(key) ?? 0;
    const id =
      this.idAt.get(key) ??
      this.nearest(this.siteSpots, end, this.reach(span, REACH_TO_SITE)) ??
      this.nearest(this.junctionSpots, end, this.reach(span, REACH_TO_JUNCTION)) ??
      this.addJunction(end, place);
    this.idAt.set(key, id);
    return id;
  }

  private reach(span: number, share: number): number {
    return Math.max(share * span, this.geographic ? Math.min(LEAST_REACH_KM, span / 3) : 0);
  }

  private nearest(spots: readonly Spot[], end: Position, reach: number): string | undefined {
    const perUnitOfY = this.geographic ? KM_PER_DEGREE : 1;
    let best: Spot | undefined;
    let gap = reach;
    // Outward from the end's own y, for as long as y alone does not rule a spot out.
    const above = firstAbove(spots, end.y);
    for (const [start, step] of [
      [above, 1],
      [above - 1, -1],
    ]) {
      for (let at = start; at >= 0 && at < spots.length; at += step) {
        const { position } = spots[at];
        if (Math.abs(position.y - end.y) * perUnitOfY > gap) break;
        const distance = this.distance(position, end);
        if (best ? distance < gap : distance <= gap) [best, gap] = [spots[at], distance];
      }
    }
    if (best) this.gaps.set(best.id, Math.max(gap, this.gaps.get(best.id) ?? 0));
    return best?.id;
  }

  private addJunction(position: Position, place: string): string {
    let number = this.junctions.length + 1;
    while (this.ids.has(`Junction ${number}`)) number++;
    const junction = { id: `Junction ${number}`, position, place, hasMadeUpId: true };
    checkCount("sites", this.ids.add(junction.id).size, place);
    this.junctions.push(junction);
    this.junctionSpots.splice(firstAbove(this.junctionSpots, position.y), 0, junction);
    return junction.id;
  }
}

function firstAbove(spots: readonly Spot[], y: number): number {
  let [low, high] = [0, spots.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spots[middle].position.y < y) low = middle + 1;
    else high = middle;
  }
  return low;
}
