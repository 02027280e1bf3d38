import { frontierJson } from "../../formats/frontier-json";
import { frontierProblems } from "../../network/budget-problems";
import { withoutBudgets } from "../../network/budgets";
import type { PlanOptions } from "../../network/plan-options";
import { planProblems } from "../../network/validate";
import { type FrontierSearch, frontierStudy } from "../../node/studies";
import { counted } from "../../text/words";
import { frontierLines } from "../budget-text";
import { EXIT } from "../exit-codes";
import { blockerLine } from "../result-text";
import { readAloud, watched } from "../steps";
import { print, printJson, warn } from "../terminal";

interface FrontierOptions extends PlanOptions, FrontierSearch {
  readonly json?: boolean;
}

export async function frontier(
  paths: readonly string[],
  options: FrontierOptions,
): Promise<number> {
  const input = await readAloud(paths, options, (plan) => [
    ...planProblems(withoutBudgets(plan)),
    ...frontierProblems(plan),
  ]);
  const { plan } = input.project;
  const found = await watched((signal, show) =>
    frontierStudy(input, {
      ...options,
      signal,
      onPoints: ({ points }) => show(`${counted(points.length, "point")} so far`),
    }),
  );
  warn(found.warnings.slice(input.warnings.length));
  if (options.json) printJson(frontierJson(found, plan));
  else print(found.blocker ? [blockerLine(found.blocker, plan)] : frontierLines(found, plan));
  if (found.blocker) return EXIT.requirementNotMet;
  return found.points.length > 0 ? EXIT.done : EXIT.stoppedEmptyHanded;
}
