/** The network that a drawing means: where its lines meet its sites and each other. */
import type { Position } from "../network/model";
import { type Neighbour, pointFinder } from "./box-index";
import { Meetings } from "./meetings";
import { type Pass, RouteIndex } from "./route-index";
import { type Route, routeBetween, type Stop, type Surface } from "./surface";

export interface DrawnLine {
  readonly route: Route;
  /** The site at its start and at its end, where it names them. */
  readonly named: readonly [number | undefined, number | undefined];
  /** It is not split by what it passes. */
  readonly isWhole: boolean;
}

export interface Drawing {
  readonly surface: Surface;
  readonly sites: readonly Position[];
  /** The sites that an earlier drawing added as junctions. They reach no further than they did then. */
  readonly earlierJunctions: ReadonlySet<number>;
  readonly lines: readonly DrawnLine[];
  readonly tolerance: number;
  /** An end that finds nothing within the tolerance may look further, by the size of its line. */
  readonly looseEndsReach: boolean;
}

/** A line's end or cut. Sites keep their numbers, and junctions are numbered after them. */
export interface Joint extends Stop {
  readonly node: number;
}

export interface Piece {
  readonly from: Joint;
  readonly to: Joint;
  readonly route: Route;
  /** Of its line's length. */
  readonly share: number;
}

export interface DrawnNetwork {
  /** Each with the first line that ends there. */
  readonly junctions: readonly { readonly position: Position; readonly line: number }[];
  /** For each line. */
  readonly pieces: readonly (readonly Piece[])[];
}

/** A line drawn by hand stops near its site: within this share of the distance that it spans. */
const REACH_TO_SITE = 0.05;
/** Two loose ends must be far closer than that to be taken for one place. */
const REACH_TO_JUNCTION = 0.005;
/** Ends that meet each other are where their author meant them, give or take a town. */
const REACH_OF_MET_ENDS_KM = 1;
/** An end reaches no further than this share of its line, lest a short line vanish. */
const REACH_OF_SHORT_LINE = 1 / 3;
const STUB_TOLERANCES = 5;
/** What arithmetic may leave between a line and a point on it. */
const ROUNDING = 1e-7;

export const drawnNetwork = (drawing: Drawing): DrawnNetwork => new Joiner(drawing).network();

class Joiner {
  private readonly index: RouteIndex;
  private readonly meetings: Meetings;
  private readonly tolerance: number;
  private readonly spotsNear: (place: Position, reach: number) => Neighbour[];
  /** The spots that are no sites. */
  private readonly endSpots: readonly number[];
  /** For each line. Until the end, a cut's node is a spot. */
  private readonly cuts: Joint[][];

  constructor(private readonly drawing: Drawing) {
    const { surface, sites, lines } = drawing;
    const spots = [...sites];
    const spotAt = new Map<string, number>();
    const spotOf = (end: Position): number => {
      const key = `${end.x} ${end.y}`;
      const spot = spotAt.get(key) ?? spots.push(end) - 1;
      spotAt.set(key, spot);
      return spot;
    };
    const ends = lines.map(
      ({ route, named }) =>
        [named[0] ?? spotOf(route[0]), named[1] ?? spotOf(route[route.length - 1])] as const,
    );
    this.endSpots = [...spotAt.values()];
    this.meetings = new Meetings(spots, sites.length, ends);
    this.spotsNear = pointFinder(surface, spots);
    this.index = new RouteIndex(
      surface,
      lines.map(({ route }) => route),
    );
    this.tolerance = drawing.tolerance + ROUNDING;
    this.cuts = lines.map(() => []);
  }

  network(): DrawnNetwork {
    this.joinCloseEnds();
    this.cutWherePassed();
    if (this.drawing.looseEndsReach) this.joinLooseEnds();
    return this.numbered(this.drawing.lines.map((_, line) => this.piecesOf(line)));
  }

  private closeReach(spot: number): number {
    const { meetings, index, tolerance } = this;
    if (meetings.hasSite(spot) && !this.drawing.earlierJunctions.has(spot)) return tolerance;
    return meetings
      .linesAt(spot)
      .reduce(
        (reach, line) => Math.min(reach, REACH_OF_SHORT_LINE * index.lengthOf(line) + ROUNDING),
        tolerance,
      );
  }

