import { BookmarkPlus, Layers, Pencil, RotateCcw, Trash2 } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { Scenario } from "../../../../src/network/project";
import { formatCost } from "../../../../src/network/words";
import { CommandButton } from "../../../base/commands/command-button";
import { EmptyState, IconButton, Section } from "../../../base/ui";
import { useIsCurrent, useLatest, withTodaysLabels } from "../../../state/latest";
import { usePlan, useProject } from "../../../state/project";
import { planNotes } from "../../../widgets/labels";
import { StatusBadge } from "../../../widgets/status-badge";
import { deleteScenario, renameScenario, restoreScenario } from "./actions";
import { ScenarioComparison } from "./scenario-comparison";
import "./scenarios.css";

export function ScenariosPanel(): ReactNode {
  const kept = useProject((state) => state.project.scenarios);
  const today = usePlan();
  const scenarios = useMemo(
    () => kept.map((each) => ({ ...each, plan: withTodaysLabels(each.plan, today) })),
    [kept, today],
  );
  const latest = useLatest();
  if (scenarios.length === 0) {
    const action = latest ? (
      <CommandButton id="scenarios.keep" variant="primary">
        Keep the latest result
      </CommandButton>
    ) : (
      <CommandButton id="solve.run" variant="primary" />
    );
    return (
      <EmptyState icon={Layers} title="No scenarios yet" actions={action}>
        A scenario is a result that you keep under a name, with the inputs that gave it. Keep two or
        more to compare them.
      </EmptyState>
    );
  }
  const keep = (
    <CommandButton id="scenarios.keep" size="small" icon={BookmarkPlus}>
      Keep latest
    </CommandButton>
  );
  return (
    <>
      <Section title="Scenarios" actions={keep}>
        <ul className="list" aria-label="Scenarios">
          {scenarios.map((scenario) => (
            <ScenarioRow key={scenario.id} scenario={scenario} />
          ))}
        </ul>
      </Section>
      <ScenarioComparison key={scenarios.length} scenarios={scenarios} />
    </>
  );
}

function ScenarioRow({ scenario }: { scenario: Scenario }): ReactNode {
  const { name, plan, result } = scenario;
  const isCurrent = useIsCurrent(plan);
  const notes = [...planNotes(plan), ...(isCurrent ? ["Current inputs"] : [])].filter(
    (note) => note !== name,
  );
  return (
    <li className="scenario">
      <div className="row">
        <h3>{name}</h3>
        <IconButton
          size="small"
          icon={RotateCcw}
          label={`Restore ${name}`}
          onClick={() => void restoreScenario(scenario)}
        />
        <IconButton
          size="small"
          icon={Pencil}
          label={`Rename ${name}`}
          onClick={() => void renameScenario(scenario)}
        />
        <IconButton
          size="small"
          icon={Trash2}
          label={`Delete ${name}`}
          onClick={() => deleteScenario(scenario)}
        />
      </div>
      <div className="row small">
        {result.cost !== null && (
          <span className="numeric">{formatCost(result.cost, plan.costs)}</span>
        )}
        <StatusBadge result={result} />
      </div>
      {notes.length > 0 && <p className="muted small">{notes.join(" · ")}</p>}
    </li>
  );
}
