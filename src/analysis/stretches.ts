import { arcsFrom, degreeOf } from "./arcs";
import { linkOf, type IndexedGraph } from "./indexed-graph";
import type { PathSearch } from "./path-search";

const SPUR = -1;

/**
 * A stretch is a run of links with no branch between them. Cuts through the same stretches are one
 * weakness seen in many places, which is how a ring's thousands of cuts become one entry in a list.
 */
export class Stretches {
  /** For each link, the first link of its stretch. */
  private readonly stretchOf: Int32Array;

  /** Spurs do not break up the ring that they hang from, where `ignoreSpurs` is set. */
  constructor(
    private readonly graph: IndexedGraph,
    ignoreSpurs: boolean,
  ) {
    this.stretchOf = Int32Array.from(graph.topology.links.keys());
    const degrees = Int32Array.from(graph.paths, (_, site) => degreeOf(graph, site));
    if (ignoreSpurs) this.peelSpurs(degrees);
    for (const [link, stretch] of this.stretchOf.entries()) {
      if (stretch !== link) continue;
      this.extend(2 * link, degrees);
      this.extend(2 * link + 1, degrees);
    }
  }

  /** The same for cuts through the same stretches. The search has just marked one side of the cut. */
  keyOf(parts: readonly number[], search: PathSearch): string {
    const { siteCount, firstGroup } = this.graph;
    const places = parts.map((part) => {
      if (part >= firstGroup) return part;
      return part < siteCount
        ? this.placeOfSite(part, search)
        : siteCount + this.stretchOf[part - siteCount];
    });
    return places.sort((a, b) => a - b).join();
  }

  /** A site with a single link to either side stands for that link. */
  private placeOfSite(site: number, search: PathSearch): number {
    const { graph } = this;
    const arcs = this.arcsAt(site).filter((arc) => search.outage.isOpen(arc));
    const near = arcs.filter((arc) => search.isOnSide(graph.head[arc]));
    const far = arcs.filter((arc) => !search.isOnSide(graph.head[arc]));
    const only = [near, far].find((side) => side.length === 1);
    return only ? linkOf(graph, 2 * this.stretchOf[only[0] >> 1]) : site;
  }

  private arcsAt(site: number): number[] {
    return [...arcsFrom(this.graph, site)].filter((arc) => this.stretchOf[arc >> 1] !== SPUR);
  }

  private peelSpurs(degrees: Int32Array): void {
    const tips = [...degrees.keys()].filter((site) => degrees[site] === 1);
    for (const tip of tips) {
      for (const arc of this.arcsAt(tip)) {
        this.stretchOf[arc >> 1] = SPUR;
        if (--degrees[this.graph.head[arc]] === 1) tips.push(this.graph.head[arc]);
      }
    }
  }

  /** Follows an arc onward until the way branches, or comes full circle. */
  private extend(start: number, degrees: Int32Array): void {
    const { head } = this.graph;
    for (let arc = start; degrees[head[arc]] === 2;) {
      const [one, other] = this.arcsAt(head[arc]);
      arc = one === (arc ^ 1) ? other : one;
      if (arc === start) return;
      this.stretchOf[arc >> 1] = start >> 1;
    }
  }
}
