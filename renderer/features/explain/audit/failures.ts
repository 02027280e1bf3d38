/** What can be failed in a topology, and what its failures leave. */
import { describeCut, type Topology, type WhatIf } from "../../../../src/analysis";
import { riskGroupsOf } from "../../../../src/network/requirement";
import type { Failures } from "../../../../src/network/result";
import { linkLabel, siteLabeller } from "../../../../src/network/words";
import { counted } from "../../../../src/text/words";

export interface Failable {
  readonly kind: keyof Failures;
  readonly id: string;
  /** No other has it, so that it can be typed. */
  readonly label: string;
  readonly aliases?: readonly string[];
}

export function failablesOf(topology: Topology): Failable[] {
  const labelOf = siteLabeller(topology);
  const groups = [...riskGroupsOf(topology.links).keys()];
  const all: Failable[] = [
    ...topology.sites.map(({ id }) => ({ kind: "failedSites" as const, id, label: labelOf(id) })),
    ...groups.map((id) => ({ kind: "failedGroups" as const, id, label: `Risk group ${id}` })),
    ...topology.links.map((link) => ({
      kind: "failedLinks" as const,
      id: link.id,
      label: linkLabel(link, labelOf),
      aliases: [`${labelOf(link.target)} ${labelOf(link.source)}`],
    })),
  ];
  const uses = new Map<string, number>();
  for (const { label } of all) uses.set(label, (uses.get(label) ?? 0) + 1);
  return all.map((each) =>
    uses.get(each.label) === 1 ? each : { ...each, label: `${each.label} (${each.id})` },
  );
}

export function failuresAmong(failed: readonly Failable[]): Failures {
  const idsOf = (kind: keyof Failures): string[] =>
    failed.filter((each) => each.kind === kind).map(({ id }) => id);
  return {
    failedSites: idsOf("failedSites"),
    failedLinks: idsOf("failedLinks"),
    failedGroups: idsOf("failedGroups"),
  };
}

export function protectionLeft(topology: Topology, outcome: WhatIf): string {
  const { protection, protectionIsExact, nextCut, cutOff } = outcome;
  if (protection === null || !nextCut) return "No two sites are left connected.";
  const subject = cutOff.length > 0 ? "The rest" : "It";
  const failures = protection === 1 ? "one more failure" : counted(protection, "more failure");
  const standing =
    protection === 0
      ? `${subject} has no protection left.`
      : `${subject} survives ${protectionIsExact ? "any" : "at most"} ${failures}.`;
  return `${standing} ${describeCut(topology, nextCut)}`;
}
