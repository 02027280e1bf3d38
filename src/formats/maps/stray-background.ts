import type { Background, Network, Position } from "../../network/model";

/** Of a small network, the surroundings still count as near. */
const LEAST_REACH_DEGREES = 0.5;

/** A layer that is nowhere near the sites would be accepted and never seen. */
export function strayBackgroundWarning(
  { points, lines, areas }: Background,
  { sites, coordinates }: Network,
): string | undefined {
  const placed = sites.flatMap(({ position }) => position ?? []);
  if (placed.length === 0) return undefined;
  const drawn = [points, ...lines, ...areas.flat()].flat();
  const [network, layer] = [rangesOf(placed), rangesOf(drawn)];
  const least = coordinates === "geographic" ? LEAST_REACH_DEGREES : 0;
  const reach = Math.max(least, ...network.map(([low, high]) => high - low));
  const isNear = (ranges: readonly Range[]): boolean =>
    ranges.every(
      ([low, high], axis) => low - reach <= network[axis][1] && high + reach >= network[axis][0],
    );
  if (isNear(layer)) return undefined;
  const cause = isNear(layer.toReversed())
    ? "Its two coordinates look the wrong way round: longitude, or x, comes first."
    : "Is it the right file, in the right coordinates?";
  return `This layer lies far from the network. ${cause}`;
}

type Range = readonly [low: number, high: number];

const rangesOf = (points: readonly Position[]): Range[] =>
  (["x", "y"] as const).map((axis) => [
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity),
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity),
  ]);
