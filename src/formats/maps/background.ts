import { InputError } from "../../network/input-error";
import type { Background, Network } from "../../network/model";
import type { SourceFile } from "../draft";
import { Source } from "../source";
import { geojsonReader } from "./geojson";
import { geojsonLayer } from "./geojson-layer";
import { kmlLayer, kmlReader } from "./kml";

export const BACKGROUND_EXTENSIONS = [".geojson", ".json", ...kmlReader.extensions];

/** The shapes of a GeoJSON, KML or KMZ file, to draw under a network that has such `coordinates`. */
export function readBackground(file: SourceFile, coordinates?: Network["coordinates"]): Background {
  const source = new Source(file);
  const isKml = kmlReader.recognises(source);
  if (!isKml && !geojsonReader.recognises(source)) {
    throw InputError.at(
      file.name,
      "a background must be GeoJSON, KML or KMZ. Export the layer as one of those.",
    );
  }
  const layer = isKml ? kmlLayer(source, "background") : geojsonLayer(source, "background");
  if (coordinates === "geographic" && layer.coordinates === "plane") {
    throw InputError.at(
      file.name,
      "its coordinates are not degrees, as the network's are. Export the layer in WGS 84 (EPSG:4326).",
    );
  }
  const points = layer.features.flatMap((feature) => feature.points);
  const lines = layer.features.flatMap((feature) => feature.lines);
  const areas = layer.features.flatMap((feature) => feature.areas);
  if (points.length + lines.length + areas.length === 0) {
    throw InputError.at(
      file.name,
      "there are no points, lines or areas in it. Is it the right file?",
    );
  }
  return { name: file.name, points, lines, areas };
}
