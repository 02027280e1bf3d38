import type { Reader } from "../format";
import { jsonOf } from "../syntax/json";
import { featuresIn, geojsonLayer } from "./geojson-layer";
import { readJoined } from "./join-layers";
import { layerDraft } from "./layer-draft";

export const geojsonReader: Reader = {
  id: "geojson",
  label: "GeoJSON",
  extensions: [".geojson"],
  recognises: (source) => featuresIn(jsonOf(source)) !== undefined,
  read: (source, choices) =>
    readJoined([source], geojsonLayer, (layer) => layerDraft(layer, choices)),
  readTogether: (sources, choices) =>
    readJoined(sources, geojsonLayer, (layer) => layerDraft(layer, choices)),
};
