import { type ReactNode, useMemo } from "react";
import type { SolveResult } from "../../../src/network/result";
import { unpricedWater, unpricedWaterNote } from "../../../src/network/terrain/water";
import { Button, Callout } from "../../base/ui";
import { enterPanel } from "../../state/layout";
import { usePlan } from "../../state/project";

/** A design that takes the sea for a field says so, and leads to the setting. */
export function UnpricedWater({ design }: { design: SolveResult }): ReactNode {
  const plan = usePlan();
  const wet = useMemo(() => unpricedWater(plan, design.links), [plan, design]);
  if (!wet) return null;
  const offer = (
    <Button size="small" onClick={() => enterPanel("network", ".water-fields input")}>
      Set a price for water
    </Button>
  );
  return (
    <Callout tone="warning" actions={offer}>
      {unpricedWaterNote(wet)}
    </Callout>
  );
}
