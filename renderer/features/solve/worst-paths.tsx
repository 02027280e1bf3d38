import type { ReactNode } from "react";
import { describeFailures, failureCount, type Topology } from "../../../src/analysis";
import { InputError } from "../../../src/network/input-error";
import {
  countsHops,
  formatLimit,
  holdsAfterFailures,
  LIMIT_LABELS,
  roundedUp,
  typedLimit,
} from "../../../src/network/path-limits";
import type { Overlong } from "../../../src/network/result";
import { lengthUnit } from "../../../src/network/words";
import { overlongOverlay } from "../../../src/picture/overlays";
import { writtenNumber } from "../../../src/text/typed";
import { CommandButton } from "../../base/commands/command-button";
import { askText, Button, ListButton, Section } from "../../base/ui";
import { startSolve } from "../../state/jobs/solve-store";
import { currentPlan, usePlan } from "../../state/project";
import { AnalysisView, LongerPathsHint } from "../../widgets/analysis/analysis-view";
import { analyse, useAnalysis } from "../../widgets/analysis/use-analysis";
import { useLabelOf } from "../../widgets/labels";
import type { Spotlight } from "../../widgets/spotlight";
import { setPathLimits } from "./path-limit-fields";

/** Asks for a limit, suggesting one halfway to the tightest, and solves again. */
async function limitPath({ limit, reached }: Overlong): Promise<void> {
  const plan = currentPlan();
  const label = LIMIT_LABELS[limit];
  const reply = await analyse("tightestPaths", [plan]);
  const least =
    reply.status === "done" && reply.value.complete
      ? reply.value.paths.find((path) => path.limit === limit)?.reached
      : null;
  const halfway = ((least ?? (reached ?? 0) / 2) + (reached ?? 0)) / 2;
  const text = await askText({
    title: "Limit this path",
    message:
      `The worst path is now ${formatLimit(limit, reached ?? 0, plan)}.` +
      (least
        ? ` With every candidate built, the worst would be ${formatLimit(limit, least, plan)}.`
        : ""),
    label: countsHops(limit) || !lengthUnit(plan) ? label : `${label}, in km or in ms one way`,
    initial: writtenNumber(
      countsHops(limit) ? Math.max(1, Math.floor(halfway)) : roundedUp(halfway),
    ),
    confirmLabel: "Limit and solve",
    validate(typed) {
      try {
        typedLimit(limit, typed, label);
        return null;
      } catch (error) {
        if (error instanceof InputError) return error.problems[0].message;
        throw error;
      }
    },
  });
  if (text === null || currentPlan() !== plan) return;
  setPathLimits({ [limit]: typedLimit(limit, text, label) });
  startSolve();
}

/** By length, or by hops where there are no lengths or hops are limited. A path that no failure lengthens is shown once. */
function shownOf(paths: readonly Overlong[], showsHops: boolean): Overlong[] {
  const hasLengths = paths.some(({ limit }) => !countsHops(limit));
  return paths.filter(
    (path) =>
      (!countsHops(path.limit) || showsHops || !hasLengths) &&
      (!holdsAfterFailures(path.limit) || failureCount(path) > 0),
  );
}

export function WorstPaths({
  topology,
  spotlight,
}: {
  topology: Topology;
  spotlight: Spotlight;
}): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const analysis = useAnalysis("worstPaths", topology);
  const showsHops = (plan.pathLimits?.maxHops ?? plan.pathLimits?.maxHopsFailed) !== undefined;
  if (analysis.value?.paths.length === 0) return null;

  function row(worst: Overlong): ReactNode {
    const { limit, reached, between, path } = worst;
    const ends = between.map(labelOf).join(" to ");
    const isFailed = holdsAfterFailures(limit);
    const when = isFailed ? "after the worst failure" : "with nothing down";
    const show = (): void =>
      spotlight.toggle(
        { item: worst, overlay: overlongOverlay(topology.links, worst, `Worst path ${when}`) },
        path.sites,
      );
    return (
      <div key={limit} className="with-action" role="group" aria-label={LIMIT_LABELS[limit]}>
        <ListButton
          title={<strong>{formatLimit(limit, reached ?? 0, plan)}</strong>}
          detail={
            isFailed
              ? `${ends}, without ${describeFailures(topology, worst)}`
              : `${ends}, with nothing down`
          }
          pressed={spotlight.item === worst}
          onClick={show}
        />
        <Button size="small" onClick={() => void limitPath(worst)}>
          Limit this
        </Button>
      </div>
    );
  }

  return (
    <Section
      title="Worst paths"
      actions={
        <CommandButton id="latency.run" size="small">
          Cost against latency
        </CommandButton>
      }
    >
      <AnalysisView analysis={analysis} doing="Measuring the paths">
        {({ paths, complete }) => (
          <>
            <div className="list">{shownOf(paths, showsHops).map(row)}</div>
            {!complete && <LongerPathsHint />}
          </>
        )}
      </AnalysisView>
    </Section>
  );
}
