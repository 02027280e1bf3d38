/** GeoJSON's features and geometries, and what to make of its coordinates. */
import { InputError } from "../../network/input-error";
import type { Position } from "../../network/model";
import { asPosition } from "../graphs/positions";
import type { Source } from "../source";
import { WHOLE_FILE } from "../syntax/in-file";
import {
  asList,
  asObject,
  asText,
  isList,
  isObject,
  type JsonObject,
  readJson,
} from "../syntax/json";
import { checkCorridorCount, checkCount } from "../syntax/size-limits";
import { type Feature, type Layer, ShapeList, type Shapes, type Use } from "./layer";

type Locate = (coordinates: unknown) => Position | undefined;

const WEB_MERCATOR = /\b(?:3857|3785|900913|102100)$/;
const MERCATOR_RADIUS_M = 6_378_137;
const DEGREES_PER_RADIAN = 180 / Math.PI;
/** No longitude is larger, even on a map that counts them from 0 to 360. */
const LARGEST_DEGREES = 360;

export const NOT_DEGREES =
  "The coordinates are not degrees, so they are read as x and y on a plane, and lengths are in their unit. " +
  "For a map and kilometres, export the layer in WGS 84 (EPSG:4326).";

/** The features of a collection, of a bare list, or of a lone feature or geometry. */
export function featuresIn(json: unknown): readonly unknown[] | undefined {
  if (isList(json)) return asObject(json[0]).type === "Feature" ? json : undefined;
  const { type, features } = asObject(json);
  if (isList(features)) return features;
  if (type === "Feature") return [json];
  const isGeometry =
    typeof type === "string" &&
    /^(?:Multi)?(?:Point|LineString|Polygon)$|^GeometryCollection$/.test(type);
  return isGeometry ? [{ geometry: json }] : undefined;
}

export function geojsonLayer(source: Source, use: Use = "network"): Layer {
  return readJson(source, (json) => {
    const items = featuresIn(json);
    if (!items)
      throw InputError.at(
        WHOLE_FILE,
        'there is no list of "features" in it. Export the layer again as GeoJSON.',
      );
    const points = items.filter((item) => asObject(asObject(item).geometry).type === "Point");
    if (use === "network") checkCount("sites", points.length, WHOLE_FILE);
    if (use === "corridors") checkCorridorCount(items.length - points.length, WHOLE_FILE);
    checkCount("links", items.length - points.length, WHOLE_FILE);
    return toLayer(asObject(json), items);
  });
}

function toLayer(root: JsonObject, items: readonly unknown[]): Layer {
  const system = asText(asObject(asObject(root.crs).properties).name) ?? "";
  const mercator = WEB_MERCATOR.test(system);
  const features = items.map((item, index) =>
    toFeature(item, index, mercator ? fromMercator : asPosition),
  );
  const layer = { name: asText(root.name), currency: asText(root.currency), features };
  if (mercator) {
    return {
      ...layer,
      coordinates: "geographic",
      warnings: ["Turned Web Mercator coordinates into latitudes and longitudes."],
    };
  }
  if (root.plane === true) return { ...layer, coordinates: "plane", warnings: [] };
  return { ...layer, ...guessedCoordinates(features), ...(/EPSG/i.test(system) && { system }) };
}

/** For positions in no stated system. */
export function guessedCoordinates(
  features: readonly Feature[],
): Pick<Layer, "coordinates" | "warnings"> {
  if (!isProjected(features)) return { coordinates: "geographic", warnings: [] };
  return { coordinates: "plane", warnings: [NOT_DEGREES] };
}

/** Most must be, so that one mistyped position is reported and does not change what all the others mean. */
function isProjected(features: readonly Feature[]): boolean {
  const samples = features.flatMap(
    ({ points, lines, areas }) => points.at(0) ?? lines.at(0)?.[0] ?? areas.at(0)?.[0][0] ?? [],
  );
  const outside = samples.filter(
    ({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > LARGEST_DEGREES,
  );
  return 2 * outside.length > samples.length;
}

function fromMercator(coordinates: unknown): Position | undefined {
  const metres = asPosition(coordinates);
  if (!metres) return undefined;
  return {
    x: (DEGREES_PER_RADIAN * metres.x) / MERCATOR_RADIUS_M,
    y: DEGREES_PER_RADIAN * Math.atan(Math.sinh(metres.y / MERCATOR_RADIUS_M)),
  };
}

function toFeature(item: unknown, index: number, locate: Locate): Feature {
  const { id, properties, geometry } = asObject(item);
  const place = `feature ${index + 1}`;
  return { place, id: asText(id), attributes: asObject(properties), ...shapesOf(geometry, locate) };
}

export function shapesOf(geometry: unknown, locate: Locate = asPosition): Shapes {
  const shapes = new ShapeList();
  addGeometry(shapes, geometry, locate);
  return shapes;
}

function addGeometry(shapes: ShapeList, geometry: unknown, locate: Locate): void {
  if (!isObject(geometry)) return;
  const { type, coordinates, geometries } = geometry;
  const line = (points: unknown): (Position | undefined)[] =>
    isList(points) ? points.map((point) => locate(point)) : [undefined];
  const [, multi, shape] = /^(multi)?(.*)$/s.exec(asText(type)?.toLowerCase() ?? "") ?? [];
  for (const part of multi ? asList(coordinates) : [coordinates]) {
    if (isList(part) && part.length === 0) continue;
    if (shape === "point") shapes.addPoint(locate(part));
    else if (shape === "linestring") shapes.addLine(line(part));
    else if (shape === "polygon") shapes.addArea(asList(part).map(line));
  }
  for (const inner of asList(geometries)) addGeometry(shapes, inner, locate);
}
