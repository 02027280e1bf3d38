import { addSites, newSite } from "../../src/network/edits";
import { projectionOf } from "../../src/picture/projection";
import { currentNetwork, currentSolvedNetworks, editNetwork } from "../store/project";
import { select } from "../store/selection";
import { changeView } from "./tables-store";

const NAME_CELL = { id: null, position: 0, column: 1 };

/** The new site stands amid the others, marked as an estimate until it is given a position. */
export function addSite(): void {
  const network = currentNetwork();
  const site = newSite(network, projectionOf(network).centre, currentSolvedNetworks());
  editNetwork("Add Site", () =>
    addSites(network, [site.position ? { ...site, estimated: true } : site]),
  );
  changeView("sites", { filter: "", designOnly: false, cursor: NAME_CELL, corner: NAME_CELL });
  select({ sites: [site.id] });
}
