/** Mending a drawn map: splitting a link at a site, merging sites, and making junctions. */
import { Merge, Split, Waypoints } from "lucide-react";
import { isUnnamedJunction } from "../../../src/formats/assembly/same-site";
import { NEAR_MISS_METRES, nearMisses } from "../../../src/ground/near-misses";
import { splitLinks } from "../../../src/ground/split-link";
import { changeSites, listLinks, mergeSites } from "../../../src/network/edits";
import { InputError } from "../../../src/network/input-error";
import { siteLabeller } from "../../../src/network/words";
import { counted } from "../../../src/text/words";
import type { Command } from "../../base/commands/command";
import { toast } from "../../base/ui";
import { selectedLinks, selectedSites } from "../../map/actions";
import {
  currentNetwork,
  currentPlan,
  currentSolvedNetworks,
  editNetwork,
} from "../../state/project";
import { currentSelection, select } from "../../state/selection";

export const JOINING_COMMANDS: readonly Command[] = [
  {
    id: "site.merge",
    label: "Merge Sites",
    menu: ["Network"],
    group: "sites",
    icon: Merge,
    enabled: () => currentSelection().sites.size > 1,
    run: mergeSelectedSites,
  },
  {
    id: "site.junctions",
    label: "Make Junctions",
    menu: ["Network"],
    group: "sites",
    icon: Waypoints,
    enabled: () => currentSelection().sites.size > 0,
    run: () => makeJunctions(selectedSites()),
  },
  {
    id: "site.selectAdded",
    label: "Select Sites Added at Line Ends",
    menu: ["Edit"],
    group: "select",
    enabled: () => currentNetwork().sites.some(isUnnamedJunction),
    run: () =>
      select({
        sites: currentNetwork()
          .sites.filter(isUnnamedJunction)
          .map(({ id }) => id),
      }),
  },
  {
    id: "link.split",
    label: "Split Link at Site",
    menu: ["Network"],
    group: "links",
    icon: Split,
    enabled: () => currentSelection().sites.size > 0 && currentSelection().links.size <= 1,
    run: splitAtSelectedSites,
  },
];

function mergeSelectedSites(): void {
  const ids = selectedSites();
  const before = currentNetwork();
  editNetwork("Merge Sites", (network) => mergeSites(network, ids, currentPlan().requirement));
  select({ sites: [ids[0]] });
  const dropped = before.links.length - currentNetwork().links.length;
  const loss = dropped > 0 ? `, and removed ${counted(dropped, "link")} between them` : "";
  toast(`Merged ${counted(ids.length, "site")} into ${siteLabeller(before)(ids[0])}${loss}.`);
}

function makeJunctions(ids: readonly string[]): void {
  editNetwork("Make Junctions", (network) =>
    changeSites(network, ids, { paths: 0, hub: undefined }),
  );
  toast(`${counted(ids.length, "site is", "sites are")} now optional: used only where that pays.`);
}

/** The selected link, or with none, the link that passes nearest to each site. */
function splitAtSelectedSites(): void {
  const links = selectedLinks();
  const network = listLinks(currentNetwork(), links);
  const passing = links.length === 0 ? nearMisses(network) : [];
  const cuts = selectedSites().flatMap((site) => {
    const link = links.at(0)?.id ?? passing.find((miss) => miss.site === site)?.link;
    return link === undefined ? [] : { site, link };
  });
  if (cuts.length === 0) {
    const cause = `No link passes within ${NEAR_MISS_METRES / 1000} km.`;
    throw InputError.at("Split", `${cause} Select the link as well as the site.`);
  }
  const split = splitLinks(network, cuts, currentSolvedNetworks());
  editNetwork("Split Link", () => split);
  const old = new Set(network.links);
  select({ links: split.links.filter((link) => !old.has(link)).map(({ id }) => id) });
}
