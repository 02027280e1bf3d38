/** What GeoJSON, KML and the Open Fibre Data Standard have in common. */
import type { Background, Network, Position } from "../../network/model";
import type { AttributeRecord } from "../graphs/records";

export type Line = readonly Position[];

export interface Shapes extends Pick<Background, "points" | "lines" | "areas"> {
  /** The kind of shape, if any, whose coordinates were not numbers, or too few. */
  readonly damaged: false | "point" | "line";
  /** An area was left out for the same reason. */
  readonly hasDamagedArea?: boolean;
}

export interface Feature extends AttributeRecord, Shapes {
  /** The feature's own id, which yields to one among its attributes. */
  readonly id?: string;
  readonly name?: string;
  /** Where the format says which it is. Otherwise its shapes do. */
  readonly kind?: "site" | "link";
}

export interface Layer {
  readonly name?: string;
  readonly currency?: string;
  readonly coordinates: Network["coordinates"];
  readonly features: readonly Feature[];
  /** The coordinate system that the file names, where the positions are still in it. */
  readonly system?: string;
  readonly warnings: readonly string[];
}

/** A background may have more points than a network may have sites, and corridors have a limit of their own. */
export type Use = "network" | "background" | "corridors";

type Points = readonly (Position | undefined)[];

/** Gathers a feature's shapes, in which undefined stands for a position that could not be read. */
export class ShapeList implements Shapes {
  readonly points: Position[] = [];
  readonly lines: Line[] = [];
  readonly areas: Line[][] = [];
  damaged: Shapes["damaged"] = false;
  hasDamagedArea = false;

  addPoint(point: Position | undefined): void {
    if (point) this.points.push(point);
    else this.damaged ||= "point";
  }

  addLine(points: Points): void {
    if (isLine(points)) this.lines.push(points);
    else if (points.length > 0) this.damaged = "line";
  }

  /** Only in a zone does a damaged area matter. Elsewhere areas are merely drawn. */
  addArea(rings: readonly Points[]): void {
    if (rings.length > 0 && rings.every(isLine)) this.areas.push([...rings]);
    else if (rings.length > 0) this.hasDamagedArea = true;
  }
}

const isLine = (points: Points): points is Line => points.length > 1 && !points.includes(undefined);
