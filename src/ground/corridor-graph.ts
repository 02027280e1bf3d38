/** Corridors as a graph. Lines meet where they share a vertex, and each site stands at the nearest point of one. */
import { geodesicRuler } from "../network/geodesic";
import { InputError } from "../network/input-error";
import { junctionId } from "../network/junctions";
import { LIMITS } from "../network/limits";
import type { Corridors, Network, Position, Site } from "../network/model";
import { planeRuler } from "../network/ruler";
import { formatNumber } from "../text/words";
import { type CorridorLine, corridorLines } from "./corridor-lines";
import { LineIndex, type PointOnLine } from "./line-index";

export interface Piece {
  /** The same for as long as the layers and the sites are. */
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly route: readonly Position[];
  readonly length: number;
  readonly line: CorridorLine;
}

export interface Entry {
  readonly site: Site;
  /** From the site to where it joins. */
  readonly route: readonly [Position, Position];
  readonly length: number;
  readonly line: CorridorLine;
  /** The site itself, or a junction for one that is optional and so may do without its drop. */
  readonly node: string;
}

export interface CorridorGraph {
  readonly junctions: readonly Site[];
  readonly pieces: readonly Piece[];
  readonly entries: readonly Entry[];
  /** Where a line ends just short of one that it does not meet. */
  readonly nearMisses: readonly Position[];
}

/** In metres. A gap this small is more likely a slip than a wall. */
const NEAR_MISS = 2;
/** In metres. Nearer than this to a line or a vertex, a site is on it. */
const ON_THE_SPOT = 0.01;

interface Node {
  readonly position: Position;
  /** How many steps of lines end or bend here. */
  steps: number;
  id?: string;
}

/** A node on a line that is no vertex of it, or not the only one at that place. */
interface Stop {
  readonly along: number;
  readonly node: Node;
}

export const corridorGraph = (network: Network, corridors: Corridors): CorridorGraph =>
  new Builder(network, corridors).build();

