/** The offline world map: Natural Earth's countries at 1:50 million, from the world-atlas package. */
import { geoMercator, geoPath, type GeoPermissibleObjects } from "d3-geo";
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Box } from "./geometry";
import { toDrawing, type Projection } from "./projection";

export interface World {
  readonly land: GeoPermissibleObjects;
  readonly borders: GeoPermissibleObjects;
}

/** SVG path data in drawing coordinates. */
export interface WorldPaths {
  readonly land: string;
  readonly borders: string;
}

type Atlas = Topology<{ land: GeometryCollection; countries: GeometryCollection }>;

let loading: Promise<World> | undefined;

/** The atlas is read on first use, so that whatever draws no map does not wait for it. */
export function loadWorld(): Promise<World> {
  loading ??= import("world-atlas/countries-50m.json").then((file) => {
    const atlas = file.default as unknown as Atlas;
    return {
      land: feature(atlas, atlas.objects.land),
      borders: mesh(atlas, atlas.objects.countries, (one, other) => one !== other),
    };
  });
  return loading;
}

export function worldPaths(world: World, projection: Projection, clip?: Box): WorldPaths {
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
  const path = geoPath(mercator).digits(1);
  return { land: path(world.land) ?? "", borders: path(world.borders) ?? "" };
}
