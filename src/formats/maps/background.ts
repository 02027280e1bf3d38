import { InputError } from "../../network/input-error";
import type { Background, Network } from "../../network/model";
import type { SourceFile } from "../draft";
import { Source } from "../source";
import { mapLayer } from "./map-files";

/** The shapes of a map file, to draw under a network that has such `coordinates`. */
export async function readBackground(
  file: SourceFile,
  coordinates?: Network["coordinates"],
): Promise<Background> {
  const { features } = await mapLayer(new Source(file), "background", coordinates);
  const points = features.flatMap((feature) => feature.points);
  const lines = features.flatMap((feature) => feature.lines);
  const areas = features.flatMap((feature) => feature.areas);
  if (points.length + lines.length + areas.length === 0) {
    throw InputError.at(
      file.name,
      "there are no points, lines or areas in it. Is it the right file?",
    );
  }
  return { name: file.name, points, lines, areas };
}
