/** When the map moves by itself: as little as it can while keeping in sight what matters. */
import { positionsOf } from "../../src/ground/corridor-lines";
import type { Network, Position } from "../../src/network/model";
import { boxAround } from "../../src/picture/geometry";
import { projectionOf } from "../../src/picture/projection";
import { withLatestJunctions } from "../state/latest";
import { currentProject, currentPlan } from "../state/project";
import type { MapView } from "./map-view";

const INHABITED_WORLD: readonly Position[] = [
  { x: -135, y: -45 },
  { x: 150, y: 65 },
];
/** Sites nearer to the edge than this many pixels are as good as out of sight. */
const EDGE = 40;
/** Sites are told apart when they are this many pixels from their nearest neighbour. */
const CLEAR_GAP = 16;
const MOST_CLOSING_IN = 8;
/** The most that one close-up zooms in, so that some of the surroundings stay in sight. */
const CLOSE_UP = 2.5;

const placesOf = (sites: Network["sites"]): Position[] =>
  sites.flatMap((site) => site.position ?? site.drawnAt ?? []);

export function fitAll(view: MapView): void {
  const { network } = view;
  const places = [...placesOf(network.sites), ...network.links.flatMap(({ route = [] }) => route)];
  if (places.length > 0) view.camera.reset(projectionOf(network), places);
  else fitBlank(view, network);
  view.redo("scene", "labelPlaces", "basemap");
}

function fitBlank(view: MapView, network: Network): void {
  const { points = [], lines = [], areas = [] } = currentProject().background ?? {};
  const streets =
    currentPlan().corridors?.layers.flatMap((layer) => layer.lines.flatMap(positionsOf)) ?? [];
  const outline = [...points, ...lines.flat(), ...areas.flat(2), ...streets];
  const sites = outline.map((position) => ({ id: "", position }));
  const world = network.coordinates === "geographic" ? INHABITED_WORLD : [];
  view.camera.reset(projectionOf({ ...network, sites }), outline.length > 0 ? outline : world);
}

export function seesAll(view: MapView, sites: Network["sites"], inset = 0): boolean {
  const { camera } = view;
  return placesOf(sites).every((place) => camera.sees(camera.screenPointOf(place), inset));
}

function sitesOf({ network }: MapView, ids: readonly string[]): Network["sites"] {
  const wanted = new Set(ids);
  return withLatestJunctions(network).sites.filter(({ id }) => wanted.has(id));
}

export function closeInOn(view: MapView, ids: readonly string[]): void {
  const places = placesOf(sitesOf(view, ids));
  if (places.length === 0) return;
  view.camera.zoomBy(CLOSE_UP);
  view.camera.frame(places, view.camera.scale);
  view.redo("scene");
}

export function bringIntoView(view: MapView, ids: readonly string[]): void {
  const { camera, network } = view;
  const sites = sitesOf(view, ids);
  if (sites.length === 0) return;
  const factor = closingIn(view, placesOf(sites), placesOf(network.sites));
  if (factor === 1 && seesAll(view, sites, EDGE)) return;
  const scale = camera.scale * factor;
  camera.zoomBy(factor);
  camera.frame(placesOf(sites), scale);
  view.redo("scene");
}

/** By how much to zoom in so that a small cluster of sites stands clear of its neighbours. */
function closingIn(
  { camera }: MapView,
  places: readonly Position[],
  all: readonly Position[],
): number {
  const points = places.map((place) => camera.screenPointOf(place));
  const { left, top, right, bottom } = boxAround(points);
  if (Math.max(right - left, bottom - top) > 4 * CLEAR_GAP) return 1;
  const nearest = all
    .map((place) => camera.screenPointOf(place))
    .map(({ x, y }) => Math.hypot(x - points[0].x, y - points[0].y))
    .reduce((least, gap) => (gap > 0 ? Math.min(least, gap) : least), Infinity);
  return nearest >= CLEAR_GAP ? 1 : Math.min(MOST_CLOSING_IN, (2 * CLEAR_GAP) / nearest);
}

/** Keeps the middle of the map in the middle, and the whole network in sight if it was. */
export function followResizes(view: MapView): () => void {
  const { cy, camera, frame } = view;
  let size = { width: camera.width, height: camera.height };
  const observer = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = frame;
    if (width === size.width && height === size.height) return;
    const { sites } = view.network;
    const points = placesOf(sites).map((place) => camera.screenPointOf(place));
    const { left, top, right, bottom } = boxAround(points);
    const sawAll = left >= 0 && top >= 0 && right <= size.width && bottom <= size.height;
    const filled = Math.max((right - left) / size.width, (bottom - top) / size.height) > 0.6;
    cy.resize();
    camera.panBy({ x: (width - size.width) / 2, y: (height - size.height) / 2 });
    size = { width, height };
    if (sawAll && (filled || !seesAll(view, sites, EDGE))) fitAll(view);
    view.flush();
  });
  observer.observe(frame);
  return () => observer.disconnect();
}
