/** The options that say how files are read and what plan they make. Each overrides a project's own. */
import { Option } from "commander";
import { without } from "../network/collections";
import type { CandidateRule, Connectivity, CostRule, Plan } from "../network/model";
import { parseAmount, parseCandidates, parseCost, parseFactor, parseK } from "./option-values";

export interface PlanOptions {
  readonly k?: number;
  readonly connectivity?: Connectivity;
  readonly candidates?: Partial<CandidateRule>;
  readonly maxLength?: number;
  readonly allowParallel?: boolean;
  readonly listedAs?: "candidate" | "existing";
  readonly decimal?: "point" | "comma";
  readonly cost?: CostRule["basis"];
  readonly rate?: number;
  readonly fixed?: number;
  readonly round?: boolean;
  readonly distance?: CostRule["distance"];
  readonly routeFactor?: number;
  readonly currency?: string;
}

export const choice = (flag: string, values: readonly string[], help: string): Option =>
  new Option(`${flag} <${values.join("|")}>`, help).choices(values);

export const valued = (flags: string, parse: (text: string) => unknown, help: string): Option =>
  new Option(flags, help).argParser(parse);

export const requirementOptions = (): Option[] => [
  valued("-k <N>", parseK, "disjoint paths between every two sites (default: 2)"),
  choice("--connectivity", ["node", "edge"], "node: sites fail too (default); edge: only links"),
];

export const networkOptions = (): Option[] => [
  choice("--listed-as", ["candidate", "existing"], "the status of listed links that state none"),
  valued(
    "--candidates <RULE>",
    parseCandidates,
    "listed, complete or nearest:N (default: listed, or complete if no link is listed)",
  ),
  valued("--max-length <L>", parseAmount, "generate no candidate longer than L"),
  new Option("--allow-parallel", "generate a candidate beside a listed link too"),
  new Option("--no-allow-parallel").hideHelp(),
  choice("--decimal", ["point", "comma"], "the decimal mark of a table that leaves it open"),
];

export const costOptions = (): Option[] => [
  choice("--cost", ["own", "distance"], "own: a link's own if it has one (default), else the rule"),
  valued("--rate <R>", parseCost, "the rule is fixed + rate x length (default: 1)"),
  valued("--fixed <F>", parseCost, "the rule's cost for each link (default: 0)"),
  new Option("--round", "round the rule's costs to whole numbers, half up"),
  new Option("--no-round").hideHelp(),
  choice("--distance", ["geodesic", "plane"], "take every length from positions, this way"),
  valued("--route-factor <F>", parseFactor, "multiplies lengths from positions (default: 1)"),
  new Option("--currency <LABEL>", "a label for costs"),
];

const overriding = <T extends object>(own: T, given: Partial<T>): T => ({
  ...own,
  ...without(given),
});

export function withOptions(plan: Plan, options: PlanOptions): Plan {
  const { k, connectivity, maxLength, allowParallel } = options;
  const { cost: basis, rate, fixed, round, distance, routeFactor, currency } = options;
  return {
    network: plan.network,
    requirement: overriding(plan.requirement, { k, connectivity }),
    candidates: overriding(plan.candidates, { ...options.candidates, maxLength, allowParallel }),
    costs: overriding(plan.costs, { basis, rate, fixed, round, distance, routeFactor, currency }),
  };
}

/** An option that changes nothing is most likely a misunderstanding. */
export function idleOptionWarnings(plan: Plan, options: PlanOptions): string[] {
  const { network, candidates, costs } = plan;
  if (candidates.offer !== "listed") return [];
  const warnings: string[] = [];
  if (options.maxLength !== undefined || options.allowParallel) {
    warnings.push(
      "--max-length and --allow-parallel apply to generated candidates, and there are none. " +
        "Add --candidates complete or --candidates nearest:N.",
    );
  }
  const setsRule = [options.rate, options.fixed, options.routeFactor].some((v) => v !== undefined);
  if (setsRule && costs.basis === "own" && network.links.every(({ cost }) => cost !== undefined)) {
    warnings.push(
      "Every link has its own cost, so the cost rule is not used. Add --cost distance to use it.",
    );
  }
  return warnings;
}
