/** A place on a drawing, where y points down. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boxAround(points: Iterable<Point>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return left > right ? { left: 0, top: 0, right: 0, bottom: 0 } : { left, top, right, bottom };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The seeds of a sunflower: any number of points about `spacing` apart, the first at `centre`. */
export function spiralPoint(centre: Point, index: number, spacing: number): Point {
  const radius = spacing * Math.sqrt(index);
  const angle = index * GOLDEN_ANGLE;
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

/** Two decimals are finer than any screen or printer shows. */
export function rounded(coordinate: number): number {
  return Math.round(coordinate * 100) / 100;
}

/** SVG path data, which a canvas takes too. */
export function pathData(lines: readonly (readonly Point[])[], closed = false): string {
  const through = (line: readonly Point[]): string =>
    `M${line.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join("L")}${closed ? "Z" : ""}`;
  return lines
    .filter((line) => line.length > 0)
    .map(through)
    .join("");
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}
