/** The JSON of `menger diff`. Scripts depend on every name in it. */
import type { ChangedLink, DesignChanges, RepricedLink } from "../analysis";
import { type InputDifference, inputDifferences } from "../network/input-differences";
import type { Plan } from "../network/model";

type ChangeJson = Pick<ChangedLink, "id" | "source" | "target" | "cost" | "status" | "change">;

export interface DiffJson {
  readonly added: readonly ChangeJson[];
  readonly dropped: readonly ChangeJson[];
  readonly repriced: readonly (ChangeJson & Pick<RepricedLink, "oldCost" | "oldStatus">)[];
  readonly costChange: number;
  readonly inputs: readonly InputDifference[];
  readonly warnings: readonly string[];
}

function changeJson({ id, source, target, cost, status, change }: ChangedLink): ChangeJson {
  return { id, source, target, cost, status, change };
}

export function diffJson(
  { added, dropped, repriced, costChange }: DesignChanges,
  [first, second]: readonly Plan[],
  warnings: readonly string[],
): DiffJson {
  return {
    added: added.map(changeJson),
    dropped: dropped.map(changeJson),
    repriced: repriced.map(({ oldCost, oldStatus, ...link }) => ({
      ...changeJson(link),
      oldCost,
      oldStatus,
    })),
    costChange,
    inputs: inputDifferences(first, second),
    warnings,
  };
}
