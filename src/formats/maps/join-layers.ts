import { InputError } from "../../network/input-error";
import type { Draft } from "../draft";
import type { Source } from "../source";
import { inFile } from "../syntax/in-file";
import { listed } from "../../text/words";
import type { Layer } from "./layer";

/** Reads several files as one layer, so that the lines of one can end on the points of another. */
export function readJoined(
  sources: readonly Source[],
  layerOf: (source: Source) => Layer,
  toDraft: (layer: Layer) => Draft,
): Draft {
  const layers = sources.map((source) => layerOf(source));
  const names = listed(sources.map(({ name }) => name));
  if (new Set(layers.map(({ coordinates }) => coordinates)).size > 1) {
    throw InputError.at(
      names,
      "some are in degrees and some are not. Export them all in WGS 84 (EPSG:4326).",
    );
  }
  const layer: Layer =
    layers.length === 1
      ? layers[0]
      : {
          coordinates: layers[0].coordinates,
          currency: layers.find(({ currency }) => currency)?.currency,
          warnings: [...new Set(layers.flatMap(({ warnings }) => warnings))],
          features: layers.flatMap(({ features }, index) =>
            features.map((feature) => ({
              ...feature,
              place: `${feature.place} of ${sources[index].name}`,
            })),
          ),
        };
  return inFile(names, () => toDraft(layer));
}
