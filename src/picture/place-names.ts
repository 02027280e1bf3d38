/** Names of countries and towns for a map: as many as its scale calls for, where the network leaves room. */
import type { Country, Gazetteer, Town } from "../ground/towns/gazetteer";
import { townKey } from "../ground/towns/search";
import type { Position } from "../network/model";
import { type Box, overlap, type Point } from "./geometry";
import { BoxIndex, contains, samplesAlong, squareAround, textWidth } from "./labels";

export interface PlaceName {
  readonly kind: "country" | "town";
  readonly text: string;
  /** The place itself, which for a town gets a dot, and the middle of its name. */
  readonly at: Point;
  readonly middle: Point;
}

/** All is in pixels. */
export interface NamedView {
  readonly bounds: Box;
  /** For one degree of longitude. */
  readonly scale: number;
  readonly pointOf: (position: Position) => Point;
  readonly sites: readonly { readonly text: string; readonly at: Point }[];
  /** What a name may not cover, besides the sites. */
  readonly labels: readonly Box[];
  readonly lines: readonly (readonly Point[])[];
}

export const PLACE_FONT_SIZE = 10.5;
export const COUNTRY_SPACING = 1.2;
export const TOWN_DOT = 1.6;

/** A town is named for each square of this side, at most. */
const ROOM_PER_TOWN = 150;
/** Names keep this far from each other and from the sites. */
const CLEARANCE = 12;
/** A town this near to a larger one is not named in its place. */
const SUBURBS = 40;
/** So many of the largest towns choose their places before the countries do. */
const BEFORE_COUNTRIES = 3;

/** Cities of millions on a map of the world, and every town from about 100 m a pixel. */
const fewestPeopleAt = (scale: number): number => 3e7 / scale ** 1.3;

export function placeNames({ countries, towns }: Gazetteer, view: NamedView): PlaceName[] {
  const { bounds, scale, pointOf, sites } = view;
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const taken = new BoxIndex();
  for (const box of view.labels) taken.add(box);
  for (const { at } of sites) taken.add(squareAround(at, CLEARANCE));
  for (const point of samplesAlong(view.lines)) taken.add(squareAround(point, 1));

  /** At the first of the offsets where it is clear. */
  function fitted(
    name: Omit<PlaceName, "middle">,
    across: number,
    offsets: number[][],
  ): PlaceName[] {
    const boxAround = ({ x, y }: Point, by: number): Box => ({
      left: x - across / 2 - by,
      right: x + across / 2 + by,
      top: y - PLACE_FONT_SIZE / 2 - by,
      bottom: y + PLACE_FONT_SIZE / 2 + by,
    });
    const middle = offsets
      .map(([right, down]) => ({ x: name.at.x + right, y: name.at.y + down }))
      .find(
        (point) => contains(bounds, boxAround(point, 1)) && taken.hits(boxAround(point, 1)) === 0,
      );
    if (!middle) return [];
    taken.add(boxAround(middle, CLEARANCE));
    return [{ ...name, middle }];
  }

  function countryName({ name, position, span }: Country): PlaceName[] {
    const text = name.toUpperCase();
    const across = textWidth(text, PLACE_FONT_SIZE) + COUNTRY_SPACING * text.length;
    const size = (span * scale) / Math.cos((position.y * Math.PI) / 180);
    if (size < 0.7 * across || size > 3 * Math.max(width, height)) return [];
    const offsets = [0, -1, 1, -2, 2].map((step) => [0, (step * size) / 12]);
    return fitted({ kind: "country", text, at: pointOf(position) }, across, offsets);
  }

  const siteNames = new Set(sites.map(({ text }) => townKey(text)));
  const suburbs = new BoxIndex();
  function townName({ name: text, position }: Town): PlaceName[] {
    const at = pointOf(position);
    const dot = squareAround(at, TOWN_DOT);
    const around = squareAround(at, SUBURBS);
    if (!overlap(bounds, around) || suburbs.hits(dot) > 0) return [];
    suburbs.add(around);
    if (!contains(bounds, dot) || taken.hits(dot) > 0 || siteNames.has(townKey(text))) return [];
    const across = textWidth(text, PLACE_FONT_SIZE);
    const [beside, above] = [across / 2 + 2 * TOWN_DOT, PLACE_FONT_SIZE];
    return fitted({ kind: "town", text, at }, across, [
      [beside, 0],
      [-beside, 0],
      [0, -above],
      [0, above],
    ]);
  }

  const fewest = fewestPeopleAt(scale);
  const named: PlaceName[] = [];
  let next = 0;
  const nameTownsUpTo = (most: number): void => {
    while (named.length < most && next < towns.length && towns[next].population >= fewest) {
      named.push(...townName(towns[next++]));
    }
  };
  nameTownsUpTo(BEFORE_COUNTRIES);
  const countryNames = countries.flatMap(countryName);
  nameTownsUpTo((width * height) / ROOM_PER_TOWN ** 2);
  return [...countryNames, ...named];
}
