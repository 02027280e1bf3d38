/** The edits that gestures, keys and buttons have in common. Each is one undo step. */
import * as edits from "../../src/network/edits";
import type { Link, LinkStatus, Network, Position } from "../../src/network/model";
import { linkLabel, siteLabeller } from "../../src/network/words";
import type { Point } from "../../src/picture/geometry";
import { listed } from "../../src/text/words";
import { askText, reportError, toast } from "../base/ui";
import { currentNetwork, currentSolvedNetworks, editNetwork } from "../state/project";
import { linksByIds } from "../state/selected-links";
import { currentSelection, select } from "../state/selection";
import { mapView } from "./shown";

export const selectedSites = (): string[] => [...currentSelection().sites];
export const selectedLinks = (): Link[] => linksByIds(currentNetwork(), currentSelection().links);

export function addSiteAt(screenPoint: Point): void {
  const view = mapView();
  if (!view) return;
  const site = edits.newSite(
    view.network,
    view.camera.positionAt(screenPoint),
    currentSolvedNetworks(),
  );
  try {
    editNetwork("Add Site", () => edits.addSites(view.network, [site]));
    select({ sites: [site.id] });
    // The second click of a double click must find the new site under it.
    view.flush();
  } catch (error) {
    reportError(error);
  }
}

export function moveSitesBy(ids: ReadonlySet<string>, shift: Point, label: string): void {
  const view = mapView();
  if (!view) return;
  view.flush();
  const places = new Map<string, Position>();
  for (const { site, at } of view.scene.sites.values()) {
    if (!ids.has(site.id)) continue;
    // Sites at one place are drawn fanned out. One alone goes where it is dropped; several stay together.
    const place = site.position ?? site.drawnAt;
    const { x, y } =
      place && ids.size > 1 ? view.camera.screenPointOf(place) : view.camera.onScreen(at);
    places.set(site.id, view.camera.positionAt({ x: x + shift.x, y: y + shift.y }));
  }
  editNetwork(label, () => edits.moveSites(view.network, places));
}

/** Links each site to the next. A second link between two sites is mostly a slip, so it is only offered. */
export function linkSites(ids: readonly string[]): void {
  const network = currentNetwork();
  const pairs = ids.slice(1).map((id, index) => [ids[index], id] as const);
  const found = pairs.map((pair) => edits.linkBetween(network, pair));
  const there = found.filter((link) => link !== undefined);
  const added = addLinksBetween(pairs.filter((_, at) => !found[at]));
  select({ links: [...there, ...added].map(({ id }) => id) });
  if (there.length === 0) return;

  const labelOf = siteLabeller(network);
  const names = listed(there.map((link) => linkLabel(link, labelOf)));
  const run = (): void => {
    try {
      select({ links: addLinksBetween(pairs.filter((_, at) => found[at])).map(({ id }) => id) });
    } catch (error) {
      reportError(error);
    }
  };
  const label = there.length === 1 ? "Add a parallel link" : "Add parallel links";
  toast(`Linked already: ${names}.`, { action: { label, run } });
}

function addLinksBetween(pairs: readonly (readonly [string, string])[]): Link[] {
  const links = edits.newLinks(currentNetwork(), pairs, currentSolvedNetworks());
  editNetwork(links.length === 1 ? "Add Link" : "Add Links", (network) =>
    edits.addLinks(network, links),
  );
  return links;
}

export function deleteSelection(label = "Delete"): void {
  const before = currentNetwork();
  const links = selectedLinks();
  editNetwork(label, (network) => edits.removeItems(network, currentSelection()));
  if (currentNetwork() !== before || links.length === 0) return;
  const action = { label: "Forbid", run: () => setStatusOf(links, "forbidden") };
  toast("A link that the candidate rule offers cannot be deleted, but it can be forbidden.", {
    action,
  });
}

export function setStatusOf(links: readonly Link[], status: LinkStatus): void {
  editLinks("Change Status", links, (network, ids) => edits.setLinkStatus(network, ids, status));
}

/** Generated links among them become listed ones, which can hold what is set. */
export function editLinks(
  label: string,
  links: readonly Link[],
  edit: (network: Network, ids: readonly string[]) => Network,
): void {
  editNetwork(label, (network) => {
    const listed = edits.listLinks(network, links);
    const edited = edit(
      listed,
      links.map(({ id }) => id),
    );
    return edited === listed ? network : edited;
  });
}

export async function makeRiskGroup(): Promise<void> {
  const links = selectedLinks();
  const name = await askText({
    title: "Make a risk group",
    message: "Links that share a duct, a bridge or a cable fail together, as one failure.",
    label: "Name",
    initial: edits.freshRiskGroupName(currentNetwork()),
    confirmLabel: "Make group",
  });
  if (name === null) return;
  editLinks("Make Risk Group", links, (network, ids) => edits.addToRiskGroup(network, ids, name));
}
