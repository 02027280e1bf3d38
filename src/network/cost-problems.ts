/** Why the links of a plan cannot be given costs that mean something when added up. */
import { counted, formatNumber, listed } from "../text/words";
import { generatedCandidates } from "./candidates";
import type { InputProblem } from "./input-error";
import { siteRuler, weightsInUse } from "./lengths";
import { LIMITS } from "./limits";
import type { CorridorLayer, Link, Plan } from "./model";
import { costOfLength, linkCoster, ownCost } from "./pricing";
import { unknownGround } from "./terrain/problems";
import { factorsOf } from "./terrain/rules";
import { linkLabel, siteLabeller } from "./words";

const isPaidFor = ({ status }: Link): boolean => status !== "existing" && status !== "forbidden";

function named({ network }: Plan, links: readonly Link[]): string {
  const labelOf = siteLabeller(network);
  return listed(
    links.map((link) => linkLabel(link, labelOf)),
    3,
  );
}

function findGenerated(plan: Plan, accepts: (cost: number) => boolean): Link | null {
  const generated = generatedCandidates(plan);
  if (!generated) return null;
  const siteCount = plan.network.sites.length;
  for (let u = 0; u < siteCount; u++) {
    for (let v = u + 1; v < siteCount; v++) {
      const cost = generated.cost(u, v);
      if (cost !== Infinity && accepts(cost)) return generated.link(u, v);
    }
  }
  return null;
}

function positionsOffTheGlobe({ network, costs }: Plan): InputProblem | null {
  if (costs.distance !== "geodesic") return null;
  const site = network.sites.find(
    ({ position }) => position && (Math.abs(position.y) > 90 || Math.abs(position.x) > 360),
  );
  if (!site) return null;
  return {
    place: `site ${site.id}`,
    message:
      "Its position is not a longitude and a latitude, so it has no geodesic distance. " +
      "Measure in the plane instead (--distance plane).",
  };
}

function unpricedListed(plan: Plan): InputProblem | null {
  const costOf = linkCoster(plan);
  const unpriced = plan.network.links.filter(
    (link) => isPaidFor(link) && costOf(link) === undefined,
  );
  if (unpriced.length === 0) return null;
  const ownCosts = plan.costs.basis === "own" ? "give each a cost" : "use own costs (--cost own)";
  const lengths = plan.costs.distance ? "" : " or the links lengths";
  return {
    place: "costs",
    message:
      `No cost can be had for ${counted(unpriced.length, "link")} (${named(plan, unpriced)}): ` +
      `there is no length to derive one from. Give the sites positions${lengths}, or ${ownCosts}.`,
  };
}

function unmeasuredGenerated(plan: Plan): InputProblem | null {
  const { network, candidates, costs } = plan;
  if (candidates.offer === "listed") return null;
  const ruler = siteRuler(network, costs);
  const unplaced = network.sites.filter((_, site) => Number.isNaN(ruler(site, site)));
  if (unplaced.length === 0) return null;
  const choosesByLength = candidates.offer === "nearest" || candidates.maxLength !== undefined;
  if (!choosesByLength && !findGenerated(plan, Number.isNaN)) return null;
  const labelOf = siteLabeller(network);
  const names = listed(unplaced.map((site) => labelOf(site.id)));
  const cause =
    weightsInUse(network, costs)?.kind === "matrix"
      ? `the file's table of weights leaves out ${names}. Measure from positions (--distance)`
      : `there is no position for ${names}. Give every site a position`;
  return {
    place: "candidates",
    message:
      `Generated candidates need lengths, and ${cause}, ` +
      "or offer the listed links only (--candidates listed).",
  };
}

function pricesMixedWithLengths(plan: Plan): InputProblem | null {
  const { network, costs } = plan;
  // A file's weights are costs as well as lengths.
  if (costs.rate !== undefined || weightsInUse(network, costs)) return null;
  const paid = network.links.filter(isPaidFor);
  const derived = paid.filter((link) => ownCost(link, costs) === undefined);
  // What the existing links once cost is not added, but shows that the total will be taken for money.
  const priced = costs.currency ? network.links : paid;
  if (priced.every((link) => ownCost(link, costs) === undefined)) return null;
  if (derived.length === 0 && !findGenerated(plan, () => true)) return null;
  const others = derived.length > 0 ? named(plan, derived) : "the generated candidates";
  return {
    place: "costs",
    message:
      `Some links have their own cost, but ${others} would be costed by length alone, and prices ` +
      "and lengths do not add up. Set a cost for each unit of length (--rate), or cost every " +
      "link by its length (--cost distance).",
  };
}

/** A formula obeys the triangle inequality but for its rounding, which spares a look at all pairs. */
function mostGeneratedCost(plan: Plan): number {
  const { network, costs } = plan;
  if (weightsInUse(network, costs)?.kind === "matrix") return Infinity;
  const ruler = siteRuler(network, costs);
  const radius = network.sites.reduce((most, _, site) => Math.max(most, ruler(0, site)), 0);
  const factor = factorsOf(costs).reduce<number>(
    (most, each) => (each === "forbidden" ? most : Math.max(most, each)),
    1,
  );
  return costOfLength(plan)(2 * factor * (radius + costs.routeFactor)) + (costs.waterFixed ?? 0);
}

function derivedCostPastLimit(plan: Plan): InputProblem | null {
  const costOf = linkCoster(plan);
  const isPastLimit = (cost = 0): boolean => cost > LIMITS.cost;
  const link =
    plan.network.links.find((link) => isPaidFor(link) && isPastLimit(costOf(link))) ??
    (mostGeneratedCost(plan) <= LIMITS.cost ? null : findGenerated(plan, isPastLimit));
  if (!link) return null;
  return {
    place: "costs",
    message:
      `The link ${named(plan, [link])} would cost more than the limit of ` +
      `${formatNumber(LIMITS.cost)}. Use a larger unit of money (--rate, --fixed).`,
  };
}

function corridorProblem({ network, costs, corridors }: Plan): InputProblem | null {
  if (!corridors) return null;
  const labelOf = siteLabeller(network);
  const unplaced = network.sites.filter(({ position }) => !position).map(({ id }) => labelOf(id));
  if (unplaced.length > 0) {
    return {
      place: "corridors",
      message: `A site joins them where it stands, and there is no position for ${listed(unplaced)}. Give every site one.`,
    };
  }
  const hasPrices = network.links.some(
    (link) => isPaidFor(link) && ownCost(link, costs) !== undefined,
  );
  if (
    costs.rate !== undefined ||
    !(hasPrices || corridors.rates?.prices.some(({ rate }) => rate !== "forbidden"))
  )
    return null;
  const { attribute, prices = [] } = corridors.rates ?? {};
  const isPriced = ({ attributes }: CorridorLayer): boolean =>
    attributes.some(
      ({ name, values, ofLine }) =>
        name === attribute &&
        !ofLine.includes(-1) &&
        values.every((own) => prices.some(({ value }) => value === own)),
    );
  if (corridors.layers.every(isPriced)) return null;
  return {
    place: "costs",
    message:
      "Some corridors would be costed by length alone, and prices and lengths do not add up. Set a cost for each unit of length (--rate).",
  };
}

/** The first only: once it is put right, the others often are too. */
export const costProblem = (plan: Plan): InputProblem | null =>
  positionsOffTheGlobe(plan) ??
  corridorProblem(plan) ??
  unpricedListed(plan) ??
  unmeasuredGenerated(plan) ??
  unknownGround(plan) ??
  pricesMixedWithLengths(plan) ??
  derivedCostPastLimit(plan);
