/** Small Shapefiles and GeoPackages, written byte by byte from their specifications. */
import { zipSync } from "fflate";
import initSqlJs from "sql.js";

export type Points = readonly (readonly number[])[];

/** Each part is a type, such as ">i" for a big-endian whole number or "d" for a double, and its values. */
function packed(...parts: (readonly [type: ">i" | "i" | "d", ...values: number[]])[]): Buffer {
  return Buffer.concat(
    parts.flatMap(([type, ...values]) =>
      values.map((value) => {
        const bytes = Buffer.alloc(type === "d" ? 8 : 4);
        bytes[({ ">i": "writeInt32BE", i: "writeInt32LE", d: "writeDoubleLE" } as const)[type]](
          value,
        );
        return bytes;
      }),
    ),
  );
}

/** Shapes of one point are points, and longer ones lines. */
export function shp(shapes: readonly Points[]): Buffer {
  const type = shapes[0].length === 1 ? 1 : 3;
  const records = shapes.flatMap((points, at) => {
    const head =
      type === 1
        ? packed(["i", 1])
        : packed(["i", 3], ["d", 0, 0, 0, 0], ["i", 1, points.length, 0]);
    const body = Buffer.concat([head, packed(["d", ...points.flat()])]);
    return [packed([">i", at + 1, body.length / 2]), body];
  });
  const words = 50 + Buffer.concat(records).length / 2;
  return Buffer.concat([
    packed([">i", 9994, 0, 0, 0, 0, 0, words], ["i", 1000, type]),
    Buffer.alloc(64),
    ...records,
  ]);
}

/** One field of text. A value that starts with * is a deleted row. */
export function dbf(
  field: string,
  values: readonly string[],
  encoding: BufferEncoding = "utf8",
): Buffer {
  const header = Buffer.alloc(65);
  header.writeUInt32LE(values.length, 4);
  header.writeUInt16LE(65, 8);
  header.writeUInt16LE(21, 10);
  header.write(field, 32);
  [header[0], header[43], header[48], header[64]] = [3, 0x43, 20, 0x0d];
  const rows = values.map((value) => {
    const row = Buffer.alloc(21, " ");
    row.write(value, Number(!value.startsWith("*")), encoding);
    return row;
  });
  return Buffer.concat([header, ...rows]);
}

export const zipped = (files: Record<string, Buffer | string>) => ({
  name: "layer.zip",
  bytes: zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]),
    ),
  ),
});

/** The tables are by name, and their rows a name and a shape. */
export async function geopackage(
  tables: Record<string, readonly (readonly [string, Points])[]>,
  definition: string,
) {
  const database = new (await initSqlJs()).Database();
  database.run(`CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)`);
  database.run("INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'NONE', 1, ?)", [definition]);
  for (const [table, rows] of Object.entries(tables)) {
    database.run(`CREATE TABLE "${table}" (fid INTEGER PRIMARY KEY, geom, name)`);
    database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 1)", [table]);
    for (const [name, points] of rows) {
      const counts = points.length === 1 ? [1] : [2, points.length];
      const blob = Buffer.concat([
        Buffer.from("GP\0\x01\x01\0\0\0\x01"),
        packed(["i", ...counts], ["d", ...points.flat()]),
      ]);
      database.run(`INSERT INTO "${table}" (geom, name) VALUES (?, ?)`, [blob, name]);
    }
  }
  return { name: "layer.gpkg", bytes: database.export() };
}
