import { MapPin } from "lucide-react";
import type { ReactNode } from "react";
import type { Site } from "../../src/network/model";
import { siteLabel } from "../../src/network/words";
import { focusMap } from "../commands/focus";
import type { DialogContentProps } from "../store/dialog";
import { focusOn, useMap } from "../store/map";
import { useNetwork } from "../store/project";
import { currentSelection, select, useSelection } from "../store/selection";
import { Keys } from "../ui";
import { SearchDialog, type SearchItem } from "../ui/search-dialog";
import { linkSites } from "./actions";

function siteItem(site: Site): SearchItem {
  const label = siteLabel(site);
  const row = (
    <>
      <MapPin aria-hidden />
      <span className="truncate">{label}</span>
      {label !== site.id && <span className="muted small">{site.id}</span>}
    </>
  );
  return { id: site.id, texts: [label, site.id], row };
}

/** Does what a click on the site would, so the keyboard can also pick and fail sites. */
function goToSite(id: string, adds: boolean): void {
  const onSite = useMap.getState().picker?.onSite;
  if (onSite) onSite(id);
  else select({ sites: adds ? [...currentSelection().sites, id] : [id] });
  focusOn([id]);
  focusMap();
}

export function FindSite({ onClose }: DialogContentProps): ReactNode {
  const { sites } = useNetwork();
  const footer = (
    <>
      <Keys shortcut="Enter" /> selects the site, and <Keys shortcut="Shift+Enter" /> adds it to the
      selection.
    </>
  );
  return (
    <SearchDialog
      title="Find a site"
      items={sites.map(siteItem)}
      footer={footer}
      onChoose={goToSite}
      onClose={onClose}
    />
  );
}

export function LinkToSite({ onClose }: DialogContentProps): ReactNode {
  const [from] = useSelection((selection) => selection.sites);
  const others = useNetwork().sites.filter(({ id }) => id !== from);
  return (
    <SearchDialog
      title="Link to which site?"
      items={others.map(siteItem)}
      onChoose={(to) => linkSites([from, to])}
      onClose={onClose}
    />
  );
}
