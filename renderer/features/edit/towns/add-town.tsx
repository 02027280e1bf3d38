/** A search of the world's towns, which puts a site at the one that is chosen. */
import { Building2 } from "lucide-react";
import type { ReactNode } from "react";
import { type Town, whereIs } from "../../../../src/ground/towns/gazetteer";
import { placeOnMap, sitesToPlace } from "../../../../src/ground/towns/placing";
import { searchTowns, townKey } from "../../../../src/ground/towns/search";
import { addSites, newSite } from "../../../../src/network/edits";
import { geodesicKm } from "../../../../src/network/geodesic";
import type { Network, Site } from "../../../../src/network/model";
import { siteLabel } from "../../../../src/network/words";
import { counted } from "../../../../src/text/words";
import { Keys, reportError, toast } from "../../../base/ui";
import type { DialogContentProps } from "../../../base/ui/dialog-store";
import { SearchDialog, type SearchItem } from "../../../base/ui/search-dialog";
import { selectedSites } from "../../../map/actions";
import { focusOn } from "../../../state/map";
import {
  currentNetwork,
  currentSolvedNetworks,
  editNetwork,
  useNetwork,
} from "../../../state/project";
import { select } from "../../../state/selection";
import { useGazetteer } from "./use-gazetteer";

const MOST_LISTED = 30;
/** A site of a town's name this near to it is that town. */
const SAME_TOWN_KM = 20;

export function AddTown({ onClose }: DialogContentProps): ReactNode {
  const gazetteer = useGazetteer();
  const { sites } = useNetwork();
  const near = sites.findLast(({ position }) => position)?.position;
  const selected = selectedSites();
  const movable = selected.length === 1 ? sites.find(({ id }) => id === selected[0]) : undefined;

  const itemOf = (town: Town): SearchItem => ({
    id: String(gazetteer?.towns.indexOf(town)),
    texts: [town.name],
    row: (
      <>
        <Building2 aria-hidden />
        <span className="truncate">{town.name}</span>
        <span className="muted small">
          {whereIs(town)}
          {town.population > 0 && ` · ${counted(town.population, "person", "people")}`}
        </span>
      </>
    ),
  });

  function choose(id: string, withShift: boolean): void {
    try {
      if (gazetteer) putSiteAt(gazetteer.towns[Number(id)], withShift ? movable : undefined);
    } catch (error) {
      reportError(error);
    }
  }

  const footer = (
    <>
      <Keys shortcut="Enter" /> puts a site at the town.{" "}
      {movable && (
        <>
          <Keys shortcut="Shift+Enter" /> moves {siteLabel(movable)} there.
        </>
      )}
    </>
  );
  return (
    <SearchDialog
      title="Find a town"
      items={(query) =>
        gazetteer ? searchTowns(gazetteer, query, MOST_LISTED, near).map(itemOf) : []
      }
      prompt="Type the name of a town, and a comma and its country if need be."
      footer={footer}
      onChoose={choose}
      onClose={onClose}
    />
  );
}

function putSiteAt(town: Town, moved: Site | undefined): void {
  const network = currentNetwork();
  const isNamesake = (site: Site): boolean => townKey(siteLabel(site)) === townKey(town.name);
  const waiting = moved ?? sitesToPlace(network).find(isNamesake);
  const there = network.sites.find(
    (site) =>
      site.position && isNamesake(site) && geodesicKm(site.position, town.position) < SAME_TOWN_KM,
  );
  const site = waiting ??
    there ?? { ...newSite(network, undefined, currentSolvedNetworks()), name: town.name };
  const placed = (into: Network): Network => placeOnMap(into, new Map([[site.id, town.position]]));

  if (waiting) editNetwork("Move Site", placed);
  else if (there) toast(`${town.name} is a site already.`);
  else editNetwork("Add Site", () => placed(addSites(network, [site])));
  select({ sites: [site.id] });
  focusOn(network.coordinates === "geographic" && network.sites.length > 0 ? [site.id] : []);
}
