/** The geometry of a GeoPackage, which is a short header and then well-known binary. */
import type { Position } from "../../network/model";
import { type Line, ShapeList, type Shapes } from "./layer";

/** By the envelope's code in the header. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const IS_EMPTY = 0x10;
const [POINT, LINE, POLYGON, MULTILINE, COLLECTION] = [1, 2, 3, 5, 7];
/** Compound curves, multicurves and multisurfaces: lists of parts, which are often all straight. */
const CURVE_LISTS = [9, 11, 12];

/** What is cut short, or a true curve, counts as damaged. */
export function shapesOfBlob(blob: Uint8Array): Shapes {
  const shapes = new ShapeList();
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  let at = 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
  const past = (bytes: number): number => (at += bytes) - bytes;

  function addGeometry(): void {
    const isLittle = view.getUint8(past(1)) === 1;
    const whole = (): number => view.getUint32(past(4), isLittle);
    const code = whole();
    const [type, numbers] = [code % 1000, [2, 3, 3, 4][Math.floor(code / 1000)]];
    const each = <Item>(read: () => Item): Item[] => {
      const items: Item[] = [];
      for (let left = whole(); left > 0; left--) items.push(read());
      return items;
    };
    const point = (): Position | undefined => {
      const start = past(8 * numbers);
      const [x, y] = [view.getFloat64(start, isLittle), view.getFloat64(start + 8, isLittle)];
      return Number.isFinite(x + y) ? { x, y } : undefined;
    };
    if (numbers === undefined) throw new RangeError("No such geometry.");
    if (type === POINT) shapes.addPoint(point());
    else if (type === LINE) shapes.addLine(each(point));
    else if (type === POLYGON) shapes.addArea(each(() => each(point)));
    else if ((type > POLYGON && type <= COLLECTION) || CURVE_LISTS.includes(type))
      each(addGeometry);
    else throw new RangeError("No such geometry.");
  }

  try {
    if (!(blob[3] & IS_EMPTY)) addGeometry();
    return shapes;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { points: [], lines: [], areas: [], damaged: "line" };
  }
}

export type GeometryType = "POINT" | "LINESTRING" | "MULTILINESTRING";

/** Little-endian, and with no envelope. */
export function blobOf(type: GeometryType, parts: readonly Line[], system: number): Uint8Array {
  const view = new DataView(
    new ArrayBuffer(parts.reduce((size, part) => size + 9 + 16 * part.length, 17)),
  );
  let at = 0;
  const past = (bytes: number): number => (at += bytes) - bytes;
  const whole = (value: number): void => view.setInt32(past(4), value, true);
  const begin = (code: number): void => {
    view.setUint8(past(1), 1);
    whole(code);
  };
  // "GP", version 0, and the flag for the order of bytes.
  view.setUint32(past(4), 0x4750_0001);
  whole(system);
  if (type === "MULTILINESTRING") {
    begin(MULTILINE);
    whole(parts.length);
  }
  for (const part of parts) {
    begin(type === "POINT" ? POINT : LINE);
    if (type !== "POINT") whole(part.length);
    for (const { x, y } of part) for (const value of [x, y]) view.setFloat64(past(8), value, true);
  }
  return new Uint8Array(view.buffer, 0, at);
}