  /** Each end goes to its nearest site, and then ends to each other, the closest first. */
  private joinCloseEnds(): void {
    const { meetings } = this;
    const siteCount = this.drawing.sites.length;
    const reaches = meetings.spots.map((_, spot) => this.closeReach(spot));
    const pairs: (Neighbour & { spot: number })[] = [];
    for (const spot of this.endSpots) {
      const near = this.spotsNear(meetings.spots[spot], reaches[spot]);
      const site = near.find((other) => other.index < siteCount);
      if (site) meetings.join(site.index, spot);
      for (const other of near) {
        if (other.index > spot && other.gap <= reaches[other.index]) pairs.push({ ...other, spot });
      }
    }
    for (const pair of pairs.sort((a, b) => a.gap - b.gap)) meetings.join(pair.spot, pair.index);
  }

  /** A site cuts the lines that pass it, and so does the end of a spur. */
  private cutWherePassed(): void {
    const { meetings, drawing } = this;
    const spots = [
      ...drawing.sites.keys(),
      ...this.endSpots.filter((spot) => !meetings.hasSite(spot)),
    ];
    for (const spot of spots) {
      for (const pass of this.index.passes(meetings.spots[spot], this.closeReach(spot))) {
        if (!drawing.lines[pass.route].isWhole && !this.settledAtEnd(spot, pass)) {
          this.cuts[pass.route].push({ along: pass.along, point: pass.point, node: spot });
        }
      }
    }
    for (const cuts of this.cuts) {
      cuts.sort((a, b) => a.along - b.along);
      // Spurs that leave a trunk to either side share a junction.
      cuts.slice(1).forEach((cut, before) => {
        if (cut.along - cuts[before].along <= this.tolerance) {
          meetings.join(cut.node, cuts[before].node);
        }
      });
    }
  }

  /** Close to a line's end, a cut would only leave a stub. */
  private settledAtEnd(spot: number, { route: line, along }: Pass): boolean {
    const { meetings, index, tolerance } = this;
    const fromEnd = index.lengthOf(line) - along;
    if (Math.min(along, fromEnd) > this.longestStub(spot)) return false;
    const end = meetings.ends[line][along <= fromEnd ? 0 : 1];
    const isLoose = [spot, end].some((each) => meetings.linesAt(each).length <= 1);
    const isBridged = meetings
      .linesBetween(spot, end)
      .some((other) => REACH_OF_SHORT_LINE * index.lengthOf(other) <= tolerance);
    if (!isLoose || isBridged || meetings.join(spot, end)) return true;
    // Both are sites. One that has no other line is served on the way to the other.
    return meetings.linesAt(spot).length > 0 || Math.min(along, fromEnd) <= ROUNDING;
  }

  /** Two lines that enter a site together may be drawn so that one stops a little short, on the other. */
  private longestStub(spot: number): number {
    const { meetings, tolerance } = this;
    const isLoneEnd = !meetings.hasSite(spot) && meetings.linesAt(spot).length === 1;
    if (!isLoneEnd || !this.drawing.looseEndsReach) return tolerance;
    return Math.max(tolerance, Math.min(STUB_TOLERANCES * tolerance, this.reachesOf(spot).toSite));
  }

  private joinLooseEnds(): void {
    const { meetings, drawing } = this;
    const onTrunks = new Set(this.cuts.flat().map(({ node }) => meetings.of(node)));
    const loose = this.endSpots
      .filter((spot) => !meetings.hasSite(spot) && !onTrunks.has(meetings.of(spot)))
      .map((spot) => ({ spot, place: meetings.spots[spot], ...this.reachesOf(spot) }));
    const sitesNear = pointFinder(drawing.surface, drawing.sites);
    for (const { spot, place, toSite } of loose) {
      const [site] = sitesNear(place, toSite);
      if (site) meetings.join(site.index, spot);
    }
    for (const { spot, place, toJunction } of loose) {
      if (meetings.hasSite(spot)) continue;
      const other = this.spotsNear(place, toJunction).find(
        ({ index }) => !meetings.hasSite(index) && meetings.linesBetween(spot, index).length === 0,
      );
      if (other) meetings.join(other.index, spot);
    }
  }

