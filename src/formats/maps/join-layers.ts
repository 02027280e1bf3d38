import { InputError } from "../../network/input-error";
import { listed } from "../../text/words";
import type { Draft } from "../draft";
import type { Source } from "../source";
import { inFile } from "../syntax/in-file";
import type { Layer } from "./layer";

/** Reads several files as one layer, so that the lines of one can end on the points of another. */
export function readJoined(
  sources: readonly Source[],
  layerOf: (source: Source) => Layer,
  toDraft: (layer: Layer) => Draft,
): Draft {
  const names = listed(sources.map(({ name }) => name));
  const layers = sources.map((source) => {
    const layer = layerOf(source);
    if (sources.length === 1) return layer;
    return {
      ...layer,
      features: layer.features.map((feature) => ({
        ...feature,
        place: `${feature.place} of ${source.name}`,
      })),
    };
  });
  const layer = joinedLayer(layers, names);
  return inFile(names, () => toDraft(layer));
}

export function joinedLayer(layers: readonly Layer[], place: string): Layer {
  if (layers.length === 1) return layers[0];
  if (new Set(layers.map(({ coordinates }) => coordinates)).size > 1) {
    throw InputError.at(
      place,
      "some are in degrees and some are not. Export them all in WGS 84 (EPSG:4326).",
    );
  }
  return {
    coordinates: layers.at(0)?.coordinates ?? "geographic",
    currency: layers.find(({ currency }) => currency)?.currency,
    warnings: [...new Set(layers.flatMap(({ warnings }) => warnings))],
    features: layers.flatMap(({ features }) => features),
  };
}
