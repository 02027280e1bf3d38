/** Whether a result still holds. Names, labels and where a site is merely drawn do not count. */
import { weightsInForce } from "./budgets";
import { sameValue, without } from "./collections";
import { sameField } from "./differences";
import { type Fields, LINK_FIELDS, SITE_FIELDS, solvedKeysOf } from "./fields";
import type { CandidateRule, Network, Plan, CostRule } from "./model";

function sameItems<Item>(fields: Fields<Item>, a: readonly Item[], b: readonly Item[]): boolean {
  const keys = solvedKeysOf(fields);
  const isSame = (item: Item, at: number): boolean =>
    item === b[at] || keys.every((key) => sameField(fields, key, item, b[at]));
  return a === b || (a.length === b.length && a.every(isSame));
}

const sameNetwork = (a: Network, b: Network): boolean =>
  sameItems(SITE_FIELDS, a.sites, b.sites) &&
  sameItems(LINK_FIELDS, a.links, b.links) &&
  sameValue(without(a, "name", "sites", "links"), without(b, "name", "sites", "links"));

/** A setting that is not in force makes no difference. */
const inForce = (rule: CandidateRule): Partial<CandidateRule> =>
  rule.offer === "listed" ? {} : rule.offer === "nearest" ? rule : without(rule, "nearest");

const pricesOf = (costs: CostRule): object => ({
  ...without(costs, "currency"),
  waterFactor: costs.waterFactor ?? 1,
  waterFixed: costs.waterFixed ?? 0,
  abroadFactor: costs.abroadFactor ?? 1,
  zones: costs.zones?.map((zone) => without(zone, "name")) ?? [],
});

/** The same links on offer at the same costs. A comparison, which sets its own k, needs no more. */
export const sameChoices = (a: Plan, b: Plan): boolean =>
  sameValue(inForce(a.candidates), inForce(b.candidates)) &&
  Boolean(a.acceptUnavoidable) === Boolean(b.acceptUnavoidable) &&
  sameValue(a.corridors, b.corridors) &&
  sameValue(a.pathLimits, b.pathLimits) &&
  sameValue(a.budgets ?? [], b.budgets ?? []) &&
  sameValue(weightsInForce(a), weightsInForce(b)) &&
  sameValue(pricesOf(a.costs), pricesOf(b.costs)) &&
  sameNetwork(a.network, b.network);

export const sameProblem = (a: Plan, b: Plan): boolean =>
  sameValue(a.requirement, b.requirement) && sameChoices(a, b);
