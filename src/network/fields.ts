/**
 * Every field of a site and of a link. The file's schema, the ranges, whether a result is out of date,
 * its fingerprint, differences and exports all follow from these two tables.
 */
import type { Range } from "../text/typed";
import { LIMITS } from "./limits";
import type { Link, LinkStatus, Position, Site } from "./model";

interface ValueTypes {
  text: string;
  status: LinkStatus;
  flag: boolean;
  number: number;
  point: Position;
  line: readonly Position[];
  names: readonly string[];
}

export type FieldType = keyof ValueTypes;
type TypeOf<Value> = {
  [Type in FieldType]: [Value] extends [ValueTypes[Type]] ? Type : never;
}[FieldType];

export interface Field<Type extends FieldType = FieldType> {
  readonly type: Type;
  /** As it stands in a sentence. */
  readonly label: string;
  /** No result depends on it. */
  readonly isCosmetic?: true;
  /** The value that counts as none. */
  readonly absent?: ValueTypes[Type];
  readonly range?: Range;
}

export type Fields<Item> = {
  readonly [Key in keyof Item]-?: Field<TypeOf<NonNullable<Item[Key]>>>;
};

export const COST: Range = { min: 0, max: LIMITS.cost, money: true };
export const LENGTH: Range = { min: 0 };

const WEIGHT: Range = { min: 0, max: LIMITS.weight };

export const SHARE: Range = { min: 0, max: 1 };

const AVAILABILITY: Field<"number"> = {
  type: "number",
  label: "availability",
  isCosmetic: true,
  range: SHARE,
};

export const SITE_FIELDS: Fields<Site> = {
  id: { type: "text", label: "id" },
  name: { type: "text", label: "name", isCosmetic: true },
  position: { type: "point", label: "position" },
  estimated: { type: "flag", label: "estimated position", isCosmetic: true },
  drawnAt: { type: "point", label: "place on the map", isCosmetic: true },
  paths: {
    type: "number",
    label: "number of paths",
    range: { min: 0, max: LIMITS.k, integer: true },
  },
  maxLinks: { type: "number", label: "port limit", range: { min: 0, integer: true } },
  // A result depends on it only under a budget: see `weightsInForce`.
  weight: { type: "number", label: "weight", isCosmetic: true, range: WEIGHT },
  hub: { type: "flag", label: "role as a hub", absent: false },
  availability: AVAILABILITY,
};

export const LINK_FIELDS: Fields<Link> = {
  id: { type: "text", label: "id" },
  source: { type: "text", label: "source" },
  target: { type: "text", label: "target" },
  cost: { type: "number", label: "cost", range: COST },
  length: { type: "number", label: "length", range: LENGTH },
  status: { type: "status", label: "status", absent: "candidate" },
  riskGroups: { type: "names", label: "risk groups", absent: [] },
  route: { type: "line", label: "route", absent: [] },
  availability: AVAILABILITY,
};

export type Amount<Item> = {
  [Key in keyof Item]-?: number extends Item[Key] ? Key : never;
}[keyof Item];

export const keysOf = <Item>(fields: Fields<Item>): (keyof Item & string)[] =>
  Object.keys(fields) as (keyof Item & string)[];

const amountsOf = <Item>(fields: Fields<Item>): Amount<Item>[] =>
  keysOf(fields).filter((key) => fields[key].type === "number") as Amount<Item>[];

/** The fields that are plain numbers, which every format and table treats alike. */
export const SITE_AMOUNTS = amountsOf(SITE_FIELDS);
export const LINK_AMOUNTS = amountsOf(LINK_FIELDS);

/** The fields on which a result depends. */
export const solvedKeysOf = <Item>(fields: Fields<Item>): (keyof Item & string)[] =>
  keysOf(fields).filter((key) => !fields[key].isCosmetic);

/** A field's name in a file: max_links. */
export const columnName = (key: string): string => key.replace(/[A-Z]/g, "_$&").toLowerCase();
