/** The phases, as the report and the workbook list them. */
import { phaseProof } from "../analysis";
import { isDrop } from "../network/junctions";
import type { Phase } from "../network/result";
import type { DesignSubject } from "./subject";

export interface PhaseRow extends Phase {
  readonly number: number;
  readonly linkCount: number;
  /** In this phase alone, rounded as its links are. */
  readonly spent: number;
  readonly proof: string;
}

export function phaseRows(subject: DesignSubject): PhaseRow[] {
  const { result, purchases, money } = subject;
  return (result.phases ?? []).map((phase, at, all) => ({
    ...phase,
    number: at + 1,
    linkCount: purchases.filter((link) => link.phase === at + 1 && !isDrop(link)).length,
    spent: money.rounded(money.rounded(phase.cost) - money.rounded(all[at - 1]?.cost ?? 0)),
    proof: phaseProof(phase, money.text),
  }));
}

export const HOW_PHASES_ARE_CHOSEN =
  "Each phase keeps what was built before it, and adds the links that protect the most weight within its budget, " +
  "as cheaply as can be. It does not look ahead to the next.";
