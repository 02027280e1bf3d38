/** Sites and links as graph and map formats hold them: a little structure, and named attributes. */
import type { InputProblem } from "../../network/input-error";
import type { Link, Position } from "../../network/model";
import type { Draft } from "../draft";
import type { JsonObject } from "../syntax/json";
import type { TableChoices } from "../tables/mapping";

export interface AttributeRecord {
  readonly place: string;
  readonly attributes: JsonObject;
  /** For want of an id in the structure or among the attributes. */
  readonly fallbackId?: string;
}

/** What the format's structure gives outranks any attribute, but for `canvas`. */
export interface SiteRecord extends AttributeRecord {
  readonly id?: string;
  readonly name?: string;
  readonly position?: Position;
  /** Where a diagram has it, with y pointing down. Used only if no attribute gives positions. */
  readonly canvas?: Position;
}

export type LinkRecord = AttributeRecord &
  Partial<Pick<Link, "id" | "source" | "target" | "length" | "riskGroups">>;

/** What a reader has to tell the planner, and what the planner has told it. */
export class Notes {
  readonly warnings: string[] = [];
  readonly problems: InputProblem[] = [];

  constructor(readonly choices: TableChoices = {}) {}

  problem(place: string, message: string): void {
    this.problems.push({ place, message });
  }
}

/** Records pair up where all are declared one-way, and never where none is. */
export function directionsOf(oneWayCount: number, linkCount: number): Draft["directions"] {
  if (oneWayCount === 0) return "undirected";
  return oneWayCount === linkCount ? "oneWay" : "unknown";
}

export const isTrue = (value: unknown): boolean =>
  value === true ||
  value === 1 ||
  (typeof value === "string" && /^(?:true|yes|1)$/i.test(value.trim()));
