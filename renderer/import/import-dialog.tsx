import { type ReactNode, useMemo } from "react";
import { CommandButton } from "../commands/command-button";
import { usePlan } from "../store/project";
import { useTheme } from "../theme/theme";
import { Button, Dialog, reportError } from "../ui";
import { applyImport } from "./apply-import";
import { Findings, Problems } from "./findings";
import { ImportOptions } from "./import-options";
import { closeImport, type Destination, useImport } from "./import-store";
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
