import { type ReactNode, useMemo, useState } from "react";
import { candidatesAt } from "../../../../src/network/candidates";
import type { Link, Site } from "../../../../src/network/model";
import { linkCoster } from "../../../../src/network/pricing";
import { formatCost, siteLabeller } from "../../../../src/network/words";
import type { PaintedLink } from "../../../../src/picture/overlay";
import { CommandButton } from "../../../base/commands/command-button";
import { Button, ListButton, Section } from "../../../base/ui";
import { OFFERED } from "../../../map/scene/chosen-links";
import { LinkSwatch } from "../../../map/swatch";
import { useMap } from "../../../state/map";
import { usePlan } from "../../../state/project";
import { rememberLinks } from "../../../state/selected-links";
import { select } from "../../../state/selection";

const PAGE = 6;

/** The listed links of a site, then the generated candidates from the cheapest up. */
export function SiteLinks({ site }: { site: Site }): ReactNode {
  const plan = usePlan();
  const design = useMap(({ overlays }) => overlays.design);
  const [count, setCount] = useState(PAGE);
  const { listed, generated } = useMemo(
    () => ({
      listed: plan.network.links.filter(
        ({ source, target }) => source === site.id || target === site.id,
      ),
      generated: candidatesAt(plan, site.id).sort((a, b) => a.cost - b.cost),
    }),
    [plan, site.id],
  );
  const links: Link[] = [...listed, ...generated];
  const [labelOf, costOf] = [siteLabeller(plan.network), linkCoster(plan)];

  function row(link: Link, index: number): ReactNode {
    const cost = costOf(link);
    const look: Pick<PaintedLink, "paint" | "fraction"> =
      design?.links.find(({ id }) => id === link.id) ??
      (index < listed.length ? { paint: link.status ?? "candidate" } : OFFERED);
    const status = link.status ?? "candidate";
    return (
      <ListButton
        key={link.id}
        leading={<LinkSwatch paint={look.paint} fraction={look.fraction} />}
        title={
          <>
            {labelOf(link.source === site.id ? link.target : link.source)}
            {status !== "candidate" && <span className="muted"> · {status}</span>}
          </>
        }
        trailing={cost !== undefined && formatCost(cost, plan.costs)}
        onClick={() => {
          rememberLinks([link]);
          select({ links: [link.id] });
        }}
      />
    );
  }

  const add = (
    <CommandButton id="link.add" size="small" variant="ghost">
      Link to…
    </CommandButton>
  );
  return (
    <Section title="Links and candidates" actions={add}>
      {links.length === 0 ? (
        <p className="muted">
          {plan.corridors
            ? "It joins the corridors at the nearest line."
            : "No link can reach this site yet."}
        </p>
      ) : (
        <div className="list">{links.slice(0, count).map(row)}</div>
      )}
      {links.length > count && (
        <Button size="small" onClick={() => setCount(count * 4)}>
          Show more
        </Button>
      )}
    </Section>
  );
}
