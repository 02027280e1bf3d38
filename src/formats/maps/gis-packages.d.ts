/** The package has no types of its own. */
declare module "shpjs" {
  /** GeoJSON geometries, and null for a record without a shape. */
  export function parseShp(shp: Uint8Array): unknown[];
  export function parseDbf(dbf: Uint8Array, encoding: string): Record<string, unknown>[];
}

/** The build that carries its WebAssembly within it, and so asks for no file. */
declare module "sql.js/dist/sql-wasm-inline.js" {
  export { default } from "sql.js";
}
