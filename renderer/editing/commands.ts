import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  Group,
  MapPinPlus,
  Pencil,
  Redo2,
  Scissors,
  Search,
  Spline,
  Trash2,
  Undo2,
} from "lucide-react";
import { isCandidate, markCandidatesExisting } from "../../src/network/edits";
import { LINK_STATUSES, type LinkStatus } from "../../src/network/model";
import { spiralPoint } from "../../src/picture/geometry";
import type { Command } from "../commands/command";
import { mapView } from "../map/shown";
import { useTools } from "../map/tools";
import { changeRule } from "../settings/change-rule";
import { showDialog } from "../store/dialog";
import { focusOn } from "../store/map";
import { currentNetwork, currentPlan, editNetwork, redo, undo, useProject } from "../store/project";
import { currentSelection, hasSelection, select } from "../store/selection";
import { toast } from "../ui";
import {
  addSiteAt,
  deleteSelection,
  linkSites,
  makeRiskGroup,
  selectedLinks,
  setStatusOf,
} from "./actions";
import { copySelection, cutSelection, duplicateSelection, paste, useClipboard } from "./clipboard";
import { FindSite, LinkToSite } from "./site-search";

export const STATUS_LABELS: Readonly<Record<LinkStatus, string>> = {
  candidate: "Candidate",
  required: "Required",
  existing: "Existing",
  forbidden: "Forbidden",
};

const selectedSites = (): string[] => [...currentSelection().sites];
const hasLinksSelected = (): boolean => currentSelection().links.size > 0;
const hasSites = (): boolean => currentNetwork().sites.length > 0;

export function historyCommands(): Command[] {
  const { past, future } = useProject.getState();
  const named = (verb: string, step?: { label: string }): string =>
    step ? `${verb} ${step.label}` : verb;
  return [
    {
      id: "edit.undo",
      label: named("Undo", past.at(-1)),
      menu: ["Edit"],
      group: "history",
      shortcut: "Mod+Z",
      icon: Undo2,
      enabled: () => past.length > 0,
      run: undo,
    },
    {
      id: "edit.redo",
      label: named("Redo", future.at(-1)),
      menu: ["Edit"],
      group: "history",
      shortcut: "Mod+Shift+Z",
      otherShortcuts: ["Mod+Y"],
      icon: Redo2,
      enabled: () => future.length > 0,
      run: redo,
    },
  ];
}

const ON_SELECTION = { menu: ["Edit"], group: "clipboard", enabled: () => hasSelection() } as const;

export const EDIT_COMMANDS: readonly Command[] = [
  {
    ...ON_SELECTION,
    id: "edit.cut",
    label: "Cut",
    shortcut: "Mod+X",
    icon: Scissors,
    run: cutSelection,
  },
  {
    ...ON_SELECTION,
    id: "edit.copy",
    label: "Copy",
    shortcut: "Mod+C",
    icon: Copy,
    run: copySelection,
  },
  {
    ...ON_SELECTION,
    id: "edit.paste",
    label: "Paste",
    shortcut: "Mod+V",
    icon: ClipboardPaste,
    enabled: () => useClipboard.getState().clipping !== null,
    run: paste,
  },
  {
    ...ON_SELECTION,
    id: "edit.duplicate",
    label: "Duplicate",
    shortcut: "Mod+D",
    icon: CopyPlus,
    run: duplicateSelection,
  },
  {
    ...ON_SELECTION,
    id: "edit.delete",
    label: "Delete",
    shortcut: "Delete",
    otherShortcuts: ["Backspace"],
    icon: Trash2,
    run: () => deleteSelection(),
  },
  {
    id: "edit.selectAll",
    label: "Select All",
    menu: ["Edit"],
    group: "select",
    shortcut: "Mod+A",
    enabled: hasSites,
    run: selectAll,
  },
  {
    id: "edit.selectLinks",
    label: "Select Links of Sites",
    menu: ["Edit"],
    group: "select",
    shortcut: "Shift+A",
    enabled: () => currentSelection().sites.size > 0,
    run: selectLinksOfSites,
  },
  {
    id: "edit.nextSite",
    label: "Select Next Site",
    menu: ["Edit"],
    group: "select",
    shortcut: "N",
    enabled: hasSites,
    run: () => stepThroughSites(1),
  },
  {
    id: "edit.previousSite",
    label: "Select Previous Site",
    menu: ["Edit"],
    group: "select",
    shortcut: "Shift+N",
    enabled: hasSites,
    run: () => stepThroughSites(-1),
  },
  {
    id: "edit.find",
    label: "Find Site…",
    menu: ["Edit"],
    group: "select",
    shortcut: "Mod+F",
    icon: Search,
    enabled: hasSites,
    run: () => showDialog(FindSite),
  },
];

