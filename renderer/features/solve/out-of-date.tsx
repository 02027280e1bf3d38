import type { ReactNode } from "react";
import type { Solved } from "../../../src/network/project";
import { formatCost } from "../../../src/network/words";
import { CommandButton } from "../../base/commands/command-button";
import { Callout, Section } from "../../base/ui";
import { useTodaysLabels } from "../../state/latest";
import { usePlan } from "../../state/project";
import { DifferenceList } from "../../widgets/difference-list";
import { OutOfDateBadge } from "../../widgets/status-badge";

export function OutOfDate({ latest }: { latest: Solved }): ReactNode {
  const plan = usePlan();
  const { costs } = useTodaysLabels(latest.plan);
  const { cost } = latest.result;
  return (
    <Section title="Earlier result">
      <div className="out-of-date">
        <div className="headline">
          <strong>{cost === null ? "Impossible" : formatCost(cost, costs)}</strong>
          <OutOfDateBadge />
        </div>
      </div>
      <Callout tone="warning" title="The inputs have changed">
        Solve again for a result that fits them.
      </Callout>
      <DifferenceList first={latest.plan} second={plan} />
      <CommandButton id="scenarios.keep">Keep the earlier result as a scenario</CommandButton>
    </Section>
  );
}