  /** The shortest of the lines that end at a meeting has the say. */
  private reachesOf(spot: number): { toSite: number; toJunction: number } {
    const { meetings, drawing } = this;
    const { surface } = drawing;
    const lines = meetings.linesAt(spot);
    const town = surface.isGlobe ? REACH_OF_MET_ENDS_KM : Infinity;
    let [span, toCut] = [Infinity, Infinity];
    for (const line of lines) {
      const { route } = drawing.lines[line];
      span = Math.min(span, surface.distance(route[0], route[route.length - 1]));
      for (const { point } of this.cuts[line]) {
        toCut = Math.min(toCut, surface.distance(meetings.spots[spot], point));
      }
    }
    const most = lines.length > 1 ? town : Math.max(town, REACH_TO_SITE * toCut);
    return { toSite: Math.min(REACH_TO_SITE * span, most), toJunction: REACH_TO_JUNCTION * span };
  }

  private piecesOf(line: number): Piece[] {
    const { route } = this.drawing.lines[line];
    const joints = this.jointsOf(line);
    if (joints.length === 2) return [{ from: joints[0], to: joints[1], route, share: 1 }];
    const pieces = joints.slice(1).map((to, before) => {
      const from = joints[before];
      const share = (to.along - from.along) / this.index.lengthOf(line);
      return { from, to, share, route: routeBetween(route, this.index.marks[line], from, to) };
    });
    const [first, last] = [pieces[0], pieces[pieces.length - 1]];
    if (pieces.length < 3 || !this.isOnlyRingStart(first.from.node, last.to.node)) return pieces;
    const closing = {
      from: last.from,
      to: first.to,
      route: [...last.route, ...first.route.slice(1)],
      share: last.share + first.share,
    };
    return [...pieces.slice(1, -1), closing];
  }

  /** Where the pen happened to start a ring is no place in the network. */
  private isOnlyRingStart(start: number, end: number): boolean {
    const { meetings } = this;
    if (start !== end || meetings.hasSite(start) || meetings.linesAt(start).length > 2)
      return false;
    return !this.cuts.some((cuts) => cuts.some(({ node }) => meetings.of(node) === start));
  }

  /** A line that lingers near a place, or overshoots it, joins it once. */
  private jointsOf(line: number): Joint[] {
    const { meetings, drawing } = this;
    const { route } = drawing.lines[line];
    const [start, end] = meetings.ends[line].map((spot) => meetings.of(spot));
    const gapAt = ({ point, node }: Joint): number =>
      drawing.surface.distance(point, meetings.spots[node]);
    const isSame = (a: Joint, b: Joint): boolean =>
      a.node === b.node && b.along - a.along <= 2 * (this.tolerance + gapAt(a) + gapAt(b));
    const last = { along: this.index.lengthOf(line), point: route[route.length - 1], node: end };
    const joints = [{ along: 0, point: route[0], node: start }];
    for (const found of this.cuts[line]) {
      const cut = { ...found, node: meetings.of(found.node) };
      if (isSame(cut, last)) continue;
      const latest = joints.length - 1;
      if (!isSame(joints[latest], cut)) joints.push(cut);
      else if (latest > 0 && gapAt(cut) < gapAt(joints[latest])) joints[latest] = cut;
    }
    return [...joints, last];
  }

  private numbered(pieces: readonly (readonly Piece[])[]): DrawnNetwork {
    const { meetings } = this;
    const siteCount = this.drawing.sites.length;
    const nodes = pieces.flat().flatMap(({ from, to }) => [from.node, to.node]);
    const used = [...new Set(nodes)].filter((node) => node >= siteCount).sort((a, b) => a - b);
    const numbers = new Map(used.map((node, at) => [node, siteCount + at]));
    const renumbered = (joint: Joint): Joint => ({
      ...joint,
      node: numbers.get(joint.node) ?? joint.node,
    });
    return {
      junctions: used.map((node) => ({
        position: meetings.spots[node],
        line: meetings.linesAt(node)[0],
      })),
      pieces: pieces.map((own) =>
        own.map((piece) => ({ ...piece, from: renumbered(piece.from), to: renumbered(piece.to) })),
      ),
    };
  }
}
