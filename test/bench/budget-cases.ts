/** Upgrades of real networks, with every pair a candidate and seeded weights. */
import { seededRandom } from "../../src/engine/random";
import type { Plan } from "../../src/network/model";
import type { PlanOptions } from "../../src/network/plan-options";

export const UPGRADE: PlanOptions = {
  listedAs: "existing",
  candidates: "complete",
  distance: "geodesic",
  cost: "distance",
  round: true,
};

/** Each draws one site's weight. Towns are spread evenly over three orders of magnitude. */
export const WEIGHTS = {
  equal: () => 1,
  even: (random: () => number) => 1 + Math.floor(100 * random()),
  towns: (random: () => number) => Math.round(1000 * 1000 ** random()),
};

export interface Weighing {
  /** So many of the sites with the most links are hubs. */
  readonly hubs: number;
  readonly weights: keyof typeof WEIGHTS;
  readonly seed: number;
}

export function weighed<Own extends Plan>(plan: Own, { hubs, weights, seed }: Weighing): Own {
  const { network } = plan;
  const ends = network.links.flatMap(({ source, target }) => [source, target]);
  const degree = (id: string) => ends.filter((end) => end === id).length;
  const busiest = network.sites.toSorted((a, b) => degree(b.id) - degree(a.id)).slice(0, hubs);
  const random = seededRandom(seed);
  const sites = network.sites.map((site) => ({
    ...site,
    weight: WEIGHTS[weights](random),
    ...(busiest.includes(site) && { hub: true }),
  }));
  return { ...plan, network: { ...network, sites } };
}
