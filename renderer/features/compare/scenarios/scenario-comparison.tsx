import { type ReactNode, useMemo, useState } from "react";
import { sitesOfBoth } from "../../../../src/network/input-differences";
import type { Network } from "../../../../src/network/model";
import type { Scenario } from "../../../../src/network/project";
import { formatCost } from "../../../../src/network/words";
import { counted, formatPercent } from "../../../../src/text/words";
import { Button, Callout, Section, SelectField } from "../../../base/ui";
import { useOverlay } from "../../../state/map";
import { useNetwork } from "../../../state/project";
import { DifferenceList } from "../../../widgets/difference-list";
import { LinkTally } from "../../../widgets/link-tally";
import { scenarioOverlay } from "./scenario-overlay";
import { ScenarioPicture } from "./scenario-picture";
import { ScenarioTable } from "./scenario-table";
import { WhatChanged } from "./what-changed";

export function ScenarioComparison({ scenarios }: { scenarios: readonly Scenario[] }): ReactNode {
  const [ids, setIds] = useState(() => scenarios.slice(-2).map(({ id }) => id));
  const [first, second] = ids.map((id) => scenarios.find((scenario) => scenario.id === id));
  if (!first || !second) {
    return (
      <Section>
        <p className="muted">
          Change the inputs, solve again and keep that too, to compare the two.
        </p>
      </Section>
    );
  }
  const options = scenarios.map(({ id, name }) => ({ value: id, label: name }));
  // Choosing the scenario that is on the other side swaps the two.
  const partnerOf = (id: string, other: Scenario, own: Scenario): string =>
    (id === other.id ? own : other).id;
  return (
    <>
      <Section title="Compare two">
        <div className="columns">
          <SelectField
            label="First"
            value={first.id}
            options={options}
            onChange={(id) => setIds([id, partnerOf(id, second, first)])}
          />
          <SelectField
            label="Second"
            value={second.id}
            options={options}
            onChange={(id) => setIds([partnerOf(id, first, second), id])}
          />
        </div>
        <CostChange first={first} second={second} />
        <ScenarioTable first={first} second={second} />
        <BothOnMap first={first} second={second} />
      </Section>
      {first.result.cost !== null && second.result.cost !== null && (
        <WhatChanged first={first} second={second} />
      )}
      <Section title="Inputs, from first to second">
        <DifferenceList first={first.plan} second={second.plan} />
      </Section>
    </>
  );
}

function CostChange({ first, second }: { first: Scenario; second: Scenario }): ReactNode {
  const [from, to, { costs }] = [first.result.cost, second.result.cost, second.plan];
  if (from === null || to === null || first.plan.costs.currency !== costs.currency) return null;
  const [before, after] = [from, to].map((cost) => formatCost(cost, costs));
  if (before === after) return <strong>Both cost the same.</strong>;
  const change = Math.abs(to - from);
  return (
    <strong>
      The second costs {formatCost(change, costs)} {to > from ? "more" : "less"}
      {from > 0 && ` (${formatPercent(change / from)})`}.
    </strong>
  );
}

/** The sites of `then` that the map, which shows today's, lacks or has elsewhere. */
function countAstray(then: Network, today: Network): number {
  const placeOf = ({ position }: Network["sites"][number]): string =>
    `${position?.x} ${position?.y}`;
  const places = new Map(today.sites.map((site) => [site.id, placeOf(site)]));
  return then.sites.filter((site) => places.get(site.id) !== placeOf(site)).length;
}

function BothOnMap({ first, second }: { first: Scenario; second: Scenario }): ReactNode {
  const today = useNetwork();
  const [isPictureOpen, setPictureOpen] = useState(false);
  const names = [first.name, second.name] as const;
  const overlay = useMemo(
    () => ({
      ...scenarioOverlay(first, second),
      caption: `“${first.name}” compared with “${second.name}”`,
    }),
    [first, second],
  );
  useOverlay("panel", overlay);
  const network = useMemo(
    () => ({ ...second.plan.network, sites: sitesOfBoth(first.plan, second.plan) }),
    [first, second],
  );
  const astray = countAstray(network, today);
  return (
    <>
      <LinkTally first={first.result.links} second={second.result.links} names={names} />
      {astray > 0 && (
        <Callout
          tone="warning"
          title="The map shows the current sites"
          actions={
            <Button size="small" onClick={() => setPictureOpen(true)}>
              Show both on their own sites
            </Button>
          }
        >
          Since these were kept, {counted(astray, "site has", "sites have")} been moved or deleted.
        </Callout>
      )}
      {isPictureOpen && (
        <ScenarioPicture
          title={names.join(" and ")}
          {...{ network, overlay }}
          onClose={() => setPictureOpen(false)}
        />
      )}
    </>
  );
}
