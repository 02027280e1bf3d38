import { Pencil, X } from "lucide-react";
import type { ReactNode } from "react";
import { renameRiskGroup } from "../../../../src/network/edits";
import type { Link } from "../../../../src/network/model";
import { withGroupRenamed } from "../../../../src/network/outages";
import { counted } from "../../../../src/text/words";
import { askText, IconButton, ListButton, reportError } from "../../../base/ui";
import { focusOn } from "../../../state/map";
import { editPlan } from "../../../state/project";
import { select } from "../../../state/selection";

interface RiskGroupRowProps {
  readonly name: string;
  readonly members: readonly Link[];
  readonly swatch?: ReactNode;
  readonly removeLabel: string;
  readonly onRemove: () => void;
}

export function RiskGroupRow({
  name,
  members,
  swatch,
  removeLabel,
  onRemove,
}: RiskGroupRowProps): ReactNode {
  function show(): void {
    select({ links: members.map(({ id }) => id) });
    focusOn(members.flatMap(({ source, target }) => [source, target]));
  }

  async function rename(): Promise<void> {
    const to = await askText({
      title: "Rename the risk group",
      label: "Name",
      initial: name,
      confirmLabel: "Rename",
    });
    if (to === null || to === name) return;
    editPlan("Rename Risk Group", (plan) => ({
      ...plan,
      network: renameRiskGroup(plan.network, name, to),
      ...(plan.outages && { outages: withGroupRenamed(plan.outages, name, to) }),
    }));
  }

  return (
    <div className="risk-group-row">
      <ListButton
        leading={swatch}
        title={name}
        trailing={counted(members.length, "link")}
        onClick={show}
      />
      <IconButton
        icon={Pencil}
        size="small"
        label={`Rename ${name}`}
        onClick={() => rename().catch(reportError)}
      />
      <IconButton icon={X} size="small" label={removeLabel} onClick={onRemove} />
    </div>
  );
}
