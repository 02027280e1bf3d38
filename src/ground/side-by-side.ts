/** The stretches of a route along which others keep close to it. */
import type { Position } from "../network/model";
import type { RouteIndex } from "./route-index";
import type { Surface } from "./surface";

/** From and to, along a route. */
export type Span = readonly [number, number];

/** The cosine of 40°. Steps that part faster are crossing, not running together. */
const LEAST_ALIGNMENT = 0.77;
/** A run goes on past a break this long, such as a bend or two sides of a roundabout. */
const LONGEST_BREAK_KM = 0.2;

/** By the other route. `spend` is told how many steps were compared. */
export function spansBeside(
  index: RouteIndex,
  route: number,
  within: number,
  spend: (steps: number) => void,
): Map<number, Span[]> {
  const marks = index.marks[route];
  const found = new Map<number, Span[]>();
  for (let at = 0; at + 1 < marks.length; at++) {
    const own = index.endsOf({ route, at });
    const near = index.stepsNear([...own, within]);
    spend(near.length);
    for (const step of near) {
      const shares =
        step.route !== route && sharesBeside(index.surface, own, index.endsOf(step), within);
      if (!shares) continue;
      const [from, to] = shares.map((share) => marks[at] + share * (marks[at + 1] - marks[at]));
      if (!found.get(step.route)?.push([from, to])) found.set(step.route, [[from, to]]);
    }
  }
  const longestBreak = Math.max(LONGEST_BREAK_KM, 2 * within);
  return new Map([...found].map(([other, spans]) => [other, united(spans, longestBreak)]));
}

/** The part of one step, in shares of it, that is abreast of another and close to it. */
function sharesBeside(
  surface: Surface,
  [a, b]: readonly [Position, Position],
  [c, d]: readonly [Position, Position],
  within: number,
): Span | undefined {
  const [perX, perY] = surface.scaleAt((a.y + b.y) / 2);
  const vector = (from: Position, to: Position): Position => ({
    x: perX * surface.eastward(from.x, to.x),
    y: perY * (to.y - from.y),
  });
  const [own, other, offset] = [vector(a, b), vector(c, d), vector(c, a)];
  const length = Math.hypot(other.x, other.y);
  const along = ({ x, y }: Position): number => (x * other.x + y * other.y) / length;
  const across = ({ x, y }: Position): number => (x * other.y - y * other.x) / length;
  if (!(Math.abs(along(own)) > LEAST_ALIGNMENT * Math.hypot(own.x, own.y))) return undefined;
  const abreast = sharesInRange(along(offset), along(own), [0, length]);
  const close = sharesInRange(across(offset), across(own), [-within, within]);
  const [from, to] = [Math.max(0, abreast[0], close[0]), Math.min(1, abreast[1], close[1])];
  return from < to ? [from, to] : undefined;
}

/** Where `start + share * slope` is in the range. */
function sharesInRange(start: number, slope: number, [low, high]: Span): Span {
  if (slope === 0) return start >= low && start <= high ? [0, 1] : [1, 0];
  const [one, other] = [(low - start) / slope, (high - start) / slope];
  return [Math.min(one, other), Math.max(one, other)];
}

function united(spans: readonly Span[], longestBreak = 0): Span[] {
  const runs: [number, number][] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    if (last && from - last[1] <= longestBreak) last[1] = Math.max(last[1], to);
    else runs.push([from, to]);
  }
  return runs;
}
