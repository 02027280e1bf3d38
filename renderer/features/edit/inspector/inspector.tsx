import { MousePointerClick } from "lucide-react";
import type { ReactNode } from "react";
import { CommandIconButton } from "../../../base/commands/command-button";
import { Slot } from "../../../base/slot";
import { EmptyState, Keys, Section } from "../../../base/ui";
import { describeSelection } from "../../../map/describe";
import { useCurrentDesign, routesByIds } from "../../../state/latest";
import { useNetwork } from "../../../state/project";
import { linksByIds } from "../../../state/selected-links";
import { useSelection } from "../../../state/selection";
import { LinkFields } from "./link-fields";
import { LinkGroups } from "./link-groups";
import { LinkPrice } from "./link-price";
import { RouteDetails } from "./route-details";
import { SiteFields, SiteIdentity } from "./site-fields";
import { SiteLinks } from "./site-links";
import "./inspector.css";

export function Inspector(): ReactNode {
  const hasDesign = useCurrentDesign() !== null;
  const network = useNetwork();
  const selection = useSelection();
  const sites = network.sites.filter(({ id }) => selection.sites.has(id));
  const links = linksByIds(network, selection.links);
  if (sites.length + links.length === 0) {
    const routes = routesByIds(selection.links);
    if (routes.length > 0)
      return <RouteDetails title={describeSelection(network, selection)} routes={routes} />;
    return (
      <EmptyState icon={MousePointerClick} title="Nothing is selected">
        Click a site or a link to edit it. Hold <Keys shortcut="Shift" /> and click or drag to
        select several.
      </EmptyState>
    );
  }

  const isSingle = sites.length + links.length === 1;
  const actions = <CommandIconButton id="edit.delete" />;
  // What was typed for one selection must not be offered to the next.
  const key = JSON.stringify([sites[0]?.id, sites.length, links[0]?.id, links.length]);
  return (
    <div key={key} className="inspector">
      <Section title={describeSelection(network, selection)} actions={actions}>
        {isSingle && sites[0] && <SiteIdentity site={sites[0]} />}
        {sites.length === 0 && <LinkFields links={links} />}
        {!isSingle && sites.length > 0 && <SiteFields sites={sites} />}
      </Section>
      {isSingle && sites[0] && (
        <>
          <Section title="Requirement">
            <SiteFields sites={sites} />
          </Section>
          <SiteLinks site={sites[0]} />
        </>
      )}
      {sites.length > 0 && links.length > 0 && (
        <Section title="Links">
          <LinkFields links={links} />
        </Section>
      )}
      {isSingle && links[0] && <LinkPrice link={links[0]} />}
      {links.length > 0 && <LinkGroups links={links} />}
      {isSingle && links[0] && hasDesign && (
        <Section title="In the design">
          <Slot name="LinkDetails" link={links[0]} />
        </Section>
      )}
    </div>
  );
}
