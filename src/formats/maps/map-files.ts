/** A map file of any format as one layer. The libraries for GIS files are loaded on first use. */
import { InputError } from "../../network/input-error";
import type { Network, Position } from "../../network/model";
import type { Draft } from "../draft";
import type { ReadChoices, Reader } from "../format";
import type { Source } from "../source";
import { geojsonReader } from "./geojson";
import { geojsonLayer, NOT_DEGREES } from "./geojson-layer";
import { joinedLayer, readJoined } from "./join-layers";
import { kmlLayer, kmlReader } from "./kml";
import type { Layer, Line, Use } from "./layer";
import { layerDraft } from "./layer-draft";

type Coordinates = Network["coordinates"];

/** macOS adds hidden twins of each. */
const shapefilesIn = ({ entries }: Source): string[] =>
  entries.filter((name) => /\.shp$/i.test(name) && !name.startsWith("__MACOSX/"));

async function readGis(sources: readonly Source[], choices: ReadChoices): Promise<Draft> {
  const layers: Layer[] = [];
  for (const source of sources) layers.push(await mapLayer(source, "network"));
  return readJoined(
    sources,
    (source) => layers[sources.indexOf(source)],
    (layer) => layerDraft(layer, choices),
  );
}

const gisReading: Pick<Reader, "read" | "readTogether"> = {
  read: (source, choices) => readGis([source], choices),
  readTogether: readGis,
};

export const shapefileReader: Reader = {
  id: "shapefile",
  label: "zipped Shapefile",
  extensions: [".zip", ".shz"],
  recognises: (source) => shapefilesIn(source).length > 0,
  ...gisReading,
};

export const geopackageReader: Reader = {
  id: "geopackage",
  label: "GeoPackage",
  extensions: [".gpkg"],
  recognises: ({ bytes }) => String.fromCharCode(...bytes.subarray(0, 15)) === "SQLite format 3",
  ...gisReading,
};

const MAP_READERS = [geopackageReader, shapefileReader, kmlReader, geojsonReader];

export const MAP_EXTENSIONS: readonly string[] = [
  ".json",
  ...MAP_READERS.flatMap(({ extensions }) => extensions),
];

export const isMapFile = (source: Source): boolean =>
  MAP_READERS.some((reader) => reader.recognises(source));

/** For a network on a plane the positions stay as the file has them. Otherwise they become degrees. */
export async function mapLayer(
  source: Source,
  use: Use,
  coordinates?: Coordinates,
): Promise<Layer> {
  const layers: Layer[] = [];
  for (const layer of await layersIn(source, use)) {
    layers.push(
      coordinates === "plane" ? { ...layer, warnings: [] } : await inDegrees(layer, source.name),
    );
  }
  const layer = joinedLayer(layers, source.name);
  if (coordinates === "geographic" && layer.coordinates === "plane") {
    throw InputError.at(
      source.name,
      "its coordinates are not degrees, as the network's are, and it names no coordinate system. Export the layer in WGS 84 (EPSG:4326).",
    );
  }
  return layer;
}

async function layersIn(source: Source, use: Use): Promise<Layer[]> {
  if (geopackageReader.recognises(source))
    return (await import("./geopackage")).geopackageLayers(source, use);
  if (shapefileReader.recognises(source))
    return (await import("./shapefile")).shapefileLayers(source, shapefilesIn(source), use);
  if (kmlReader.recognises(source)) return [kmlLayer(source, use)];
  if (geojsonReader.recognises(source)) return [geojsonLayer(source, use)];
  throw InputError.at(
    source.name,
    "a layer must be GeoJSON, KML, KMZ, a GeoPackage or a Shapefile zipped with its .dbf and .prj. Export it as one of those.",
  );
}

async function inDegrees({ system, ...layer }: Layer, file: string): Promise<Layer> {
  if (system === undefined) return layer;
  const convert = (await import("../../ground/projections")).toDegrees(system, file);
  const features = layer.features.map((feature) => {
    const point = (position: Position): Position => {
      const degrees = convert(position);
      if (degrees) return degrees;
      throw InputError.at(
        `${file}, ${feature.place}`,
        "it lies outside the coordinate system that the file names. Export the layer again, in WGS 84 (EPSG:4326).",
      );
    };
    const line = (points: Line): Line => points.map(point);
    const { points, lines, areas } = feature;
    return {
      ...feature,
      points: line(points),
      lines: lines.map(line),
      areas: areas.map((rings) => rings.map(line)),
    };
  });
  return {
    ...layer,
    coordinates: "geographic",
    features,
    warnings: layer.warnings.filter((warning) => warning !== NOT_DEGREES),
  };
}
