import type { Position } from "../model";
import type { Bounds } from "./atlas";

export type Ring = readonly Position[];

/** A crossing this near the end of a step, as a share of it, counts for the steps on both sides. */
const AT_END = 1e-9;

/**
 * A polygon in the plane, filled by the even-odd rule. Its edges are sorted into horizontal bands
 * when it is first asked about, so a question looks at few of them and a far country costs nothing.
 */
export class Outline {
  private readonly left: number = Infinity;
  private readonly bottom: number = Infinity;
  private readonly right: number = -Infinity;
  private readonly top: number = -Infinity;
  /** Each holds the edges that reach into it, as x and y of one end and then of the other. */
  private bands: number[][] | null = null;
  private bandsPerUnit = 0;

  constructor(private readonly rings: readonly Ring[]) {
    for (const ring of rings) {
      for (const { x, y } of ring) {
        if (x < this.left) this.left = x;
        if (x > this.right) this.right = x;
        if (y < this.bottom) this.bottom = y;
        if (y > this.top) this.top = y;
      }
    }
  }

  get bounds(): Bounds {
    return [this.left, this.bottom, this.right, this.top];
  }

  /** Its edges are part of it, so nothing slips between two polygons that share one. */
  contains(x: number, y: number): boolean {
    if (x < this.left || x > this.right || y < this.bottom || y > this.top) return false;
    const edges = this.allBands()[this.bandOf(y)];
    let isInside = false;
    for (let at = 0; at < edges.length; at += 4) {
      const ax = edges[at] - x;
      const ay = edges[at + 1] - y;
      const bx = edges[at + 2] - x;
      const by = edges[at + 3] - y;
      const turn = ax * by - ay * bx;
      if (turn === 0 && ax * bx + ay * by <= 0) return true;
      if (ay > 0 !== by > 0 && turn > 0 === by > 0) isInside = !isInside;
    }
    return isInside;
  }

  /** Adds how far along the step from (x, y) each edge meets it, as a share. Some come twice. */
  addCrossings(x: number, y: number, dx: number, dy: number, shares: number[]): void {
    if (Math.max(x, x + dx) < this.left || Math.min(x, x + dx) > this.right) return;
    if (Math.max(y, y + dy) < this.bottom || Math.min(y, y + dy) > this.top) return;
    const bands = this.allBands();
    const last = this.bandOf(Math.max(y, y + dy));
    for (let band = this.bandOf(Math.min(y, y + dy)); band <= last; band++) {
      const edges = bands[band];
      for (let at = 0; at < edges.length; at += 4) {
        const ax = edges[at] - x;
        const ay = edges[at + 1] - y;
        const bx = edges[at + 2] - x;
        const by = edges[at + 3] - y;
        const sideOfA = dx * ay - dy * ax;
        const sideOfB = dx * by - dy * bx;
        if (sideOfA * sideOfB > 0 || sideOfA === sideOfB) continue;
        const share = (ax * by - ay * bx) / (sideOfB - sideOfA);
        if (share > -AT_END && share < 1 + AT_END) shares.push(Math.max(0, Math.min(1, share)));
      }
    }
  }

  private bandOf(y: number): number {
    const within = Math.max(this.bottom, Math.min(this.top, y));
    return Math.floor((within - this.bottom) * this.bandsPerUnit);
  }

  private allBands(): number[][] {
    return (this.bands ??= this.sortIntoBands());
  }

  private sortIntoBands(): number[][] {
    let [count, climb] = [0, 0];
    this.forEachEdge((a, b) => {
      count++;
      climb += Math.abs(b.y - a.y);
    });
    // An edge of average height then lies in about two bands, however jagged the outline is.
    this.bandsPerUnit = climb > 0 ? count / climb : 0;
    const bands = Array.from({ length: this.bandOf(this.top) + 1 }, (): number[] => []);
    this.forEachEdge((a, b) => {
      const last = this.bandOf(Math.max(a.y, b.y));
      for (let band = this.bandOf(Math.min(a.y, b.y)); band <= last; band++) {
        bands[band].push(a.x, a.y, b.x, b.y);
      }
    });
    return bands;
  }

  private forEachEdge(visit: (a: Position, b: Position) => void): void {
    for (const ring of this.rings) {
      ring.forEach((point, at) => visit(point, ring[(at + 1) % ring.length]));
    }
  }
}
