/** Zipped Shapefiles. The library reads a damaged one in part and says nothing, so sizes are checked first. */
import { parseDbf, parseShp } from "shpjs";
import { InputError } from "../../network/input-error";
import type { Source } from "../source";
import { checkCorridorCount, checkCount } from "../syntax/size-limits";
import { decode, isEncoding, usualEncoding } from "../text/decode";
import { unzip } from "../unzip";
import { guessedCoordinates, shapesOf } from "./geojson-layer";
import type { Feature, Layer, Use } from "./layer";

const SHP_HEADER = 100;
const DBF_HEADER = 32;
const DELETED = 0x2a;
const CODE_PAGES: Readonly<Partial<Record<string, string>>> = {
  65001: "utf-8",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);
const damaged = (place: string): InputError =>
  InputError.at(place, "it is damaged or cut short. Get a whole copy, or export the layer again.");

/** One for each of these .shp files in the archive. */
export function shapefileLayers(source: Source, names: readonly string[], use: Use): Layer[] {
  const unpacked = unzip(source, (name) => /\.(?:shp|dbf|prj|cpg)$/i.test(name));
  const files = new Map([...unpacked].map(([name, bytes]) => [name.toLowerCase(), bytes]));
  return names.map((name) => {
    const stem = name.slice(0, -".shp".length);
    const part = (extension: string): Uint8Array | undefined =>
      files.get(`${stem.toLowerCase()}.${extension}`);
    const [shp = new Uint8Array(), dbf, prj, cpg] = ["shp", "dbf", "prj", "cpg"].map(part);
    const shapes = shapesIn(shp, `${source.name}, ${name}`, use);
    const encoding = source.encoding ?? (cpg && encodingNamed(decode(cpg).trim()));
    const rows = dbf && rowsIn(dbf, shapes.length, encoding, `${source.name}, ${stem}.dbf`);
    const features = shapes.flatMap((geometry, at): Feature | [] => {
      const attributes = rows ? rows[at] : {};
      const place = `feature ${at + 1}${names.length > 1 ? ` of ${name}` : ""}`;
      return attributes ? { place, attributes, ...shapesOf(geometry) } : [];
    });
    const { coordinates, warnings } = guessedCoordinates(features);
    const lacking = [
      ...(dbf ? [] : [`${name} has no .dbf beside it, and so no attributes.`]),
      ...(prj ? [] : [`${name} has no .prj beside it to give its coordinate system.`]),
    ];
    return {
      coordinates,
      features,
      system: prj && decode(prj),
      warnings: [...lacking, ...(prj ? [] : warnings)],
    };
  });
}

function shapesIn(shp: Uint8Array, place: string, use: Use): unknown[] {
  const view = viewOf(shp);
  if (shp.length < SHP_HEADER || view.getInt32(0) !== 9994) throw damaged(place);
  const size = 2 * view.getUint32(24);
  let [end, count] = [SHP_HEADER, 0];
  for (; end + 8 <= Math.min(size, shp.length); count++) end += 8 + 2 * view.getUint32(end + 4);
  if (end !== size || size > shp.length) throw damaged(place);
  if (use === "corridors") checkCorridorCount(count, place);
  checkCount("links", count, place);
  try {
    return parseShp(shp.subarray(0, size));
  } catch {
    throw damaged(place);
  }
}

/** Null for a row that is marked as deleted. */
function rowsIn(
  dbf: Uint8Array,
  count: number,
  encoding: string | undefined,
  place: string,
): (Feature["attributes"] | null)[] {
  const view = viewOf(dbf);
  if (dbf.length < DBF_HEADER || view.getUint32(4, true) !== count) throw damaged(place);
  const [start, width] = [view.getUint16(8, true), view.getUint16(10, true)];
  if (start < DBF_HEADER || start + count * width > dbf.length) throw damaged(place);
  if (start < 2 * DBF_HEADER) return Array.from({ length: count }, () => ({}));

  // The library expects the rows right after the fields, where some tools leave room.
  let fieldsEnd = DBF_HEADER;
  while (fieldsEnd + DBF_HEADER < start && dbf[fieldsEnd] !== 0x0d) fieldsEnd += DBF_HEADER;
  const body = dbf.subarray(start, start + count * width);
  const packed = new Uint8Array(fieldsEnd + 1 + body.length);
  packed.set(dbf.subarray(0, fieldsEnd + 1));
  packed.set(body, fieldsEnd + 1);
  return parseDbf(packed, encoding ?? usualEncoding(body.filter((byte) => byte !== 0))).map(
    (row, at) =>
      body[at * width] === DELETED
        ? null
        : Object.fromEntries(Object.entries(row).filter(([, value]) => !Number.isNaN(value))),
  );
}

/** A .cpg holds a name, or a bare number such as 1252 or 88591. */
function encodingNamed(text: string): string | undefined {
  const page = /^(?:ANSI|OEM|CP)? ?(\d+)$/i.exec(text)?.[1] ?? "";
  const names = [
    text,
    CODE_PAGES[page],
    `windows-${page}`,
    text.replace(/^(?:ISO)? ?8859-?/i, "iso-8859-"),
  ];
  return names.find((name) => name !== undefined && isEncoding(name));
}
