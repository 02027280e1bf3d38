/** The lines of all the corridor layers as one list, each with its price. */
import type { CorridorLayer, Corridors, Position, Rates } from "../network/model";

export interface CorridorLine {
  /** Its place among the lines of all layers, forbidden ones too. */
  readonly number: number;
  readonly points: readonly number[];
  /** Undefined where the cost rule's rate applies. */
  readonly rate: Rates["prices"][number]["rate"] | undefined;
}

export function corridorLines({ layers, rates }: Corridors): CorridorLine[] {
  const prices = new Map(rates?.prices.map(({ value, rate }) => [value, rate]));
  let number = 0;
  return layers.flatMap(({ lines, attributes }) => {
    const attribute = attributes.find(({ name }) => name === rates?.attribute);
    return lines.map((points, line) => ({
      number: number++,
      points,
      rate: attribute && prices.get(attribute.values[attribute.ofLine[line]]),
    }));
  });
}

export const positionsOf = (points: readonly number[]): Position[] =>
  Array.from({ length: points.length / 2 }, (_, at) => ({
    x: points[2 * at],
    y: points[2 * at + 1],
  }));

/** For each attribute, how many lines have each of its values. The commonest comes first. */
export function attributeValues(
  layers: readonly CorridorLayer[],
): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const { name, values, ofLine } of layers.flatMap(({ attributes }) => attributes)) {
    const own = counts.get(name) ?? new Map<string, number>();
    for (const place of ofLine)
      if (place >= 0) own.set(values[place], (own.get(values[place]) ?? 0) + 1);
    counts.set(name, new Map([...own].sort(([, a], [, b]) => b - a)));
  }
  return counts;
}
