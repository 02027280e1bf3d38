/** The offline world map: Natural Earth's countries at 1:50 million, from the world-atlas package. */
import { geoMercator, geoStream, type GeoPermissibleObjects, type GeoStream } from "d3-geo";
import { feature, mesh } from "topojson-client";
import { ringsOfLake, wholeTopology } from "../network/terrain/atlas";
import { readAtlas } from "../network/terrain/read-atlas";
import { pathData, type Box, type Point } from "./geometry";
import { toDrawing, type Projection } from "./projection";

export interface World {
  readonly land: GeoPermissibleObjects;
  readonly lakes: GeoPermissibleObjects;
  readonly borders: GeoPermissibleObjects;
}

/** SVG path data in drawing coordinates. */
export interface WorldPaths {
  readonly land: string;
  readonly lakes: string;
  readonly borders: string;
}

let loading: Promise<World> | undefined;

/** The atlas is read on first use, and after what is under way, so that nothing else waits for it. */
export function loadWorld(): Promise<World> {
  loading ??= new Promise((resolve) => setTimeout(resolve)).then(() => {
    const atlas = wholeTopology(readAtlas());
    return {
      land: feature(atlas, atlas.objects.land),
      lakes: { type: "MultiPolygon", coordinates: readAtlas().lakes.map(ringsOfLake) },
      borders: mesh(atlas, atlas.objects.countries, (one, other) => one !== other),
    };
  });
  return loading;
}

/** Steps shorter than `detail` are left out. */
export function worldPaths(
  world: World,
  projection: Projection,
  clip?: Box,
  detail = 0,
): WorldPaths {
  const origin = toDrawing(projection, { x: projection.centre.x, y: 0 });
  const mercator = geoMercator()
    .rotate([-projection.centre.x, 0])
    .scale((projection.scale * 180) / Math.PI)
    .translate([origin.x, origin.y]);
  if (clip) {
    mercator.clipExtent([
      [clip.left, clip.top],
      [clip.right, clip.bottom],
    ]);
  }
  const outline = (shape: GeoPermissibleObjects): Point[][] => {
    const lines: Point[][] = [];
    geoStream(shape, mercator.stream(lineCollector(lines, detail)));
    return lines.filter((line) => line.length > 1);
  };
  return {
    land: pathData(outline(world.land), true),
    lakes: pathData(outline(world.lakes), true),
    borders: pathData(outline(world.borders)),
  };
}

function lineCollector(lines: Point[][], detail: number): GeoStream {
  const nothing = (): void => undefined;
  return {
    lineStart: () => lines.push([]),
    point(x, y) {
      const line = lines[lines.length - 1];
      const last = line.at(-1);
      if (!last || Math.abs(x - last.x) + Math.abs(y - last.y) > detail) line.push({ x, y });
    },
    lineEnd: nothing,
    polygonStart: nothing,
    polygonEnd: nothing,
  };
}
