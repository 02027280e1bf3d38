/** The map's copy and paste. The system's clipboard gets the names, and Menger keeps the rest. */
import { pastedCells } from "../../../src/formats/tables/pasted-rows";
import { type Clipping, copyItems, pasteItems } from "../../../src/network/edits";
import type { Link, Position } from "../../../src/network/model";
import { siteLabel } from "../../../src/network/words";
import { boxAround } from "../../../src/picture/geometry";
import type { EditTarget } from "../../base/commands/edit-target";
import { deleteSelection } from "../../map/actions";
import type { Camera } from "../../map/camera";
import { mapView } from "../../map/shown";
import { previewRows } from "../../state/import-store";
import {
  currentNetwork,
  currentSolvedNetworks,
  editNetwork,
  isProjectOpen,
  useProject,
} from "../../state/project";
import { currentSelection, hasSelection, select } from "../../state/selection";

/** Each paste lands this many pixels further right and down. */
const CASCADE = 24;

interface Copied {
  readonly clipping: Clipping;
  readonly text: string;
  pastes: number;
  /** The links from cut sites to the rest, which a paste into the same project puts back. */
  severed?: { readonly session: number; readonly links: readonly Link[] };
}

let copied: Copied | null = null;

const selectionClipping = (): Clipping =>
  copyItems(mapView()?.network ?? currentNetwork(), currentSelection());

export const MAP_TARGET: EditTarget = {
  copy() {
    if (!hasSelection()) return null;
    const clipping = selectionClipping();
    copied = { clipping, text: clipping.sites.map(siteLabel).join("\n"), pastes: 0 };
    return copied.text;
  },

  cut() {
    const { sites, links: taken } = currentSelection();
    const links = currentNetwork().links.filter(
      ({ id, source, target }) => sites.has(source) !== sites.has(target) && !taken.has(id),
    );
    if (copied) copied.severed = { session: useProject.getState().session, links };
    deleteSelection("Cut");
  },

  paste(text) {
    if (!isProjectOpen()) return;
    if (text && text.replaceAll("\r", "") !== copied?.text) {
      return previewRows(pastedCells(text, currentNetwork()));
    }
    if (!copied) return;
    const { clipping, severed } = copied;
    const ends = new Set([...clipping.sites, ...currentNetwork().sites].map(({ id }) => id));
    const links = severed?.session === useProject.getState().session ? severed.links : [];
    const restored = links.filter(({ source, target }) => ends.has(source) && ends.has(target));
    insert("Paste", { ...clipping, links: [...clipping.links, ...restored] }, ++copied.pastes);
    delete copied.severed;
  },

  erase: () => deleteSelection(),

  selectAll() {
    const { sites, links } = currentNetwork();
    select({ sites: sites.map(({ id }) => id), links: links.map(({ id }) => id) });
  },
};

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
