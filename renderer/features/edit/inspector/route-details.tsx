import type { ReactNode } from "react";
import { isDrop } from "../../../../src/network/junctions";
import type { PricedLink } from "../../../../src/network/result";
import { formatCost, formatLength } from "../../../../src/network/words";
import { Slot } from "../../../base/slot";
import { Facts, Section } from "../../../base/ui";
import { useCurrentDesign } from "../../../state/latest";
import { usePlan } from "../../../state/project";

/** Links along corridors are the solver's to choose, so there is nothing in them to edit. */
export function RouteDetails({
  title,
  routes,
}: {
  title: string;
  routes: readonly PricedLink[];
}): ReactNode {
  const plan = usePlan();
  const hasDesign = useCurrentDesign() !== null;
  const total = (key: "cost" | "length"): number =>
    routes.reduce((sum, route) => sum + (route[key] ?? 0), 0);
  return (
    <div className="inspector">
      <Section title={title}>
        <Facts
          facts={[
            ["Length along corridors", formatLength(total("length"), plan)],
            ["Cost", formatCost(total("cost"), plan.costs)],
          ]}
        />
        <p className="field-hint">
          To steer a route, change the prices of the corridors, or draw a zone over the streets to
          avoid.
        </p>
      </Section>
      {hasDesign && routes.length === 1 && !isDrop(routes[0]) && (
        <Section title="In the design">
          <Slot name="LinkDetails" link={routes[0]} />
        </Section>
      )}
    </div>
  );
}
