/** A map file's lines as corridors. */
import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import type { CorridorLayer, LineAttribute, Network } from "../../network/model";
import { counted, listed } from "../../text/words";
import type { SourceFile } from "../draft";
import { Source } from "../source";
import { asText } from "../syntax/json";
import { checkCorridorCount } from "../syntax/size-limits";
import type { Feature, Line } from "./layer";
import { mapLayer } from "./map-files";

/** An attribute with more values is a name or an id, and is kept only if prices go by it. */
const MOST_VALUES = 100;

interface CorridorOptions {
  readonly encoding?: string;
  /** The attribute that prices go by. */
  readonly pricedBy?: string;
}

export async function readCorridorLayer(
  file: SourceFile,
  coordinates: Network["coordinates"],
  { encoding, pricedBy }: CorridorOptions = {},
): Promise<{ layer: CorridorLayer; warnings: string[] }> {
  const { features, warnings } = await mapLayer(
    new Source(file, encoding),
    "corridors",
    coordinates,
  );
  const drawn = features
    .flatMap((feature) => feature.lines.map((line) => ({ feature, points: flat(line) })))
    .filter(({ points }) => points.length > 2);
  if (drawn.length === 0)
    throw InputError.at(file.name, "there are no lines in it. Is it the right file?");
  checkCorridorCount(drawn.length, file.name);
  if (drawn.reduce((sum, { points }) => sum + points.length / 2, 0) > LIMITS.corridorPoints) {
    throw InputError.at(
      file.name,
      `its lines have more than the limit of ${counted(LIMITS.corridorPoints, "point")}. Cut the layer down to the area of the sites.`,
    );
  }
  const offGlobe =
    coordinates === "geographic" &&
    drawn.find(({ points }) => points.some((value, at) => Math.abs(value) > (at % 2 ? 90 : 180)));
  if (offGlobe)
    throw InputError.at(
      `${file.name}, ${offGlobe.feature.place}`,
      "it is not on the globe. Give longitude first, then latitude.",
    );

  const leftOut = (what: string, found: readonly Feature[]): string[] =>
    found.length === 0
      ? []
      : [
          `${file.name}: left out ${counted(found.length, "feature")} ${what}: ${listed(found.map(({ place }) => place))}.`,
        ];
  return {
    layer: {
      name: file.name.split(/[\\/]/).at(-1) ?? file.name,
      lines: drawn.map(({ points }) => points),
      attributes: attributesOf(
        drawn.map(({ feature }) => feature),
        pricedBy,
      ),
    },
    warnings: [
      ...warnings,
      ...leftOut(
        "whose line is damaged or curved",
        features.filter(({ damaged }) => damaged === "line"),
      ),
      ...leftOut(
        "with no line",
        features.filter(({ damaged, lines }) => damaged !== "line" && lines.length === 0),
      ),
    ],
  };
}

/** Without the points that repeat the one before. */
function flat(line: Line): number[] {
  const points: number[] = [];
  for (const { x, y } of line) if (x !== points.at(-2) || y !== points.at(-1)) points.push(x, y);
  return points;
}

function attributesOf(features: readonly Feature[], pricedBy = ""): LineAttribute[] {
  const places = new Map<string, Map<string, number>>();
  const mostOf = (name: string): number =>
    name.toLowerCase() === pricedBy.toLowerCase() ? Infinity : MOST_VALUES;
  const textOf = ({ attributes }: Feature, name: string): string | undefined =>
    typeof attributes[name] === "boolean" ? String(attributes[name]) : asText(attributes[name]);
  for (const feature of features) {
    for (const name of Object.keys(feature.attributes)) {
      const value = textOf(feature, name);
      if (value === undefined) continue;
      const own = places.get(name) ?? new Map<string, number>();
      places.set(name, own);
      if (!own.has(value) && own.size <= mostOf(name)) own.set(value, own.size);
    }
  }
  return [...places]
    .filter(([name, { size }]) => size <= mostOf(name))
    .map(([name, own]) => ({
      name,
      values: [...own.keys()],
      ofLine: features.map((feature) => own.get(textOf(feature, name) ?? "") ?? -1),
    }));
}
