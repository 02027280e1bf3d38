import { type ReactNode, useMemo } from "react";
import { sitesToPlace } from "../../../../src/ground/towns/placing";
import { sameValue } from "../../../../src/network/collections";
import { type Network, type Plan } from "../../../../src/network/model";
import { endsOf } from "../../../../src/network/site-indices";
import { counted } from "../../../../src/text/words";
import { CommandButton } from "../../../base/commands/command-button";
import { runCommand } from "../../../base/commands/table";
import { useTheme } from "../../../base/theme/theme";
import { Button, Checkbox, Dialog, reportError, toast } from "../../../base/ui";
import { closeImport, type Destination, useImport } from "../../../state/import-store";
import { zoomToFit } from "../../../state/map";
import { editPlan, editProject, usePlan, useProject } from "../../../state/project";
import { startProject } from "../files/replace-project";
import { Findings, Problems } from "./findings";
import { ImportOptions, ToleranceField } from "./import-options";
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
  const isOpen = useProject((state) => state.isOpen);
  const request = useMemo(
    () => ({
      ...pending,
      plan: pending.destination === "new" ? null : plan,
      open: pending.isUndecided && isOpen ? plan.network : undefined,
    }),
    [pending, plan, isOpen],
  );
  const answer = useReading(request, useTheme());
  const isCurrent = answer?.request === request;
  const found = isCurrent ? answer.reading.found : null;

  const hasLines = answer?.reading.found?.kind === "network" && answer.reading.found.joins !== null;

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
          <ImportOptions
            hasSiteTable={answer?.reading.tables.some(({ kind }) => kind === "sites") ?? true}
            roles={answer?.request.files === pending.files ? answer.reading.roles : undefined}
          />
          {(hasLines || pending.snap !== undefined) && <ToleranceField />}
        </div>
        <div className="import-main stack" tabIndex={0} role="region" aria-label="What was read">
          {answer && <Problems problems={answer.reading.problems} />}
          <PricesOffer found={answer?.reading.found} plan={request.plan} />
          {answer?.reading.found && <Findings found={answer.reading.found} svg={answer.svg} />}
          {answer?.reading.tables.map((table) => (
            <TableColumns key={table.key} table={table} choice={pending.tables.get(table.key)} />
          ))}
        </div>
      </div>
    </Dialog>
  );
}

/** A project that costs every link by its rule would take a price list in and never use it. */
function PricesOffer({ found, plan }: { found?: Found | null; plan: Plan | null }): ReactNode {
  const { usePrices = false } = useImport();
  if (plan?.costs.basis !== "distance" || found?.kind !== "network" || !found.statesCosts)
    return null;
  return (
    <Checkbox
      label="Use these prices"
      hint="Each link then costs its own price where it has one, and else what the rule gives."
      checked={usePrices}
      onChange={(checked) => useImport.setState({ usePrices: checked })}
    />
  );
}

/** A plan comes back from the worker as a copy. Layers are large, so the undo history shares those that it has. */
function withOwnLayers(plan: Plan, { corridors: own }: Plan): Plan {
  if (!plan.corridors || !own) return plan;
  const layers = plan.corridors.layers.map(
    (layer) => own.layers.find((each) => sameValue(each, layer)) ?? layer,
  );
  return { ...plan, corridors: { ...plan.corridors, layers } };
}

/** The preview stays open if the planner would rather keep the open project. */
async function applyImport(found: Found): Promise<void> {
  if (found.kind === "background") {
    editProject("Set Background", () => ({ background: found.background }));
  } else if (found.changes) {
    editPlan("Import", (plan) => withOwnLayers(found.project.plan, plan));
    if (found.changes.sites.added.length > 0) zoomToFit();
  } else if (!(await startProject(found.project, { dirty: true }))) {
    return;
  }
  closeImport();
  if (found.kind === "network") offerToPlace(found.project.plan.network);
}

/** A bare list of names can be solved only once its sites are somewhere. */
function offerToPlace(network: Network): void {
  const ends = new Set(endsOf(network.links));
  const { length } = sitesToPlace(network).filter(({ id }) => !ends.has(id));
  if (length === 0) return;
  const action = { label: "Place by name…", run: () => runCommand("site.placeByName") };
  toast(`There is no position for ${counted(length, "site")}.`, { action });
}
