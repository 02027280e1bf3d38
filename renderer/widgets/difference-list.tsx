import { type ReactNode, useMemo } from "react";
import { inputDifferences } from "../../src/network/input-differences";
import type { Plan } from "../../src/network/model";
import { Facts } from "../base/ui";
import "./widgets.css";

export function DifferenceList({ first, second }: { first: Plan; second: Plan }): ReactNode {
  const differences = useMemo(() => inputDifferences(first, second), [first, second]);
  if (differences.length === 0) return <p className="muted">The inputs are the same.</p>;
  return (
    <div className="differences">
      <Facts facts={differences.map(({ input, change }) => [input, change])} />
    </div>
  );
}
