/** The points of a layer as people leave them: pinned twice, or with an id that was never filled in. */
import { pointFinder } from "../../ground/box-index";
import type { Surface } from "../../ground/surface";
import { groupBy } from "../../network/collections";
import type { Position } from "../../network/model";
import { counted, listed, quoted } from "../../text/words";
import { folded } from "../assembly/site-finder";
import { AttributeCells } from "../graphs/attribute-cells";
import { Notes, type SiteRecord } from "../graphs/records";
import { asText } from "../syntax/json";
import { siteColumns } from "../tables/columns";
import { siteFieldOf } from "../tables/fields";

interface Pin {
  readonly record: SiteRecord;
  readonly id: string | undefined;
  readonly name: string | undefined;
}

export interface PinRules {
  readonly surface: Surface;
  readonly tolerance: number;
  /** Some line names its ends, so the ids may be what it goes by. */
  readonly areIdsUsed: boolean;
  /** Some line is joined by where it runs. */
  readonly isDrawing: boolean;
}

export function tidiedPins(
  records: readonly SiteRecord[],
  rules: PinRules,
  warnings: string[],
): SiteRecord[] {
  const cells = new AttributeCells(records, siteColumns, new Notes());
  const pins = records.map((record, at) => ({
    record,
    id: cells.text(cells.table.rows[at], "id") || record.fallbackId,
    name: record.name ?? (cells.text(cells.table.rows[at], "name") || undefined),
  }));
  const once = withoutTwins(pins, rules, warnings);
  if (rules.isDrawing) warnOfCrowding(once, rules, warnings);
  return withoutRepeatedIds(once, rules, warnings);
}

const placed = (pins: readonly Pin[]): (Pin & { position: Position })[] =>
  pins.flatMap((pin) => (pin.record.position ? { ...pin, position: pin.record.position } : []));

/** The first pin stays, and takes from its twins the attributes that it lacks. */
function withoutTwins(pins: readonly Pin[], rules: PinRules, warnings: string[]): Pin[] {
  const { surface, tolerance, areIdsUsed, isDrawing } = rules;
  const spots = placed(pins);
  const near = pointFinder(
    surface,
    spots.map(({ position }) => position),
  );
  const areTwins = (a: Pin, b: Pin): boolean => {
    if (folded(a.name ?? "") !== folded(b.name ?? "")) return false;
    if (a.name === undefined) return a.id === b.id && (isDrawing || a.id !== undefined);
    return a.id === b.id || (isDrawing && !areIdsUsed);
  };
  const kept = new Map(pins.map((pin) => [pin.record, pin]));
  const names: string[] = [];
  spots.forEach((pin, at) => {
    const first = near(pin.position, tolerance)
      .map(({ index }) => (index < at ? kept.get(spots[index].record) && spots[index] : undefined))
      .find((other) => other && areTwins(other, pin));
    const merged = first && kept.get(first.record);
    if (!merged) return;
    const own = Object.entries(merged.record.attributes).filter(
      ([, value]) => (value ?? "") !== "",
    );
    const attributes = { ...pin.record.attributes, ...Object.fromEntries(own) };
    kept.set(first.record, { ...merged, record: { ...merged.record, attributes } });
    kept.delete(pin.record);
    names.push(`${first.name ?? first.id ?? "no name"} (${pin.record.place})`);
  });
  if (names.length > 0) {
    warnings.push(
      `Took ${counted(names.length, "point")} for a site that is pinned there already: ${listed(names)}.`,
    );
  }
  return [...kept.values()];
}

/** Lines that end at one of two such sites do not reach the other. */
function warnOfCrowding(pins: readonly Pin[], rules: PinRules, warnings: string[]): void {
  const spots = placed(pins);
  const near = pointFinder(
    rules.surface,
    spots.map(({ position }) => position),
  );
  const labelOf = ({ name, id, record }: Pin): string => name ?? id ?? record.place;
  const pairs = spots.flatMap((pin, at) => {
    const other = near(pin.position, rules.tolerance).find(({ index }) => index < at);
    return other ? `${labelOf(spots[other.index])} / ${labelOf(pin)}` : [];
  });
  if (pairs.length === 0) return;
  warnings.push(
    `Kept apart sites that are pinned close together under different names: ${listed(pairs)}. Merge those that are one.`,
  );
}

function withoutRepeatedIds(
  pins: readonly Pin[],
  { areIdsUsed }: PinRules,
  warnings: string[],
): SiteRecord[] {
  const repeated = [...groupBy(pins, ({ id }) => id)].flatMap(([id, sharing]) => {
    const isUnfilled = sharing.length === pins.length || Number(id) === 0;
    return id !== undefined && sharing.length > 1 && (isUnfilled || !areIdsUsed) ? id : [];
  });
  if (repeated.length > 0) {
    warnings.push(
      `Went by names for the sites whose id is repeated: ${listed(repeated.map(quoted))}.`,
    );
  }
  const dropped = new Set(repeated);
  return pins.map(({ record, id, name }) => {
    if (id === undefined || !dropped.has(id)) return record;
    const rest = Object.entries(record.attributes).filter(
      ([key, value]) => siteFieldOf(key) !== "id" || asText(value) !== id,
    );
    return {
      ...record,
      attributes: Object.fromEntries(rest),
      fallbackId: undefined,
      name: name ?? (Number(id) === 0 ? undefined : id),
    };
  });
}
