/** GeoPackages: SQLite databases, each of whose tables of features is a layer. */
import type { Database, SqlValue } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import { InputError } from "../../network/input-error";
import type { Source } from "../source";
import { checkCorridorCount, checkCount } from "../syntax/size-limits";
import { guessedCoordinates, shapesOf } from "./geojson-layer";
import type { Feature, Layer, Use } from "./layer";
import { shapesOfBlob } from "./wkb";

/** Views are left out, since one can be written never to end. */
const FEATURE_TABLES = `
  SELECT table_name, column_name, organization, organization_coordsys_id, definition
  FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
  WHERE lower(table_name) IN (SELECT lower(name) FROM sqlite_master WHERE type = 'table')
  ORDER BY table_name`;
const OWN_TABLES = `
  SELECT name FROM sqlite_master
  WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')`;

const rowsOf = (database: Database, query: string): SqlValue[][] =>
  database.exec(query).at(0)?.values ?? [];

export async function geopackageLayers(source: Source, use: Use): Promise<Layer[]> {
  const bytes = Uint8Array.from(source.bytes);
  // A file that a GIS has had open may ask for a write-ahead log, which one in memory cannot have.
  bytes.fill(1, 18, 20);
  const database = new (await initSqlJs()).Database(bytes);
  try {
    if (rowsOf(database, OWN_TABLES).length < 2) {
      throw InputError.at(
        source.name,
        "this database is no GeoPackage of points and lines. Export the layer again.",
      );
    }
    const tables = rowsOf(database, FEATURE_TABLES);
    return tables.map((table) => layerOf(database, table, tables.length > 1, source.name, use));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw InputError.at(
      source.name,
      "it is damaged or cut short. Get a whole copy, or export the layer again.",
    );
  } finally {
    database.close();
  }
}

function layerOf(
  database: Database,
  [name, shapeColumn, authority, code, definition]: readonly SqlValue[],
  hasOthers: boolean,
  file: string,
  use: Use,
): Layer {
  const table = `"${String(name).replaceAll('"', '""')}"`;
  const count = Number(rowsOf(database, `SELECT count(*) FROM ${table}`)[0][0]);
  if (use === "corridors") checkCorridorCount(count, file);
  checkCount("links", count, file);
  // The key only numbers the rows, and starts again in each table.
  const key = rowsOf(database, `PRAGMA table_info(${table})`).find(
    (column) => column[5] === 1 && column[1] !== "id",
  )?.[1];
  const { columns = [], values = [] } = database.exec(`SELECT * FROM ${table}`).at(0) ?? {};
  const shapeAt = columns.findIndex(
    (column) => column.toLowerCase() === String(shapeColumn).toLowerCase(),
  );
  const features = values.map((row, at): Feature => {
    const blob = row[shapeAt];
    const cells = columns.map((column, place) => [column, row[place]] as const);
    return {
      place: `feature ${at + 1}${hasOthers ? ` of layer ${String(name)}` : ""}`,
      attributes: Object.fromEntries(
        cells.filter(([column, value]) => column !== key && !(value instanceof Uint8Array)),
      ),
      ...(blob instanceof Uint8Array ? shapesOfBlob(blob) : shapesOf(null)),
    };
  });
  const isDefined =
    typeof definition === "string" && !/^(?:undefined|LOCAL_CS)|Undefined .*SRS/i.test(definition);
  const system = isDefined
    ? definition
    : /^epsg$/i.test(String(authority))
      ? `EPSG:${String(code)}`
      : undefined;
  const { coordinates, warnings } = guessedCoordinates(features);
  return { coordinates, features, system, warnings: system ? [] : warnings };
}
