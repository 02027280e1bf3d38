import { sameValue } from "../collections";
import type { Position, Zone } from "../model";
import { namer } from "./fresh-names";

/** The next "Zone 3". It is forbidden until the planner gives it a price. */
export function newZone(zones: readonly Zone[], corners: readonly Position[]): Zone {
  const taken = zones.map(({ name }) => name);
  return {
    name: namer("Zone ", taken, zones.length + 1)(),
    factor: "forbidden",
    areas: [[corners]],
  };
}

/** One with the shape of an earlier zone takes its place, so a file added twice is there once. */
export function addZones(zones: readonly Zone[], added: readonly Zone[]): readonly Zone[] {
  const shapeOf = ({ areas }: Zone): string => JSON.stringify(areas);
  const shapes = new Set(added.map(shapeOf));
  const joined = [...zones.filter((zone) => !shapes.has(shapeOf(zone))), ...added];
  return sameValue(joined, zones) ? zones : joined;
}
