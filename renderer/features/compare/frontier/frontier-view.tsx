import { Coins } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { hasWeights, protectedText, weightText } from "../../../../src/analysis";
import { solvedAt } from "../../../../src/jobs/frontier";
import { frontierProblems } from "../../../../src/network/budget-problems";
import { LIMITS } from "../../../../src/network/limits";
import type { Plan } from "../../../../src/network/model";
import { sameProblem } from "../../../../src/network/same-problem";
import { formatCost } from "../../../../src/network/words";
import { resultOverlay } from "../../../../src/picture/result-overlay";
import { designCaption } from "../../../../src/picture/caption";
import { formatPercent } from "../../../../src/text/words";
import { Button, Callout, Section, toast } from "../../../base/ui";
import { setBudgets } from "../../../state/budgets";
import { adoptResult } from "../../../state/jobs/solve-store";
import type { Frontier, FrontierPoint } from "../../../../src/network/result";
import { showPanel } from "../../../state/layout";
import { useOverlay } from "../../../state/map";
import { currentPlan, usePlan } from "../../../state/project";
import { BudgetObstacle } from "../../../widgets/budget-notices";
import { budgetName } from "../../../widgets/labels";
import { Spinner } from "../../../widgets/spinner";
import { OutOfDateBadge } from "../../../widgets/status-badge";
import { type PointRow, PointTable } from "../points/point-table";
import { RangeControls } from "../points/range-controls";
import { FrontierChart } from "./frontier-chart";
import { drawFrontier, useFrontier } from "./frontier-store";

export function FrontierView(): ReactNode {
  const { plan, frontier, isRunning, failure } = useFrontier();
  const isObstructed = frontierProblems(usePlan()).length > 0;
  return (
    <>
      <Section title="What does the money protect?">
        {isObstructed && !isRunning ? (
          <BudgetObstacle retry={drawFrontier} />
        ) : (
          <RangeControls
            commands="frontier"
            icon={Coins}
            label="Solve a range of budgets"
            span="From nothing to everything"
            {...{ isRunning, failure }}
          />
        )}
        {frontier.blocker && <Callout tone="danger">{frontier.blocker.message}</Callout>}
      </Section>
      {plan && frontier.points.length > 0 && <Points {...{ plan, frontier, isRunning }} />}
    </>
  );
}

/** The plan's own budgets play no part. Weights count only under one, so both plans are given the same. */
const sameFrontier = (a: Plan, b: Plan): boolean =>
  sameProblem({ ...a, budgets: [0] }, { ...b, budgets: [0] });

const choose = (chosenCost: number): void => useFrontier.setState({ chosenCost });

function rowOf(plan: Plan, point: FrontierPoint): PointRow {
  const { cost, protectedWeight, result } = point;
  const solved = solvedAt(plan, point);
  const proof = result.status === "optimal" ? "Proven" : formatPercent(result.gap ?? 1);
  return {
    at: cost,
    name: formatCost(cost),
    cells: [weightText(protectedWeight, plan), proof],
    solved,
    scenarioName: budgetName(solved.plan),
  };
}

function adopt(point: FrontierPoint): void {
  setBudgets([point.cost]);
  adoptResult({ plan: currentPlan(), result: solvedAt(currentPlan(), point).result });
  showPanel("solve");
}

function addPhase({ cost }: FrontierPoint): void {
  const budgets = [...(currentPlan().budgets ?? []), cost].sort((a, b) => a - b);
  setBudgets(budgets);
  toast(
    `It is the budget of phase ${budgets.indexOf(cost) + 1} of ${budgets.length}. Solve for the phases.`,
  );
}

interface PointsProps {
  readonly plan: Plan;
  readonly frontier: Frontier;
  readonly isRunning: boolean;
}

function Points({
  plan: drawn,
  frontier: { points, isComplete },
  isRunning,
}: PointsProps): ReactNode {
  const today = usePlan();
  const isCurrent = useMemo(() => sameFrontier(drawn, today), [drawn, today]);
  const plan = isCurrent ? today : drawn;
  const { budgets = [] } = today;
  const chosenCost = useFrontier((state) => state.chosenCost) ?? budgets.at(-1) ?? Infinity;
  // A better point may take the place of the one that was chosen.
  const chosen = points.findLast(({ cost }) => cost <= chosenCost) ?? points[0];
  const { result } = chosen;
  useOverlay(
    "panel",
    useMemo(
      () =>
        isCurrent
          ? { ...resultOverlay({ plan, result }), caption: designCaption({ plan, result }) }
          : null,
      [isCurrent, plan, result],
    ),
  );
  const title = plan.costs.currency ? `Costs in ${plan.costs.currency}` : "Costs";

  return (
    <Section title={title} actions={isRunning ? <Spinner /> : !isCurrent && <OutOfDateBadge />}>
      <div className={isCurrent ? "stack" : "stack out-of-date"} aria-busy={isRunning}>
        <FrontierChart {...{ plan, points, chosen }} onChoose={choose} />
        <p aria-live={isRunning ? "off" : "polite"}>
          <strong>{formatCost(chosen.cost, plan.costs)}</strong> protects{" "}
          {result.phases?.map((phase) => protectedText(phase, plan))}.
        </p>
        {isCurrent && (
          <div className="columns">
            <Button onClick={() => adopt(chosen)}>Use this design</Button>
            <Button
              disabled={budgets.includes(chosen.cost) || budgets.length >= LIMITS.phases}
              onClick={() => addPhase(chosen)}
            >
              Add as a phase
            </Button>
          </div>
        )}
        <PointTable
          label="Protected weight against cost"
          headings={["Cost", hasWeights(plan.network) ? "Weight" : "Sites", "Gap"]}
          rows={points.map((point) => rowOf(plan, point))}
          chosen={chosen.cost}
          onChoose={choose}
        />
        {points.some(({ result }) => result.status !== "optimal") && (
          <p className="field-hint">
            A point with a gap is the best found. The dot above it is the most that its cost could
            protect.
          </p>
        )}
        {!isRunning && (
          <p className="field-hint">
            {isComplete
              ? "No other design lies between these points."
              : "Other designs may lie between these points. Solve with a budget for the best within it."}
          </p>
        )}
      </div>
    </Section>
  );
}
