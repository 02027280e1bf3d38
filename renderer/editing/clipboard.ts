import { create } from "zustand";
import { type Clipping, copyItems, pasteItems } from "../../src/network/edits";
import type { Position } from "../../src/network/model";
import { boxAround } from "../../src/picture/geometry";
import type { Camera } from "../map/camera";
import { mapView } from "../map/shown";
import { currentNetwork, currentSolvedNetworks, editNetwork } from "../store/project";
import { currentSelection, select } from "../store/selection";
import { deleteSelection } from "./actions";

/** Each paste lands this many pixels further right and down. */
const CASCADE = 24;

export const useClipboard = create<{ clipping: Clipping | null; pastes: number }>(() => ({
  clipping: null,
  pastes: 0,
}));

const selectionClipping = (): Clipping =>
  copyItems(mapView()?.network ?? currentNetwork(), currentSelection());

export function copySelection(): void {
  useClipboard.setState({ clipping: selectionClipping(), pastes: 0 });
}

export function cutSelection(): void {
  copySelection();
  deleteSelection("Cut");
}

export function paste(): void {
  const { clipping, pastes } = useClipboard.getState();
  if (!clipping) return;
  insert("Paste", clipping, pastes + 1);
  useClipboard.setState({ pastes: pastes + 1 });
}

export const duplicateSelection = (): void => insert("Duplicate", selectionClipping(), 1);

function insert(label: string, clipping: Clipping, steps: number): void {
  const view = mapView();
  if (!view) return;
  const before = view.network;
  const shift = shiftIntoView(view.camera, clipping, steps * CASCADE);
  const after = pasteItems(before, clipping, shift, currentSolvedNetworks());
  editNetwork(label, () => after);
  select({
    sites: after.sites.slice(before.sites.length).map(({ id }) => id),
    links: after.links.slice(before.links.length).map(({ id }) => id),
  });
}

/** Beside the originals if they are in sight, and otherwise in the middle of the map. */
function shiftIntoView(
  camera: Camera,
  { sites }: Clipping,
  offset: number,
): (from: Position) => Position {
  const places = sites.flatMap((site) => site.position ?? site.drawnAt ?? []);
  const { left, top, right, bottom } = boxAround(
    places.map((place) => camera.screenPointOf(place)),
  );
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const to = camera.sees(middle) ? middle : camera.centre;
  return (from) => {
    const { x, y } = camera.screenPointOf(from);
    return camera.positionAt({ x: x + to.x - middle.x + offset, y: y + to.y - middle.y + offset });
  };
}
