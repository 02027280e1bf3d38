import type { Network, Position, Link } from "../../network/model";
import { siteIndices } from "../../network/site-indices";
import type { Line } from "./layer";

export type Distance = (a: Position, b: Position) => number;

export const keyOf = ({ x, y }: Position): string => `${x} ${y}`;

export const endsOf = (line: Line): [Position, Position] => [line[0], line[line.length - 1]];

const acrossSeam = (a: Position, b: Position): boolean =>
  Math.abs(a.x) === 180 && b.x === -a.x && a.y === b.y;

export const samePlace = (a: Position, b: Position): boolean =>
  (a.x === b.x && a.y === b.y) || acrossSeam(a, b);

/** Joins each part of a multi-line to the one before it, where the two meet, whichever way they run. */
export function chained(parts: readonly Line[]): Line[] {
  const chains: Position[][] = [];
  let turned = false;
  for (const part of parts) {
    const chain = chains.at(-1);
    const touches = (end: Position): boolean => endsOf(part).some((other) => samePlace(end, other));
    // Only a chain's first part can be the wrong way round; later ones are turned to fit it.
    if (chain && !turned && !touches(endsOf(chain)[1]) && touches(chain[0])) chain.reverse();
    turned = chain !== undefined && touches(endsOf(chain)[1]);
    if (chain && turned) extend(chain, part);
    else chains.push([...part]);
  }
  return chains;
}

function extend(chain: Position[], part: Line): void {
  const [, last] = endsOf(chain);
  const [first, ...rest] = samePlace(last, part[0]) ? part : part.toReversed();
  // The points at which a line was cut at the antimeridian are not bends of its route.
  if (acrossSeam(last, first)) chain.pop();
  for (const point of rest) chain.push(point);
}

/** GeoJSON asks for this, lest a map draw the line the long way round the world. */
export function cutAtAntimeridian(line: Line): Line[] {
  let part = [line[0]];
  const parts = [part];
  for (const to of line.slice(1)) {
    const from = part[part.length - 1];
    if (Math.abs(to.x - from.x) <= 180) part.push(to);
    else if (Math.abs(to.x) === 180) part.push({ ...to, x: -to.x });
    else {
      const seam = 180 * Math.sign(from.x);
      const y = from.y + ((to.y - from.y) * (seam - from.x)) / (to.x + 2 * seam - from.x);
      if (from.x !== seam) part.push({ x: seam, y });
      parts.push((part = [{ x: -seam, y }, to]));
    }
  }
  return parts.filter(({ length }) => length > 1);
}

/** A link's route, else the line from its source to its target, else nothing. */
export function drawnLine({ route, source, target }: Link, { sites }: Network): Line | undefined {
  if (route) return route;
  const indices = siteIndices(sites);
  const ends = [source, target].flatMap((id) => sites[indices.get(id) ?? -1]?.position ?? []);
  return ends.length === 2 ? ends : undefined;
}
