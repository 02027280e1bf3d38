import type { Writer } from "../format";

/** SQLite is loaded on first use. */
export const geopackageWriter: Writer = {
  id: "geopackage",
  label: "GeoPackage",
  extension: ".gpkg",
  mediaType: "application/geopackage+sqlite3",
  lacks: ["TSPLIB weights", "the currency"],
  async write({ project: { plan }, result, network }) {
    const { designLayers, networkLayers } = await import("./geopackage-layers");
    const { geopackageOf } = await import("./geopackage-file");
    const layers = result ? designLayers({ plan, result }, network) : networkLayers(network);
    return geopackageOf(layers, network.coordinates);
  },
};
