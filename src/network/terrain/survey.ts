/** What a line passes over, from end to end. */
import type { Position, Zone } from "../model";
import { wrapped, type Areas } from "./areas";
import { stepsOf, type Step } from "./course";
import { multiplierOf } from "./rules";
import { LAKE } from "./world";

/** What to look for. Whatever is left out is not found. */
export interface Ground {
  readonly isOnGlobe: boolean;
  readonly world?: Areas<number>;
  /** The countries that are not abroad. */
  readonly homes?: ReadonlySet<number>;
  readonly zones?: Areas<Zone>;
}

export interface Cover {
  isWater: boolean;
  isAbroad: boolean;
  /** The dearest of those that lie here. */
  zone: Zone | undefined;
}

export interface Leg extends Cover {
  length: number;
}

/** In km. The coasts are coarse, so less water than this, or less of another country, is ignored. */
export const SHORTEST_STRETCH = 5;

/** Two crossings that are closer than this share of a step are one, but for rounding. */
const SLIVER = 1e-9;

function coverAt({ world, homes, zones }: Ground, at: Position): Cover {
  const areas = world?.at(at);
  const countries = areas?.filter((area) => area !== LAKE) ?? [];
  const dearer = (a: Zone | undefined, b: Zone): Zone =>
    a && multiplierOf(a.factor) >= multiplierOf(b.factor) ? a : b;
  return {
    isWater: areas !== undefined && (areas.length === 0 || areas.includes(LAKE)),
    isAbroad: !!homes && countries.length > 0 && !countries.some((country) => homes.has(country)),
    zone: zones?.at(at).reduce(dearer, undefined),
  };
}

function pointOn({ from, to }: Step, share: number, isOnGlobe: boolean): Position {
  const dx = isOnGlobe ? wrapped(to.x - from.x) : to.x - from.x;
  return { x: from.x + share * dx, y: from.y + share * (to.y - from.y) };
}

/**
 * The line is cut wherever it meets an edge, and each piece is judged at its middle. Counting the
 * crossings would be quicker, but goes wrong at corners and along edges.
 */
function* piecesOf(ground: Ground, line: readonly Position[]): Generator<Leg> {
  let cover: Cover | undefined;
  for (const step of stepsOf(line, ground.isOnGlobe)) {
    if (step.length === 0) continue;
    const cuts: number[] = [];
    ground.world?.addCrossings(step.from, step.to, cuts);
    ground.zones?.addCrossings(step.from, step.to, cuts);
    const isCut = cuts.length > 0;
    cuts.sort((a, b) => a - b).push(1);
    let start = 0;
    for (const end of cuts) {
      if (end - start < SLIVER) continue;
      if (isCut || !cover)
        cover = coverAt(ground, pointOn(step, (start + end) / 2, ground.isOnGlobe));
      const { isWater, isAbroad, zone } = cover;
      yield { isWater, isAbroad, zone, length: (end - start) * step.length };
      start = end;
    }
  }
  if (!cover) yield { ...coverAt(ground, line[0]), length: 0 };
}

function ignoreShortStretches(legs: readonly Leg[], kind: "isWater" | "isAbroad"): void {
  for (let first = 0; first < legs.length; first++) {
    let [end, length] = [first, 0];
    while (end < legs.length && legs[end][kind]) length += legs[end++].length;
    if (length < SHORTEST_STRETCH) for (let at = first; at < end; at++) legs[at][kind] = false;
    first = end;
  }
}

/** The legs of a line in order. They end early at one that surely counts and that `isBarrier` accepts. */
export function survey(
  ground: Ground,
  line: readonly Position[],
  isBarrier?: (leg: Leg) => boolean,
): Leg[] {
  const legs: Leg[] = [];
  for (const piece of piecesOf(ground, line)) {
    const last = legs.at(-1);
    const goesOn =
      last?.isWater === piece.isWater &&
      last.isAbroad === piece.isAbroad &&
      last.zone === piece.zone;
    if (goesOn) last.length += piece.length;
    else legs.push(piece);
    const leg = goesOn ? last : piece;
    if (leg.length >= SHORTEST_STRETCH && isBarrier?.(leg)) break;
  }
  ignoreShortStretches(legs, "isWater");
  ignoreShortStretches(legs, "isAbroad");
  return legs;
}
