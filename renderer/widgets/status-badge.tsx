import { BadgeCheck, Ban, History } from "lucide-react";
import type { ReactNode } from "react";
import type { SolveResult } from "../../src/network/result";
import { formatPercent } from "../../src/text/words";
import { Badge } from "../base/ui";

export function StatusBadge({ result }: { result: SolveResult }): ReactNode {
  switch (result.status) {
    case "optimal":
      return (
        <Badge tone="success">
          <BadgeCheck aria-hidden />
          Proven optimal
        </Badge>
      );
    case "feasible":
      return <Badge tone="info">Gap {formatPercent(result.gap ?? 1)}</Badge>;
    case "infeasible":
      return (
        <Badge tone="danger">
          <Ban aria-hidden />
          Impossible
        </Badge>
      );
    case "unknown":
      return <Badge>No design yet</Badge>;
  }
}

export const OutOfDateBadge = (): ReactNode => (
  <Badge tone="warning">
    <History aria-hidden />
    Out of date
  </Badge>
);
