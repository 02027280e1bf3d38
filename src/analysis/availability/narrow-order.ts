/**
 * An order of the sites that keeps the frontier narrow: few of the sites so far have links to later
 * ones. Only speed depends on it.
 */
import { type Arcs, arcsFrom } from "../arcs";
import { shuffled } from "../shuffle";

type Neighbours = readonly (readonly number[])[];

const MOST_TRIES = 200;
/** In arcs looked at. */
const ORDER_WORK = 3_000_000;
/** About how many times more states one more site on the frontier brings. */
const GROWTH = 2;

export function narrowOrder(arcs: Arcs): number[] {
  const all = Array.from({ length: arcs.first.length - 1 }, (_, site) => [
    ...new Set(arcsFrom(arcs, site).map((arc) => arcs.head[arc])),
  ]);
  const { core, branches } = peeled(all);
  const isCore = new Set(core);
  const neighbours = all.map((others) => others.filter((other) => isCore.has(other)));
  let best = { order: core, cost: Infinity };
  let work = 0;
  for (const start of shuffled(core).slice(0, MOST_TRIES)) {
    const tried = greedyOrder(neighbours, core, start);
    if (tried.cost <= best.cost) best = tried;
    if ((work += tried.work) > ORDER_WORK) break;
  }
  const order: number[] = [];
  const waiting = best.order.toReversed();
  for (let site = waiting.pop(); site !== undefined; site = waiting.pop()) {
    order.push(site);
    waiting.push(...branches[site]);
  }
  return order;
}

/** Takes off the trees. With a site's largest branch last, a tree widens the frontier by log n at most. */
function peeled(neighbours: Neighbours): { core: number[]; branches: number[][] } {
  const degrees = neighbours.map(({ length }) => length);
  const sizes = neighbours.map(() => 1);
  const branches = neighbours.map((): number[] => []);
  const gone = new Set<number>();
  const tips = [...degrees.keys()].filter((site) => degrees[site] === 1);
  for (const tip of tips) {
    const stem = neighbours[tip].find((other) => !gone.has(other));
    if (stem === undefined) continue;
    gone.add(tip);
    branches[stem].push(tip);
    sizes[stem] += sizes[tip];
    if (--degrees[stem] === 1) tips.push(stem);
  }
  for (const each of branches) each.sort((a, b) => sizes[b] - sizes[a]);
  return { core: [...degrees.keys()].filter((site) => !gone.has(site)), branches };
}

/** Next comes the site that widens the frontier least, then has most links back, then has waited longest. */
function greedyOrder(
  neighbours: Neighbours,
  sites: readonly number[],
  start: number,
): { order: number[]; cost: number; work: number } {
  const ahead = neighbours.map(({ length }) => length);
  const isTaken = new Uint8Array(neighbours.length);
  /** How many sites of the frontier wait for this one alone. */
  const frees = new Int32Array(neighbours.length);
  const widening = (site: number): number => Math.min(1, ahead[site]) - frees[site];
  const linksBack = (site: number): number => neighbours[site].length - ahead[site];
  const waiting = new Set([start]);
  const order: number[] = [];
  let [width, cost, work] = [0, 0, 0];
  while (order.length < sites.length) {
    let next = -1;
    for (const site of waiting.size > 0 ? waiting : sites.filter((each) => !isTaken[each])) {
      if (next < 0 || (widening(site) - widening(next) || linksBack(next) - linksBack(site)) < 0)
        next = site;
      work++;
    }
    width += widening(next);
    cost += GROWTH ** width;
    order.push(next);
    isTaken[next] = 1;
    waiting.delete(next);
    for (const other of neighbours[next]) {
      ahead[other]--;
      if (!isTaken[other]) waiting.add(other);
    }
    for (const site of [next, ...neighbours[next]]) {
      work++;
      if (!isTaken[site] || ahead[site] !== 1) continue;
      for (const last of neighbours[site]) if (!isTaken[last]) frees[last]++;
    }
  }
  return { order, cost, work };
}
