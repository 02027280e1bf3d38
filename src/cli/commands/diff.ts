import { changeLists, changeNote, designChanges, type DesignChanges } from "../../analysis";
import { diffJson } from "../../formats/diff-json";
import type { InputDifference } from "../../network/input-differences";
import type { Solved } from "../../network/project";
import { sameProblem } from "../../network/same-problem";
import { linkLabel, siteLabeller } from "../../network/words";
import { readInput } from "../../node/input";
import { latestDesign } from "../../node/stored-design";
import { counted, formatPercent } from "../../text/words";
import { EXIT } from "../exit-codes";
import type { OutputOptions } from "../options";
import { lengthText } from "../result-text";
import { costText, plainNumber, print, printJson, table, warn } from "../terminal";

const LINKS_SHOWN = 20;

export async function diff(
  paths: readonly [string, string],
  options: OutputOptions & { readonly links?: boolean },
): Promise<number> {
  const warnings: string[] = [];
  const designs: Solved[] = [];
  for (const path of paths) {
    const { project } = await readInput([path], {});
    const solved = latestDesign(project, path);
    if (!sameProblem(solved.plan, project.plan))
      warnings.push(`${path} was changed after it was solved. It is taken as it was then.`);
    if (solved.result.status !== "optimal")
      warnings.push(`The design of ${path} is not proven optimal.`);
    designs.push(solved);
  }
  const [first, second] = designs;
  if (first.plan.costs.currency !== second.plan.costs.currency)
    warnings.push("The two name different currencies. Nothing is converted.");
  warn(warnings);

  const changes = designChanges(first, second);
  const json = diffJson(changes, [first.plan, second.plan], warnings);
  if (options.json) printJson(json);
  else {
    print([
      headline(first, second, changes),
      ...linkLines(changes, second, options.links ? Infinity : LINKS_SHOWN),
      ...inputLines(json.inputs),
    ]);
  }
  return EXIT.done;
}

function headline(first: Solved, second: Solved, changes: DesignChanges): string {
  const [from, to] = [first, second].map(({ plan, result }) => costText(result.cost ?? 0, plan));
  const { costChange } = changes;
  if (changeLists(changes).every(([, links]) => links.length === 0))
    return `The designs are the same, at a cost of ${to}.`;
  if (costChange === 0) return `The cost stays at ${to}.`;
  const change = Math.abs(costChange);
  const share = first.result.cost ? ` (${formatPercent(change / first.result.cost)})` : "";
  return `The cost ${costChange > 0 ? "rises" : "falls"} by ${costText(change, second.plan)}${share}, from ${from} to ${to}.`;
}

const signed = (change: number): string => (change > 0 ? "+" : "") + plainNumber(change);

function linkLines(changes: DesignChanges, { plan }: Solved, most: number): string[] {
  const labelOf = siteLabeller(changes);
  return changeLists(changes).flatMap(([heading, links]) => {
    if (links.length === 0) return [];
    const total = links.reduce((sum, { change }) => sum + change, 0);
    const rows = links
      .slice(0, most)
      .map((link) => [
        `  ${linkLabel(link, labelOf)}`,
        link.length === undefined ? "" : lengthText(link.length, plan),
        signed(link.change),
        changeNote(link, plainNumber),
      ]);
    const rest = links.length - rows.length;
    return [
      "",
      `${heading}: ${counted(links.length, "link")}, ${signed(total)}`,
      ...table(rows, "lrrl"),
      ...(rest > 0 ? [`  and ${counted(rest, "more link")}: --links lists all.`] : []),
    ];
  });
}

function inputLines(inputs: readonly InputDifference[]): string[] {
  if (inputs.length === 0) return ["", "The inputs are the same."];
  const rows = inputs.map(({ input, change }) => [`  ${input}`, change]);
  return ["", "Inputs:", ...table(rows, "ll")];
}
