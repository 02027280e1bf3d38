import { CircleHelp, Clock, ShieldCheck, Zap } from "lucide-react";
import type { Command } from "../../../base/commands/command";
import type { Feature } from "../../../base/feature";
import { WhyThisLink } from "../why/why-link";
import { AuditPanel } from "./audit-panel";
import { showAudit } from "./audit-store";

const PLACE = { menu: ["Design"], group: "audit" } as const;

const COMMANDS: readonly Command[] = [
  {
    ...PLACE,
    id: "audit.findings",
    label: "Audit Weak Points",
    icon: ShieldCheck,
    run: () => showAudit("findings"),
  },
  {
    ...PLACE,
    id: "audit.whatIf",
    label: "What If Something Fails",
    icon: Zap,
    run: () => showAudit("whatIf"),
  },
  {
    ...PLACE,
    id: "audit.downtime",
    label: "Availability and Downtime",
    icon: Clock,
    run: () => showAudit("downtime"),
  },
  {
    ...PLACE,
    id: "audit.why",
    label: "Why This Link, or Why Not",
    icon: CircleHelp,
    run: () => showAudit("why"),
  },
];

export const auditFeature: Feature = {
  commands: () => COMMANDS,
  panels: [{ id: "audit", label: "Audit", icon: ShieldCheck, Content: AuditPanel }],
  LinkDetails: WhyThisLink,
};
