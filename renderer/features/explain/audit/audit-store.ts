import { create } from "zustand";
import { SHARED_WITHIN_METRES } from "../../../../src/ground/shared-routes";
import type { Failures } from "../../../../src/network/result";
import { showPanel } from "../../../state/layout";
import { useProject } from "../../../state/project";
import type { Subject } from "./subject";

export type AuditTab = "findings" | "whatIf" | "downtime" | "why";

interface AuditState {
  readonly tab: AuditTab;
  /** Null until the planner chooses. */
  readonly subject: Subject | null;
  /** They may name things that the subject lacks, and so carry over from one subject to another. */
  readonly failures: Failures;
  /** In metres: how close links must be to run together. */
  readonly sharedWithin: number;
}

const NO_FAILURES: Failures = { failedSites: [], failedLinks: [], failedGroups: [] };
const AT_REST: AuditState = {
  tab: "findings",
  subject: null,
  failures: NO_FAILURES,
  sharedWithin: SHARED_WITHIN_METRES,
};

export const useAudit = create<AuditState>(() => AT_REST);

useProject.subscribe((state, previous) => {
  if (state.session !== previous.session) useAudit.setState(AT_REST);
});

export function showAudit(tab: AuditTab): void {
  useAudit.setState({ tab });
  showPanel("audit");
}

export function toggleFailure(kind: keyof Failures, id: string): void {
  useAudit.setState(({ failures }) => {
    const ids = failures[kind];
    const next = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
    return { failures: { ...failures, [kind]: next } };
  });
}

export const repairAll = (): void => useAudit.setState({ failures: NO_FAILURES });
