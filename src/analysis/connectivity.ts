/** The two textbook figures of a graph. Per-site paths and risk groups play no part in them. */
import type { Connectivity, Link, Network } from "../network/model";
import { endIndices } from "../network/site-indices";
import { arcsFrom, degreeOf } from "./arcs";
import { FRAIL_END, NO_END, PathSearch } from "./path-search";
import { shuffled } from "./shuffle";
import { wiringOf } from "./wiring";

export interface ConnectivityFigures {
  /** The fewest sites whose loss splits the rest, and n - 1 at most. Parallel links add nothing. */
  readonly nodeConnectivity: number;
  readonly edgeConnectivity: number;
}

type Linked = Pick<Network, "sites" | "links">;

/** Of the links that are not forbidden. */
export function connectivityOf({ sites, links }: Linked): ConnectivityFigures {
  if (sites.length < 2) return { nodeConnectivity: 0, edgeConnectivity: 0 };
  const present = links.filter((link) => link.status !== "forbidden");
  const edgeConnectivity = smallestCut({ sites, links: present }, "edge", Infinity);
  const simple = { sites, links: withoutParallels({ sites, links: present }) };
  return { nodeConnectivity: smallestCut(simple, "node", edgeConnectivity), edgeConnectivity };
}

function withoutParallels({ sites, links }: Linked): Link[] {
  const byPair = new Map<number, Link>();
  for (const link of links) {
    const ends = endIndices(sites, link);
    if (ends) byPair.set(ends[0] * sites.length + ends[1], link);
  }
  return [...byPair.values()];
}

/** Even's test, as in separation.ts, with a bound that falls as smaller cuts turn up. */
function smallestCut({ sites, links }: Linked, connectivity: Connectivity, atMost: number): number {
  const wiring = wiringOf({ sites, links, requirement: { k: 1, connectivity } });
  const search = new PathSearch(wiring);
  const all = shuffled(sites.keys());
  const [leanest] = all.toSorted((a, b) => degreeOf(wiring, a) - degreeOf(wiring, b));
  // The first sites are tested pair by pair, which is quickest if they lie close together.
  const around = Array.from(arcsFrom(wiring, leanest), (arc) => wiring.head[arc]);
  const order = [...new Set([leanest, ...around, ...all])];
  let bound = Math.min(atMost, around.length);
  if (wiring.sitesFail) bound = smallestAmongFirst(search, order, bound);

  const tested = wiring.sitesFail ? bound : 1;
  order.forEach((site, place) => {
    if (place >= tested) bound = search.countPaths(site, bound);
    search.ends[site] = FRAIL_END;
  });
  return bound;
}

/**
 * Tests the first `bound` sites pair by pair. Neighbours cannot be parted, and a path to a site's
 * neighbour is as good as a path to the site: both save most of the work in a dense graph.
 */
function smallestAmongFirst(search: PathSearch, order: readonly number[], atMost: number): number {
  const { wiring, ends } = search;
  let bound = atMost;
  for (let place = 1; place < bound; place++) {
    for (const arc of arcsFrom(wiring, order[place])) ends[wiring.head[arc]] = FRAIL_END;
    for (const source of order.slice(0, place)) {
      if (ends[source] === NO_END) bound = search.countPaths(source, bound);
    }
    ends.fill(NO_END);
  }
  return bound;
}
