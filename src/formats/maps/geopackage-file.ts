/** Layers of points and lines as a GeoPackage 1.3, with the three tables that the standard asks for. */
import type { Database, SqlValue } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import type { Network } from "../../network/model";
import type { Value, Written } from "../graphs/written-attributes";
import { riskGroupsText } from "../text/words";
import type { Line } from "./layer";
import { blobOf, type GeometryType } from "./wkb";

export interface OutputLayer {
  /** Our own word, as are the names of the attributes: they go into SQL as they are. */
  readonly name: string;
  readonly shape: "points" | "lines";
  /** A point is one part of one position. A feature with no place has no parts. */
  readonly features: readonly { readonly attributes: Written; readonly parts: readonly Line[] }[];
}

const SYSTEMS = { geographic: 4326, plane: -1 } as const;

const WGS_84 =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],' +
  'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]';

const SET_UP = `
  PRAGMA application_id = 0x47504B47;
  PRAGMA user_version = 10300;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, '${WGS_84}', NULL);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));`;

/** Other numbers are real even where they happen to be whole, so that a GIS lets them be edited. */
const COUNTS = ["paths", "max_links", "phase", "sites_protected"];

export async function geopackageOf(
  layers: readonly OutputLayer[],
  coordinates: Network["coordinates"],
): Promise<Uint8Array> {
  const database = new (await initSqlJs()).Database();
  try {
    database.exec(`${SET_UP} BEGIN`);
    for (const layer of layers) addLayer(database, layer, SYSTEMS[coordinates]);
    database.exec("COMMIT");
    return database.export();
  } finally {
    database.close();
  }
}

function addLayer(
  database: Database,
  { name, shape, features }: OutputLayer,
  system: number,
): void {
  const isCut = features.some(({ parts }) => parts.length > 1);
  const type: GeometryType =
    shape === "points" ? "POINT" : isCut ? "MULTILINESTRING" : "LINESTRING";
  const columns = Object.keys(features.at(0)?.attributes ?? {}).flatMap((column) => {
    const sample = features.find(({ attributes }) => attributes[column] !== undefined);
    return sample ? { column, kind: sqlType(column, sample.attributes[column]) } : [];
  });
  const definitions = columns.map(({ column, kind }) => `, "${column}" ${kind}`).join("");
  database.run(
    `CREATE TABLE ${name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ${type}${definitions})`,
  );
  database.run(
    "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
    [name, name, system],
  );
  database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", [
    name,
    type,
    system,
  ]);
  const insert = database.prepare(
    `INSERT INTO ${name} VALUES (NULL, ?${", ?".repeat(columns.length)})`,
  );
  for (const { attributes, parts } of features) {
    const geometry = parts.length > 0 ? blobOf(type, parts, system) : null;
    insert.run([geometry, ...columns.map(({ column }) => sqlValue(attributes[column]))]);
  }
  insert.free();
}

function sqlType(column: string, value: Value | undefined): string {
  if (typeof value === "number") return COUNTS.includes(column) ? "INTEGER" : "REAL";
  return typeof value === "boolean" ? "BOOLEAN" : "TEXT";
}

function sqlValue(value: Value | undefined): SqlValue {
  if (typeof value === "object") return riskGroupsText(value);
  return typeof value === "boolean" ? Number(value) : (value ?? null);
}
