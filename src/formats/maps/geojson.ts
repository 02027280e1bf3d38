import type { Reader } from "../format";
import { inFile } from "../syntax/in-file";
import { jsonOf } from "../syntax/json";
import { featuresIn, geojsonLayer } from "./geojson-layer";
import { layerDraft } from "./layer-draft";

export const geojsonReader: Reader = {
  id: "geojson",
  label: "GeoJSON",
  extensions: [".geojson"],
  recognises: (source) => featuresIn(jsonOf(source)) !== undefined,
  read: (source, choices) => {
    const layer = geojsonLayer(source);
    return inFile(source.name, () => layerDraft(layer, choices));
  },
};
