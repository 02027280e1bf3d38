import { type ReactNode, useCallback, useMemo, useState } from "react";
import { candidatesAt } from "../../../../src/network/candidates";
import type { Plan } from "../../../../src/network/model";
import { priceLinks } from "../../../../src/network/pricing";
import type { PricedLink, SolveResult } from "../../../../src/network/result";
import { formatCost, linkLabel } from "../../../../src/network/words";
import type { Overlay } from "../../../../src/picture/overlay";
import { designOverlay } from "../../../../src/picture/overlays";
import { painted } from "../../../../src/picture/painted-links";
import { Callout, ListButton, Section } from "../../../base/ui";
import { useOverlay } from "../../../state/map";
import { currentNetwork, usePlan } from "../../../state/project";
import { useLabelOf } from "../../../widgets/labels";
import {
  pairPaints,
  type SitePair,
  SitePairFields,
  useSitePair,
  withPicked,
} from "../../../widgets/site-pair";
import { usePicking } from "../../../widgets/use-picking";
import { WhyLink } from "./why-link";
import { isInDesign, useWhy } from "./why-store";

function linksBetween(plan: Plan, design: SolveResult, [first, second]: SitePair): PricedLink[] {
  if (first === null || second === null) return [];
  return [
    ...priceLinks(plan),
    ...candidatesAt(plan, first),
    ...design.links.filter(({ pieces }) => pieces),
  ].filter(
    ({ source, target }) => [source, target].includes(first) && [source, target].includes(second),
  );
}

function askedOverlay(design: SolveResult, pair: SitePair, asked: PricedLink | undefined): Overlay {
  const { links, legend } = designOverlay(design.links);
  return {
    links: [
      ...links.filter(({ id }) => id !== asked?.id),
      ...(asked ? [painted(asked, "highlighted")] : []),
    ],
    otherLinks: "faded",
    sites: pairPaints(pair),
    legend: asked ? [...legend, { label: "The link in question", link: "highlighted" }] : legend,
  };
}

export function WhyTab({ design }: { design: SolveResult }): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const [pair, changePair] = useSitePair("why");
  const [chosenId, setChosenId] = useState(useWhy.getState().question?.force.link.id);
  // A route may end at a junction, which is in no pair of sites.
  const links = useMemo(() => {
    const route = design.links.find(({ id, pieces }) => pieces && id === chosenId);
    return route && pair.includes(null) ? [route] : linksBetween(plan, design, pair);
  }, [plan, design, pair, chosenId]);
  const asked = links.find(({ id }) => id === chosenId) ?? links.at(0);
  useOverlay(
    "panel",
    useMemo(() => askedOverlay(design, pair, asked), [design, pair, asked]),
  );

  const onSite = useCallback(
    (id: string) => changePair((old) => withPicked(old, id)),
    [changePair],
  );
  const onLink = useCallback(
    (id: string) => {
      const link = [...design.links, ...currentNetwork().links].find((each) => each.id === id);
      if (!link) return;
      changePair(() => [link.source, link.target]);
      setChosenId(id);
    },
    [design, changePair],
  );
  const pickButton = usePicking({ prompt: "Click a link, or its two sites.", onSite, onLink });

  return (
    <Section title="Ask about a link" actions={pickButton}>
      <SitePairFields pair={pair} onChange={changePair} />
      {pair.includes(null) && !asked && (
        <p className="muted">
          Pick a link of the design to learn what it saves, or any two sites to learn why the link
          between them was passed over.
        </p>
      )}
      {!pair.includes(null) && !asked && (
        <Callout title="No link is on offer between these sites">
          Draw one, or widen the candidates in the network’s settings, and solve again.
        </Callout>
      )}
      {asked && (
        <>
          <div className="list">
            {links.map((link) => (
              <ListButton
                key={link.id}
                title={linkLabel(link, labelOf)}
                detail={`${link.pieces ? "Along corridors" : link.generated ? "Generated" : "Listed"}, ${link.status}${isInDesign(design, link) ? ", in the design" : ""}`}
                trailing={formatCost(link.cost, plan.costs)}
                pressed={link === asked}
                onClick={() => setChosenId(link.id)}
              />
            ))}
          </div>
          <WhyLink design={design} link={asked} />
        </>
      )}
    </Section>
  );
}
