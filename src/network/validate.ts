import type { Range } from "../text/typed";
import { capitalised, counted, formatNumber } from "../text/words";
import { budgetProblems, budgetsFault } from "./budget-problems";
import { without } from "./collections";
import { costProblem } from "./cost-problems";
import { COST, LENGTH, SHARE } from "./fields";
import type { InputProblem } from "./input-error";
import { LIMITS } from "./limits";
import type { Network, Plan } from "./model";
import { pathLimitProblems } from "./path-limit-problems";
import { linkFault, rangeFault, siteFault } from "./ranges";
import { hubsOf, pathsOf, riskGroupsOf } from "./requirement";
import { siteIndices } from "./site-indices";
import { terrainValueProblems } from "./terrain/problems";
import { siteLabel } from "./words";

const whole = (min: number, max?: number): Range => ({ min, max, integer: true });

const problemsAt = (place: string, fault: string | undefined): InputProblem[] =>
  fault ? [{ place, message: capitalised(fault) }] : [];

const outOfRange = (
  place: string,
  label: string,
  value: number | undefined,
  range: Range,
): InputProblem[] => {
  const message = rangeFault(label, value, range);
  return message ? [{ place, message }] : [];
};

function* repeatedIds(kind: string, items: readonly { id: string }[]): Generator<InputProblem> {
  const seen = new Set<string>();
  for (const { id } of items) {
    if (seen.has(id)) {
      yield { place: `${kind} ${id}`, message: `Another ${kind} has this id. Give each its own.` };
    }
    seen.add(id);
  }
}

/** What keeps a network from being one at all: too large, repeated ids, loose ends. */
export function* networkProblems({ sites, links, weights }: Network): Generator<InputProblem> {
  yield* outOfRange("network", "The number of sites", sites.length, whole(0, LIMITS.sites));
  yield* outOfRange("network", "The number of links", links.length, whole(0, LIMITS.links));
  yield* repeatedIds("site", sites);
  yield* repeatedIds("link", links);
  const indices = siteIndices(sites);
  for (const { id, source, target } of links) {
    const unknown = [source, target].find((end) => !indices.has(end));
    if (unknown !== undefined) {
      const message = `There is no site "${unknown}". Add the site or remove the link.`;
      yield { place: `link ${id}`, message };
    } else if (source === target) {
      yield { place: `link ${id}`, message: "It joins a site to itself. Remove it." };
    }
  }
  if (weights?.kind !== "matrix") return;
  const pairs = (weights.siteIds.length * (weights.siteIds.length - 1)) / 2;
  if (weights.lowerTriangle.length !== pairs || weights.lowerTriangle.some((w) => !(w >= 0))) {
    const message = `Give each of the ${counted(pairs, "pair")} of sites one weight, from 0 up.`;
    yield { place: "weights", message };
  }
}

function* valueProblems(plan: Plan): Generator<InputProblem> {
  const { network, requirement, candidates, costs } = plan;
  yield* outOfRange("requirement", "k", requirement.k, whole(1, LIMITS.k));
  yield* outOfRange("candidates", "The number of nearest sites", candidates.nearest, whole(1));
  yield* outOfRange("candidates", "The longest link", candidates.maxLength, LENGTH);
  yield* outOfRange("costs", "The rate", costs.rate, COST);
  yield* outOfRange("costs", "The fixed cost", costs.fixed, COST);
  yield* terrainValueProblems(plan);
  yield* pathLimitProblems(plan);
  yield* problemsAt("budget", budgetsFault(plan.budgets ?? []));
  if (!(costs.routeFactor > 0 && Number.isFinite(costs.routeFactor))) {
    const message = `The route factor is ${costs.routeFactor}. Make it a number above 0.`;
    yield { place: "costs", message };
  }
  const neediest =
    plan.acceptUnavoidable && network.sites.find((site) => pathsOf(site, requirement) > 2);
  if (neediest) {
    const message = `Unavoidable failures can be accepted for up to 2 paths, and ${siteLabel(neediest)} needs ${pathsOf(neediest, requirement)}. Ask for fewer, or do not accept them.`;
    yield { place: "requirement", message };
  }
  yield* outOfRange("availability", "The cut rate", plan.outages?.cutRate, {});
  yield* outOfRange("availability", "The repair time", plan.outages?.repairHours, {});
  for (const { name, availability } of plan.outages?.groups ?? []) {
    yield* outOfRange(`risk group ${name}`, "The availability", availability, SHARE);
  }
  yield* outOfRange("corridors", "The gap to close", plan.corridors?.snap, LENGTH);
  for (const { value, rate } of plan.corridors?.rates?.prices ?? []) {
    if (rate !== "forbidden") yield* outOfRange("corridors", `The rate for "${value}"`, rate, COST);
  }
  for (const site of network.sites) {
    const { id, position } = site;
    yield* problemsAt(`site ${id}`, siteFault(without(site, "id")));
    // Further out, the square of a distance overflows and a link would pass for not offered.
    if (position && !Number.isFinite(8 * (position.x ** 2 + position.y ** 2))) {
      yield { place: `site ${id}`, message: "Its position is too far out. Use a larger unit." };
    }
  }
  for (const link of network.links) {
    const fault = linkFault(link);
    if (fault) yield* problemsAt(`link ${link.id}`, fault);
  }
}

/** Every set of groups that may fail together is tested on its own. A group of one link is a link. */
function tooManyRiskCombinations({ network, requirement }: Plan): InputProblem | null {
  const buildable = network.links.filter((link) => link.status !== "forbidden");
  const groups = [...riskGroupsOf(buildable).values()].filter((links) => links.length > 1).length;
  const needs = network.sites.map((site) => pathsOf(site, requirement)).sort((a, b) => b - a);
  const failures = (needs[hubsOf(network).length > 0 ? 0 : 1] ?? 0) - 1;
  let combinations = 0;
  for (let size = 1, ofThisSize = 1; size <= Math.min(failures, groups); size++) {
    ofThisSize = (ofThisSize * (groups - size + 1)) / size;
    combinations += ofThisSize;
  }
  if (combinations <= LIMITS.riskGroupCombinations) return null;
  return {
    place: "risk groups",
    message:
      `Up to ${failures} of ${formatNumber(groups)} risk groups can fail together in ` +
      `${formatNumber(combinations)} ways, past the limit of ` +
      `${formatNumber(LIMITS.riskGroupCombinations)}. Merge or remove groups, or ask for fewer paths.`,
  };
}

/** What is malformed or past a limit. That is all that an audit asks: it needs no costs. */
export function limitProblems(plan: Plan): InputProblem[] {
  const problems = [...networkProblems(plan.network), ...valueProblems(plan)];
  const risk = problems.length === 0 && tooManyRiskCombinations(plan);
  return risk ? [risk] : problems;
}

/** Why a solve would refuse the plan. None means that it can be solved. */
export function planProblems(plan: Plan): InputProblem[] {
  if (plan.network.sites.length === 0) {
    return [{ place: "network", message: "There are no sites to connect. Add some first." }];
  }
  const problems = [...limitProblems(plan), ...budgetProblems(plan)];
  const cost = problems.length === 0 && costProblem(plan);
  return cost ? [cost] : problems;
}
