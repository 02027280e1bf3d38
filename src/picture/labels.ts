/** Puts names beside their marks so that none covers another name or mark. */
import { overlap, type Box, type Point } from "./geometry";

export interface LabelRequest {
  readonly id: string;
  /** The centre and the radius of the mark. */
  readonly at: Point;
  readonly radius: number;
  readonly width: number;
  readonly height: number;
  /** It goes in past any limit on their number, and at need over the marks of those that do not insist. */
  readonly insists?: boolean;
}

/** Where a label may go, as steps right and down from its mark, in order of preference. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;
const GAP = 2.5;
const CELL = 48;
const LINE_SAMPLING = 5;
/** Past this, lines are everywhere and there is no use in avoiding them. */
const MOST_LINE_SAMPLES = 100_000;

/**
 * The box of each label that finds room, up to `most`. Earlier requests choose first, and each takes
 * the side where it covers least of `lines`.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  bounds?: Box,
  lines: readonly (readonly Point[])[] = [],
  most = Infinity,
): Map<string, Box> {
  const taken = new BoxIndex();
  const lesserMarks = new BoxIndex();
  for (const { at, radius, insists } of requests)
    (insists ? taken : lesserMarks).add(squareAround(at, radius));
  const inked = new BoxIndex();
  for (const point of samplesAlong(lines)) inked.add(squareAround(point, 1));

  const placed = new Map<string, Box>();
  for (const request of requests) {
    if (placed.size >= most && !request.insists) continue;
    const [best] = SIDES.map(([right, down]) => boxBeside(request, right, down))
      .filter((box) => (!bounds || contains(bounds, box)) && taken.hits(box) === 0)
      .map((box) => ({ box, marks: lesserMarks.hits(box), covered: inked.hits(box) }))
      .filter(({ marks }) => marks === 0 || request.insists)
      .sort((a, b) => a.marks - b.marks || a.covered - b.covered);
    if (!best) continue;
    taken.add(best.box);
    placed.set(request.id, best.box);
  }
  return placed;
}

/** A generous guess for a sans-serif face, since text cannot be measured without a page. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlI.,:;'|!() ]/.test(character)) ems += 0.3;
    else if (/[frt-]/.test(character)) ems += 0.38;
    else if (/[mwMW@%]/.test(character)) ems += 0.9;
    else if (/\p{Lu}/u.test(character)) ems += 0.72;
    else ems += character >= "\u2e80" ? 1.05 : 0.58;
  }
  return ems * fontSize;
}

/** The text, or as much of it as fits with an ellipsis. */
export function shortened(text: string, fontSize: number, width: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, fontSize) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

function boxBeside({ at, radius, width, height }: LabelRequest, right: number, down: number): Box {
  const reach = radius + (right !== 0 && down !== 0 ? GAP / 5 : GAP);
  const left = at.x + right * reach + ((right - 1) * width) / 2;
  const top = at.y + down * reach + ((down - 1) * height) / 2;
  return { left, top, right: left + width, bottom: top + height };
}

export function squareAround({ x, y }: Point, radius: number): Box {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

export function contains(outer: Box, { left, top, right, bottom }: Box): boolean {
  return left >= outer.left && top >= outer.top && right <= outer.right && bottom <= outer.bottom;
}

export function samplesAlong(lines: readonly (readonly Point[])[]): Point[] {
  const samples: Point[] = [];
  for (const line of lines) {
    for (let index = 1; index < line.length; index++) {
      const [from, to] = [line[index - 1], line[index]];
      const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / LINE_SAMPLING);
      if (samples.length + steps > MOST_LINE_SAMPLES) return [];
      for (let step = 0; step < steps; step++) {
        const share = step / steps;
        samples.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
      }
    }
  }
  return samples;
}

/** Boxes filed under the grid cells that they touch. */
export class BoxIndex {
  private readonly cells = new Map<string, Box[]>();

  add(box: Box): void {
    for (const key of cellsUnder(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  hits(box: Box): number {
    let count = 0;
    for (const key of cellsUnder(box)) {
      for (const other of this.cells.get(key) ?? []) if (overlap(box, other)) count++;
    }
    return count;
  }
}

function cellsUnder({ left, top, right, bottom }: Box): string[] {
  const keys: string[] = [];
  for (let column = Math.floor(left / CELL); column <= right / CELL; column++) {
    for (let row = Math.floor(top / CELL); row <= bottom / CELL; row++) {
      keys.push(`${column},${row}`);
    }
  }
  return keys;
}
