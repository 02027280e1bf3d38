import { MapPin } from "lucide-react";
import type { ReactNode } from "react";
import type { Site } from "../../../src/network/model";
import { siteLabel } from "../../../src/network/words";
import { focusMap } from "../../base/commands/focus";
import { Keys } from "../../base/ui";
import type { DialogContentProps } from "../../base/ui/dialog-store";
import { SearchDialog, type SearchItem } from "../../base/ui/search-dialog";
import { linkSites } from "../../map/actions";
import { focusOn, useMap } from "../../state/map";
import { useNetwork } from "../../state/project";
import { currentSelection, select, useSelection } from "../../state/selection";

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
