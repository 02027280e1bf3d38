/** Generated candidates. They are a rule over pairs of sites, and are never stored. */
import { formatNumber } from "../text/words";
import { InputError } from "./input-error";
import { siteRuler } from "./lengths";
import { LIMITS } from "./limits";
import type { Plan } from "./model";
import { nearestTest } from "./nearest";
import { costOfLength, costOverGround } from "./pricing";
import type { PricedLink } from "./result";
import { endIndices, siteIndices } from "./site-indices";
import { terrainOf } from "./terrain/crossing";

/** Sites are given by their places in the file, u < v. */
export interface GeneratedCandidates {
  /** Infinity where the rule offers no link, and NaN where it offers one that has no cost. */
  readonly cost: (u: number, v: number) => number;
  readonly link: (u: number, v: number) => PricedLink;
  /** Where the ground makes `cost` dear to work out: the cost over plain land, which is never more. */
  readonly floor?: (u: number, v: number) => number;
}

const escapeTildes = (id: string): string => id.replace(/[\\~]/g, "\\$&");

/** "A~B", the same in every solve, with more tildes at its end if a listed link has that id. */
function generatedId(source: string, target: string, taken: ReadonlySet<string>): string {
  let id = `${escapeTildes(source)}~${escapeTildes(target)}`;
  while (taken.has(id)) id += "~";
  return id;
}

function costOnPlainLand(plan: Plan): GeneratedCandidates["cost"] {
  const { network, candidates, costs } = plan;
  const { sites, links } = network;
  const { maxLength = Infinity } = candidates;
  const ruler = siteRuler(network, costs);
  const byRule = costOfLength(plan);
  const takenPairs = links
    .filter((link) => !candidates.allowParallel || link.status === "forbidden")
    .map((link) => endIndices(sites, link))
    .filter((ends) => ends !== null);
  const isTaken = takenPairs.length > 0 ? pairTest(sites.length, takenPairs) : null;
  const isNear = candidates.offer === "nearest" ? nearestTest(plan) : null;
  return (u, v) => {
    const length = ruler(u, v);
    if (length > maxLength) return Infinity;
    if (isNear !== null && !isNear(u, v, length)) return Infinity;
    if (isTaken !== null && isTaken(u, v)) return Infinity;
    return byRule(length);
  };
}

function costFunctions(plan: Plan): Pick<GeneratedCandidates, "cost" | "floor"> {
  const floor = costOnPlainLand(plan);
  const terrain = terrainOf(plan);
  if (!terrain) return { cost: floor };
  const { sites } = plan.network;
  const [ruler, overGround] = [siteRuler(plan.network, plan.costs), costOverGround(plan)];
  const cost = (u: number, v: number): number => {
    const [plain, from, to] = [floor(u, v), sites[u].position, sites[v].position];
    if (!Number.isFinite(plain) || !from || !to) return plain;
    const crossing = terrain.openCrossing([from, to]);
    return crossing ? overGround(ruler(u, v), crossing) : Infinity;
  };
  return { cost, floor };
}

function generate(plan: Plan): GeneratedCandidates {
  const { sites, links } = plan.network;
  const ruler = siteRuler(plan.network, plan.costs);
  const listedIds = new Set(links.map((link) => link.id));
  const { cost, floor } = costFunctions(plan);
  const link = (u: number, v: number): PricedLink => {
    const [source, target] = [sites[u].id, sites[v].id];
    const length = ruler(u, v);
    return {
      id: generatedId(source, target, listedIds),
      source,
      target,
      cost: cost(u, v),
      ...(!Number.isNaN(length) && { length }),
      status: "candidate",
      generated: true,
    };
  };
  return { cost, floor, link };
}

const known = new WeakMap<Plan, GeneratedCandidates>();

/** Null where only the listed links may be built. */
export function generatedCandidates(plan: Plan): GeneratedCandidates | null {
  if (plan.candidates.offer === "listed") return null;
  const candidates = known.get(plan) ?? generate(plan);
  known.set(plan, candidates);
  return candidates;
}

/** For what must see every candidate at once. There may be no more than could be listed. */
export function everyGenerated(plan: Plan): PricedLink[] {
  const generated = generatedCandidates(plan);
  const links: PricedLink[] = [];
  for (let v = 0; generated && v < plan.network.sites.length; v++) {
    for (let u = 0; u < v; u++) {
      const link = (generated.floor ?? generated.cost)(u, v) < Infinity && generated.link(u, v);
      if (link && link.cost < Infinity) links.push(link);
    }
    if (links.length <= LIMITS.links) continue;
    const message = `With corridors, path limits, a budget or unavoidable failures there can be ${formatNumber(LIMITS.links)} of them at most. Offer fewer, such as each site's nearest.`;
    throw InputError.at("candidates", message);
  }
  return links;
}
let lastAsked: { plan: Plan; siteId: string; links: readonly PricedLink[] } | undefined;

/** The generated candidates that end at one site, in the file order of their other ends. */
export function candidatesAt(plan: Plan, siteId: string): PricedLink[] {
  // A map asks again at every zoom, and over terrain the answer is dear.
  if (lastAsked?.plan !== plan || lastAsked.siteId !== siteId) {
    lastAsked = { plan, siteId, links: generateAt(plan, siteId) };
  }
  return [...lastAsked.links];
}

function generateAt(plan: Plan, siteId: string): PricedLink[] {
  const site = siteIndices(plan.network.sites).get(siteId);
  if (site === undefined) return [];
  const generated = generatedCandidates(plan);
  if (!generated) return [];
  return plan.network.sites.flatMap((_, other) => {
    const [u, v] = other < site ? [other, site] : [site, other];
    const isOffered = u !== v && Number.isFinite((generated.floor ?? generated.cost)(u, v));
    const link = isOffered && generated.link(u, v);
    return link && link.cost < Infinity ? [link] : [];
  });
}

/** Tells whether u < v is one of the pairs, by a binary search that allocates nothing. */
function pairTest(
  siteCount: number,
  pairs: readonly (readonly [number, number])[],
): (u: number, v: number) => boolean {
  const keys = Int32Array.from(pairs, ([u, v]) => u * siteCount + v).sort();
  const firstOf = new Int32Array(siteCount + 1);
  for (const [u] of pairs) firstOf[u + 1]++;
  for (let u = 0; u < siteCount; u++) firstOf[u + 1] += firstOf[u];
  return (u, v) => {
    const key = u * siteCount + v;
    let low = firstOf[u];
    let high = firstOf[u + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keys[middle] === key) return true;
      if (keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return false;
  };
}

/** The sites that an id such as "A~B" names, whether or not there are such sites. */
export function endsOfGeneratedId(id: string): [string, string] | undefined {
  const match = /^((?:[^\\~]|\\.)+)~((?:[^\\~]|\\.)+)~*$/s.exec(id);
  const plain = (escaped: string): string => escaped.replace(/\\(.)/gs, "$1");
  return match ? [plain(match[1]), plain(match[2])] : undefined;
}
