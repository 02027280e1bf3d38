/** The ground under a link, by what it does to the link's price. */
import type { CostRule, Link, Network, Position, Zone } from "../model";
import { endIndices } from "../site-indices";
import { Areas } from "./areas";
import {
  hasForbiddenGround,
  hasTerrain,
  isOnGlobe,
  multiplierOf,
  usesAtlas,
  type Priceable,
} from "./rules";
import { survey, type Cover, type Ground, type Leg } from "./survey";
import { countriesWith, worldAreas } from "./world";

/** What sets the price of a km. */
export type Cause = "land" | "water" | "abroad" | Zone;

export interface Part {
  readonly cause: Cause;
  /** Of the line's length. */
  readonly share: number;
  readonly factor: number;
}

export interface Crossing {
  /** Forbidden ground is priced as what else lies there, for a link that is built all the same. */
  readonly parts: readonly Part[];
  /** The parts' factors, weighted by their shares. Never below 1, and exactly 1 on plain land. */
  readonly factor: number;
  readonly crossesWater: boolean;
  readonly barrier: Cause | null;
}

type Line = readonly Position[];

/** Its route, or else the line between its sites. Null where a site has no position. */
export function lineOf({ sites }: Network, link: Link): Line | null {
  if (link.route && link.route.length > 1) return link.route;
  const [from, to] = endIndices(sites, link)?.map((site) => sites[site].position) ?? [];
  return from && to ? [from, to] : null;
}

const indexedZones = new WeakMap<readonly Zone[], { isOnGlobe: boolean; areas?: Areas<Zone> }>();

export function zoneAreas(plan: Priceable): Areas<Zone> | undefined {
  const { zones = [] } = plan.costs;
  const known = indexedZones.get(zones);
  if (known?.isOnGlobe === isOnGlobe(plan)) return known.areas;
  const all = zones.flatMap((zone) =>
    zone.areas.map((rings) => ({ meaning: zone, rings: () => rings })),
  );
  const areas = all.length > 0 ? new Areas(all, isOnGlobe(plan)) : undefined;
  indexedZones.set(zones, { isOnGlobe: isOnGlobe(plan), areas });
  return areas;
}

function groundOf(plan: Priceable): Ground {
  const { network, costs } = plan;
  const needsWorld = isOnGlobe(plan) && usesAtlas(costs);
  const needsHomes = needsWorld && multiplierOf(costs.abroadFactor) > 1;
  return {
    isOnGlobe: isOnGlobe(plan),
    world: needsWorld ? worldAreas() : undefined,
    homes: needsHomes ? countriesWith(network.sites) : undefined,
    zones: zoneAreas(plan),
  };
}

function barrierIn({ isWater, isAbroad, zone }: Cover, costs: CostRule): Cause | null {
  if (zone?.factor === "forbidden") return zone;
  if (isWater && costs.waterFactor === "forbidden") return "water";
  return isAbroad && costs.abroadFactor === "forbidden" ? "abroad" : null;
}

/** The highest factor that applies, of those that are numbers. */
function dearestIn({ isWater, isAbroad, zone }: Cover, costs: CostRule): Omit<Part, "share"> {
  let dearest: Omit<Part, "share"> = { cause: isWater ? "water" : "land", factor: 1 };
  const offer = (cause: Cause, factor: CostRule["waterFactor"]): void => {
    if (typeof factor === "number" && factor > dearest.factor) dearest = { cause, factor };
  };
  if (isWater) offer("water", costs.waterFactor);
  if (isAbroad) offer("abroad", costs.abroadFactor);
  if (zone) offer(zone, zone.factor);
  return dearest;
}

function summed(legs: readonly Leg[], costs: CostRule): Crossing {
  const length = legs.reduce((sum, leg) => sum + leg.length, 0);
  const parts = new Map<Cause, Part>();
  let [extra, barrier] = [0, null as Cause | null];
  for (const leg of legs) {
    const { cause, factor } = dearestIn(leg, costs);
    const share = length > 0 ? leg.length / length : 1;
    parts.set(cause, { cause, factor, share: share + (parts.get(cause)?.share ?? 0) });
    extra += (factor - 1) * share;
    barrier ??= barrierIn(leg, costs);
  }
  const crossesWater = legs.some(({ isWater }) => isWater);
  return { parts: [...parts.values()], factor: 1 + extra, crossesWater, barrier };
}

export interface Terrain {
  readonly crossing: (line: Line) => Crossing;
  /** Null where the line touches forbidden ground, which is often known well before its end. */
  readonly openCrossing: (line: Line) => Crossing | null;
}

/** Null for a plan whose prices do not depend on the ground. Such a plan never opens the atlas. */
export function terrainOf(plan: Priceable): Terrain | null {
  const { costs } = plan;
  if (!hasTerrain(costs)) return null;
  const ground = groundOf(plan);
  const isBarrier = (leg: Leg): boolean => barrierIn(leg, costs) !== null;
  return {
    crossing: (line) => summed(survey(ground, line), costs),
    openCrossing(line) {
      const crossing = summed(survey(ground, line, isBarrier), costs);
      return crossing.barrier ? null : crossing;
    },
  };
}

/** Finds the forbidden ground that a link touches, whatever its status. */
export function barrierFinder(plan: Priceable): (link: Link) => Cause | null {
  const terrain = hasForbiddenGround(plan.costs) ? terrainOf(plan) : null;
  return (link) => {
    const line = terrain && lineOf(plan.network, link);
    return line ? terrain.crossing(line).barrier : null;
  };
}

/** As `barrierFinder`, for candidates only: required and existing links are the planner's word. */
export function rulingOut(plan: Priceable): (link: Link) => Cause | null {
  const barrierOf = barrierFinder(plan);
  return (link) => ((link.status ?? "candidate") === "candidate" ? barrierOf(link) : null);
}
