import { History, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { SolveResult } from "../../src/network/result";
import { CommandButton } from "../commands/command-button";
import { useCurrentResult, useLatest } from "../solve/latest";
import { useSolve } from "../solve/solve-store";
import { showPanel } from "../store/layout";
import { Button, EmptyState } from "../ui";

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
