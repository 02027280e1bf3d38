import type { ReactNode } from "react";
import { create } from "zustand";
import { without } from "../../../../../src/network/collections";
import { Button, Callout, Dialog, reportError, TextField } from "../../../../base/ui";
import { useCurrentResult, useLatest } from "../../../../state/latest";
import { editPlan, usePlan } from "../../../../state/project";
import { OUT_OF_DATE } from "./export-data";
import { type ExportFormat, type ExportKind, EXPORTS } from "./exports";

const useExportDialog = create(() => ({ isOpen: false }));

export const showExportDialog = (): void => useExportDialog.setState({ isOpen: true });
const close = (): void => useExportDialog.setState({ isOpen: false });

function exportAs({ run }: ExportFormat): void {
  close();
  run().catch(reportError);
}

export function ExportDialog(): ReactNode {
  const isOpen = useExportDialog((state) => state.isOpen);
  return (
    isOpen && (
      <Dialog title="Export" onClose={close}>
        <Choices />
      </Dialog>
    )
  );
}

function Choices(): ReactNode {
  const latest = useLatest();
  const result = useCurrentResult();

  function obstacleTo({ name, ofResult, available }: ExportKind): string | null {
    if (!ofResult) return available() ? null : `Add a ${name === "Audit" ? "link" : "site"} first.`;
    if (!result) return latest ? "Solve again first." : "Solve first.";
    return available() ? null : "There is none: the Solve panel says why.";
  }

  return (
    <div className="export-kinds">
      {latest && !result && (
        <Callout tone="warning" title="The design is out of date">
          {OUT_OF_DATE}
        </Callout>
      )}
      {EXPORTS.map((kind) => (
        <Kind key={kind.name} kind={kind} obstacle={obstacleTo(kind)} />
      ))}
      <PreparedBy />
    </div>
  );
}

function PreparedBy(): ReactNode {
  const { preparedBy = "" } = usePlan();
  return (
    <TextField
      label="Prepared by"
      placeholder="Your name, for the reports and the workbook"
      value={preparedBy}
      onCommit={(name) =>
        editPlan("Change who prepared it", (plan) =>
          without({ ...plan, preparedBy: name.trim() || undefined }),
        )
      }
    />
  );
}

function Kind({ kind, obstacle }: { kind: ExportKind; obstacle: string | null }): ReactNode {
  return (
    <div className="export-kind" role="group" aria-label={kind.name}>
      <p>
        <strong>{kind.name}</strong> <span className="muted">{obstacle ?? kind.description}</span>
      </p>
      <div className="export-formats">
        {kind.formats.map((format) => (
          <Button
            key={format.extension}
            disabled={obstacle !== null}
            onClick={() => exportAs(format)}
          >
            {format.label}
          </Button>
        ))}
      </div>
    </div>
  );
}
