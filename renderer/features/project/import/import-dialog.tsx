import { type ReactNode, useMemo } from "react";
import { CommandButton } from "../../../base/commands/command-button";
import { useTheme } from "../../../base/theme/theme";
import { Button, Dialog, reportError } from "../../../base/ui";
import { closeImport, type Destination, useImport } from "../../../state/import-store";
import { zoomToFit } from "../../../state/map";
import { usePlan, editPlan, editProject } from "../../../state/project";
import { startProject } from "../files/replace-project";
import { Findings, Problems } from "./findings";
import { ImportOptions } from "./import-options";
import type { Found } from "./reading";
import { TableColumns } from "./table-columns";
import { useReading } from "./use-reading";
import "./import.css";

const CONFIRM_LABELS: Readonly<Record<Destination, string>> = {
  new: "Start project",
  add: "Add to project",
  background: "Set background",
};

export function ImportDialog(): ReactNode {
  const isOpen = useImport(({ files }) => files.length > 0);
  return isOpen && <ImportPreview />;
}

function ImportPreview(): ReactNode {
  const pending = useImport();
  const plan = usePlan();
  const request = useMemo(
    () => ({ ...pending, plan: pending.destination === "new" ? null : plan }),
    [pending, plan],
  );
  const answer = useReading(request, useTheme());
  const isCurrent = answer?.request === request;
  const found = isCurrent ? answer.reading.found : null;

  const footer = (
    <>
      <CommandButton id="file.template" variant="ghost">
        Save a template workbook…
      </CommandButton>
      <span className="import-progress muted" role="status">
        {isCurrent ? "" : "Reading…"}
      </span>
      <Button onClick={closeImport}>Cancel</Button>
      <Button
        variant="primary"
        className="import-confirm"
        autoFocus
        aria-disabled={!found}
        onClick={() => found && applyImport(found).catch(reportError)}
      >
        {CONFIRM_LABELS[pending.destination]}
      </Button>
    </>
  );

  return (
    <Dialog size="large" title="Import" onClose={closeImport} footer={footer}>
      <div className="import" aria-busy={!isCurrent}>
        <div className="import-side stack">
          <ImportOptions />
        </div>
        <div className="import-main stack" tabIndex={0} role="region" aria-label="What was read">
          {answer && <Problems problems={answer.reading.problems} />}
          {answer?.reading.found && <Findings found={answer.reading.found} svg={answer.svg} />}
          {answer?.reading.tables.map((table) => (
            <TableColumns key={table.key} table={table} choice={pending.tables.get(table.key)} />
          ))}
        </div>
      </div>
    </Dialog>
  );
}

/** The preview stays open if the planner would rather keep the open project. */
async function applyImport(found: Found): Promise<void> {
  if (found.kind === "background") {
    editProject("Set Background", () => ({ background: found.background }));
  } else if (found.changes) {
    editPlan("Import", () => found.project.plan);
    if (found.changes.sites.added.length > 0) zoomToFit();
  } else if (!(await startProject(found.project, { dirty: true }))) {
    return;
  }
  closeImport();
}