export const NETWORK_COMMANDS: readonly Command[] = [
  {
    id: "site.add",
    label: "Add Site",
    menu: ["Network"],
    group: "sites",
    shortcut: "Shift+S",
    icon: MapPinPlus,
    run: addSiteInView,
  },
  {
    id: "site.rename",
    label: "Rename Site",
    menu: ["Network"],
    group: "sites",
    shortcut: "F2",
    icon: Pencil,
    enabled: () => currentSelection().sites.size === 1,
    run: renameSelectedSite,
  },
  {
    id: "link.add",
    label: "Link Sites",
    menu: ["Network"],
    group: "links",
    shortcut: "Shift+L",
    icon: Spline,
    enabled: () => currentSelection().sites.size > 0 && currentNetwork().sites.length > 1,
    run: () =>
      currentSelection().sites.size === 1 ? showDialog(LinkToSite) : linkSites(selectedSites()),
  },
  ...LINK_STATUSES.map((status): Command => ({
    id: `link.${status}`,
    label: STATUS_LABELS[status],
    menu: ["Network", "Link Status"],
    group: "links",
    enabled: hasLinksSelected,
    run: () => setStatusOf(selectedLinks(), status),
  })),
  {
    id: "link.allExisting",
    label: "Mark Listed Links as Existing",
    menu: ["Network"],
    group: "links",
    enabled: () => currentNetwork().links.some(isCandidate),
    run: markAllExisting,
  },
  {
    id: "link.group",
    label: "Make Risk Group…",
    menu: ["Network"],
    group: "links",
    shortcut: "Mod+G",
    icon: Group,
    enabled: hasLinksSelected,
    run: makeRiskGroup,
  },
];

function markAllExisting(): void {
  editNetwork("Mark Links as Existing", markCandidatesExisting);
  if (currentPlan().candidates.offer !== "listed") return;
  const run = (): void => changeRule("candidates", { offer: "complete" });
  const action = { label: "Offer every pair", run };
  toast("Only listed links are on offer, so there is now nothing to build.", { action });
}

function selectAll(): void {
  const { sites, links } = currentNetwork();
  select({ sites: sites.map(({ id }) => id), links: links.map(({ id }) => id) });
}

function selectLinksOfSites(): void {
  const { sites } = currentSelection();
  const links = currentNetwork().links.filter(
    ({ source, target }) => sites.has(source) || sites.has(target),
  );
  select({ links: links.map(({ id }) => id) });
}

function stepThroughSites(step: 1 | -1): void {
  const { sites } = currentNetwork();
  const current = selectedSites().at(-1);
  const index = sites.findIndex(({ id }) => id === current);
  const next =
    index < 0 && step < 0 ? sites.length - 1 : (index + step + sites.length) % sites.length;
  select({ sites: [sites[next].id] });
  focusOn([sites[next].id]);
}

const SITE_ROOM = 70;

/** At the free place nearest to the middle of the map, or in the middle if none is in sight. */
function addSiteInView(): void {
  const view = mapView();
  if (!view) return;
  const { camera, scene } = view;
  const taken = [...scene.sites.values()].map(({ at }) => camera.onScreen(at));
  for (let turn = 0; ; turn++) {
    const spot = spiralPoint(camera.centre, turn, SITE_ROOM);
    if (!camera.sees(spot)) return addSiteAt(camera.centre);
    if (taken.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > SITE_ROOM / 2))
      return addSiteAt(spot);
  }
}

function renameSelectedSite(): void {
  const [id] = selectedSites();
  focusOn([id]);
  mapView()?.flush();
  useTools.setState({ renaming: id });
}
