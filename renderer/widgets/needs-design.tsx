import { History, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { SolveResult } from "../../src/network/result";
import { CommandButton } from "../base/commands/command-button";
import { Button, EmptyState } from "../base/ui";
import { useSolve } from "../state/jobs/solve-store";
import { useCurrentResult, useLatest } from "../state/latest";
import { showPanel } from "../state/layout";

interface NeedsDesignProps {
  readonly icon: LucideIcon;
  /** What a design would let the planner see here. */
  readonly promise: string;
  readonly children: (design: SolveResult) => ReactNode;
}

/** Shows its content for a current design only, and otherwise the way to one. */
export function NeedsDesign({ icon, promise, children }: NeedsDesignProps): ReactNode {
  const latest = useLatest();
  const result = useCurrentResult();
  const isSolving = useSolve((state) => state.run !== null);
  if (result && result.cost !== null) return children(result);
  if (isSolving)
    return <EmptyState icon={icon} title="Searching for a design…" children={promise} />;
  if (result) {
    const seeWhy = <Button onClick={() => showPanel("solve")}>See what would help</Button>;
    return <EmptyState icon={icon} title="No design can exist" actions={seeWhy} />;
  }
  return (
    <EmptyState
      icon={latest ? History : icon}
      title={latest ? "The result is out of date" : "No design yet"}
      actions={<CommandButton id="solve.run" variant="primary" />}
    >
      {promise}
    </EmptyState>
  );
}
