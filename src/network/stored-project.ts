/** A project as it is stored: a network or a layer is there once, however many results it gave. */
import { listed } from "../text/words";
import { hasBudget, weightsInForce } from "./budgets";
import { sameValue, without } from "./collections";
import { fingerprintOf, hashOf, fingerprintOfZones } from "./fingerprint";
import { InputError } from "./input-error";
import type { CorridorLayer, Network, Plan } from "./model";
import type { Project } from "./project";
import type { StoredInputs, StoredProject, StoredResult, StoredRules } from "./project-schema";
import { type ComparisonRow, PAPER_CLASSES, type SolveResult } from "./result";

const layerHashes = new WeakMap<CorridorLayer, string>();

function fingerprintOfPlan(plan: Plan): string {
  const { network, corridors } = plan;
  const ofLayers = (corridors?.layers ?? []).map((layer) => {
    const hash = layerHashes.get(layer) ?? hashOf(JSON.stringify([layer.lines, layer.attributes]));
    layerHashes.set(layer, hash);
    return hash;
  });
  const ofWeights = hasBudget(plan) ? [hashOf(JSON.stringify(weightsInForce(plan)))] : [];
  return [fingerprintOf(network), ...ofLayers, ...ofWeights].join(" ");
}

function storedResult(result: SolveResult): StoredResult {
  const counts = Object.entries(result.stats.cuts);
  const others = counts.filter(([id]) => !PAPER_CLASSES.has(id));
  if (others.length === 0) return result;
  const cuts = Object.fromEntries(counts.filter(([id]) => PAPER_CLASSES.has(id)));
  return { ...result, stats: { ...result.stats, cuts, otherCuts: Object.fromEntries(others) } };
}

function restoredResult(result: StoredResult): SolveResult {
  const { otherCuts, ...stats } = result.stats;
  return { ...result, stats: { ...stats, cuts: { ...stats.cuts, ...otherCuts } } };
}

const withResults = (
  rows: readonly ComparisonRow[],
  convert: (result: StoredResult) => StoredResult,
): ComparisonRow[] =>
  rows.map((row) => ({ ...row, edge: convert(row.edge), node: convert(row.node) }));

export function store({ plan, latest, comparison, scenarios, background }: Project): StoredProject {
  const earlierNetworks: Network[] = [];
  const layers: CorridorLayer[] = [];
  const placeIn = <Item>(items: Item[], item: Item): number => {
    const place = items.findIndex((other) => sameValue(other, item));
    return place >= 0 ? place : items.push(item) - 1;
  };
  const rulesOf = (own: Plan): StoredRules => {
    const { requirement, candidates, costs, corridors } = own;
    return {
      ...{ requirement, candidates, costs },
      ...without(own, "network", "corridors"),
      ...(corridors && {
        corridors: {
          ...corridors,
          layers: corridors.layers.map((layer) => placeIn(layers, layer)),
        },
      }),
    };
  };
  const sharedZones = ({ costs }: Plan): Partial<StoredInputs> =>
    costs.zones && sameValue(costs.zones, plan.costs.zones)
      ? { costs: without(costs, "zones"), ownZones: fingerprintOfZones(costs.zones) }
      : {};
  const inputsOf = (own: Plan): StoredInputs => ({
    ...rulesOf(own),
    ...sharedZones(own),
    earlierNetwork: sameValue(own.network, plan.network)
      ? undefined
      : placeIn(earlierNetworks, own.network),
    fingerprint: fingerprintOfPlan(own),
  });
  return {
    ...rulesOf(plan),
    network: plan.network,
    latest: latest && { inputs: inputsOf(latest.plan), result: storedResult(latest.result) },
    comparison: comparison && {
      inputs: inputsOf(comparison.plan),
      rows: withResults(comparison.rows, storedResult),
    },
    scenarios: scenarios.map(({ id, name, plan, result }) => ({
      id,
      name,
      inputs: inputsOf(plan),
      result: storedResult(result),
    })),
    earlierNetworks,
    corridorLayers: layers.length > 0 ? layers : undefined,
    background,
  };
}

/** A result whose network was edited in the file would pass for that of the new one, so it goes. */
export function restore(stored: StoredProject, warn: (message: string) => void): Project {
  const {
    latest,
    comparison,
    scenarios,
    earlierNetworks,
    corridorLayers = [],
    background,
    network,
    ...rules
  } = stored;
  const leftOut: string[] = [];

  function layerAt(place: number): CorridorLayer {
    if (place < corridorLayers.length) return corridorLayers[place];
    throw InputError.at(
      "corridorLayers",
      `There is no layer ${place}. Open an earlier copy of the file.`,
    );
  }

  const planOf = ({ corridors, ...own }: StoredRules, network: Network): Plan => ({
    ...own,
    network,
    ...(corridors && { corridors: { ...corridors, layers: corridors.layers.map(layerAt) } }),
  });

  function checkedPlan(
    { earlierNetwork, fingerprint, ownZones, ...own }: StoredInputs,
    label: string,
  ): Plan | null {
    const solved = earlierNetwork === undefined ? network : earlierNetworks.at(earlierNetwork);
    const { zones } = rules.costs;
    const costs = ownZones ? { ...own.costs, zones } : own.costs;
    const plan = solved && planOf({ ...own, costs }, solved);
    const zonesHold = !ownZones || fingerprintOfZones(zones) === ownZones;
    if (plan && zonesHold && fingerprintOfPlan(plan) === fingerprint) return plan;
    leftOut.push(label);
    return null;
  }

  const latestPlan = latest && checkedPlan(latest.inputs, "the latest design");
  const comparedPlan = comparison && checkedPlan(comparison.inputs, "the comparison");
  const project = {
    plan: planOf(rules, network),
    latest: latest && latestPlan && { plan: latestPlan, result: restoredResult(latest.result) },
    comparison: comparison &&
      comparedPlan && { plan: comparedPlan, rows: withResults(comparison.rows, restoredResult) },
    scenarios: scenarios.flatMap(({ id, name, inputs, result }) => {
      const plan = checkedPlan(inputs, `scenario "${name}"`);
      return plan ? { id, name, plan, result: restoredResult(result) } : [];
    }),
    background,
  };
  if (leftOut.length > 0) {
    warn(
      `The network was edited outside Menger, so results that no longer hold for it were left ` +
        `out: ${listed(leftOut)}. To keep them, undo that edit and make it in the app.`,
    );
  }
  return project;
}
