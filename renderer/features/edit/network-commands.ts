import { Building2, Group, MapPinPlus, Pencil, Spline } from "lucide-react";
import { mayBeOnMap, sitesToPlace } from "../../../src/ground/towns/placing";
import { isCandidate, markCandidatesExisting } from "../../../src/network/edits";
import { LINK_STATUSES, type LinkStatus } from "../../../src/network/model";
import { spiralPoint } from "../../../src/picture/geometry";
import type { Command } from "../../base/commands/command";
import { toast } from "../../base/ui";
import { showDialog } from "../../base/ui/dialog-store";
import {
  addSiteAt,
  linkSites,
  makeRiskGroup,
  selectedLinks,
  selectedSites,
  setStatusOf,
} from "../../map/actions";
import { mapView } from "../../map/shown";
import { useTools } from "../../map/tools";
import { focusOn } from "../../state/map";
import { changeRule, currentNetwork, currentPlan, editNetwork } from "../../state/project";
import { currentSelection } from "../../state/selection";
import { LinkToSite } from "./site-search";
import { AddTown } from "./towns/add-town";
import { PlaceSites } from "./towns/place-sites";

export const STATUS_LABELS: Readonly<Record<LinkStatus, string>> = {
  candidate: "Candidate",
  required: "Required",
  existing: "Existing",
  forbidden: "Forbidden",
};

const hasLinksSelected = (): boolean => currentSelection().links.size > 0;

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
    id: "site.town",
    label: "Add Town…",
    menu: ["Network"],
    group: "sites",
    shortcut: "Shift+T",
    icon: Building2,
    enabled: () => mayBeOnMap(currentNetwork()),
    run: () => showDialog(AddTown),
  },
  {
    id: "site.placeByName",
    label: "Place Sites by Name…",
    menu: ["Network"],
    group: "sites",
    enabled: () => sitesToPlace(currentNetwork()).length > 0,
    run: () => showDialog(PlaceSites),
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