class Builder {
  private readonly lines: CorridorLine[];
  private readonly vertices: Node[][];
  private readonly stops = new Map<number, Stop[]>();
  private readonly taken: Set<string>;
  private readonly junctions: Site[] = [];
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly network: Network,
    private readonly corridors: Corridors,
  ) {
    const nodes = new Map<string, Node>();
    this.taken = new Set(network.sites.map(({ id }) => id));
    this.lines = corridorLines(corridors).filter(({ rate }) => rate !== "forbidden");
    this.vertices = this.lines.map(({ points }) =>
      Array.from({ length: points.length / 2 }, (_, at) => {
        const position = { x: points[2 * at], y: points[2 * at + 1] };
        const key = `${position.x} ${position.y}`;
        const node = nodes.get(key) ?? { position, steps: 0 };
        if (node.steps === 0) nodes.set(key, node);
        node.steps += at === 0 || 2 * at + 2 === points.length ? 1 : 2;
        return node;
      }),
    );
  }

  build(): CorridorGraph {
    const { lines, network, junctions, pieces } = this;
    if (lines.length === 0) return { junctions, pieces, entries: [], nearMisses: [] };
    const index = new LineIndex(
      lines.map(({ points }) => points),
      network.coordinates,
    );
    const entries = network.sites.flatMap((site) =>
      site.position ? this.enter(site, site.position, index) : [],
    );
    const nearMisses = this.closeGaps(index);
    lines.forEach((_, line) => this.cutIntoPieces(line));
    if (pieces.length > LIMITS.corridorPieces + LIMITS.sites) {
      throw InputError.at(
        "corridors",
        `They meet in more pieces than the limit of ${formatNumber(LIMITS.corridorPieces)}. Cut the layer down to the area of the sites.`,
      );
    }
    return { junctions, pieces, entries, nearMisses };
  }

  private enter(site: Site, from: Position, index: LineIndex): Entry {
    const point = index.nearest(from);
    const isOptional = site.paths === 0 && !site.hub;
    let node = this.nodeAt(point);
    // Two sites at one point are two nodes, so that one can fail without the other.
    if (!isOptional && node.id !== undefined) node = this.stopAt(point);
    if (!isOptional) node.id = site.id;
    const route = [from, node.position] as const;
    const isOnTheLine = this.network.coordinates === "geographic" && point.distance < ON_THE_SPOT;
    return {
      site,
      route,
      length: isOnTheLine ? 0 : this.lengthOf(route),
      line: this.lines[point.line],
      node: this.idOf(node),
    };
  }

  /** Joins each dead end to the nearest other line within the tolerance, and gives the near misses that are left. */
  private closeGaps(index: LineIndex): Position[] {
    const { snap = 0 } = this.corridors;
    const reach = Math.max(snap, this.network.coordinates === "geographic" ? NEAR_MISS : 0);
    const nearMisses: Position[] = [];
    const joined = new Set<Node>();
    this.vertices.forEach((vertices, line) => {
      for (const [end, other] of [
        [vertices[0], vertices[vertices.length - 1]],
        [vertices[vertices.length - 1], vertices[0]],
      ]) {
        if (reach === 0 || end.steps > 1 || joined.has(end)) continue;
        const point = index
          .within(end.position, reach)
          .find((near) => near.line !== line && !this.vertices[near.line].includes(other));
        if (!point) continue;
        if (point.distance > snap || snap === 0) {
          nearMisses.push(end.position);
          continue;
        }
        const node = this.nodeAt(point);
        joined.add(node);
        this.addPiece(
          `${this.lines[line].number}.gap${Number(end !== vertices[0])}`,
          [end, node],
          line,
        );
      }
    });
    return nearMisses;
  }

  private nodeAt(point: PointOnLine): Node {
    const { line, along } = point;
    if (Number.isInteger(along)) return this.vertices[line][along];
    return this.stops.get(line)?.find((stop) => stop.along === along)?.node ?? this.stopAt(point);
  }

  private stopAt({ line, along, position }: PointOnLine): Node {
    const node = { position, steps: 2 };
    this.stops.set(line, [...(this.stops.get(line) ?? []), { along, node }]);
    return node;
  }

  private cutIntoPieces(line: number): void {
    const vertices = this.vertices[line];
    const stops = this.stops.get(line);
    const last = vertices.length - 1;
    // A stop at the line's last vertex goes before it, to stay on the line.
    const nodes = stops
      ? [
          ...vertices.map((node, along) => ({ node, along: along === last ? Infinity : along })),
          ...stops,
        ]
          .sort((a, b) => a.along - b.along)
          .map(({ node }) => node)
      : vertices;
    let [from, count] = [0, 0];
    for (let at = 1; at < nodes.length; at++) {
      const isBend = at < nodes.length - 1 && nodes[at].steps === 2 && nodes[at].id === undefined;
      if (isBend) continue;
      if (nodes[at] !== nodes[from])
        this.addPiece(`${this.lines[line].number}.${count++}`, nodes.slice(from, at + 1), line);
      from = at;
    }
  }

  private addPiece(name: string, nodes: readonly Node[], line: number): void {
    const route = nodes.map(({ position }) => position);
    const [source, target] = [this.idOf(nodes[0]), this.idOf(nodes[nodes.length - 1])];
    this.pieces.push({
      id: `piece:${name}`,
      source,
      target,
      route,
      length: this.lengthOf(route),
      line: this.lines[line],
    });
  }

  private idOf(node: Node): string {
    if (node.id !== undefined) return node.id;
    let id = junctionId(node.position);
    while (this.taken.has(id)) id += "'";
    this.taken.add(id);
    this.junctions.push({ id, position: node.position, paths: 0 });
    return (node.id = id);
  }

  private lengthOf(route: readonly Position[]): number {
    const ruler =
      this.network.coordinates === "geographic" ? geodesicRuler(route) : planeRuler(route);
    return route.reduce((sum, _, at) => (at > 0 ? sum + ruler(at - 1, at) : 0), 0);
  }
}
