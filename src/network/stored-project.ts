/** A project as it is stored: a network is there once, however many results it gave. */
import { fingerprintOf } from "./fingerprint";
import type { Network, Plan } from "./model";
import type { Project } from "./project";
import type { StoredInputs, StoredProject } from "./project-schema";
import { listed } from "../text/words";

export function store({ plan, latest, comparison, scenarios, background }: Project): StoredProject {
  const earlierNetworks: Network[] = [];
  const isSame = (a: Network, b: Network): boolean =>
    a === b || JSON.stringify(a) === JSON.stringify(b);
  const placeOf = (network: Network): number | undefined => {
    if (isSame(network, plan.network)) return undefined;
    const place = earlierNetworks.findIndex((other) => isSame(other, network));
    return place >= 0 ? place : earlierNetworks.push(network) - 1;
  };
  const inputsOf = ({ network, requirement, candidates, costs }: Plan): StoredInputs => ({
    requirement,
    candidates,
    costs,
    earlierNetwork: placeOf(network),
    fingerprint: fingerprintOf(network),
  });
  return {
    requirement: plan.requirement,
    candidates: plan.candidates,
    costs: plan.costs,
    network: plan.network,
    latest: latest && { inputs: inputsOf(latest.plan), result: latest.result },
    comparison: comparison && { inputs: inputsOf(comparison.plan), rows: comparison.rows },
    scenarios: scenarios.map(({ id, name, plan, result }) => ({
      id,
      name,
      inputs: inputsOf(plan),
      result,
    })),
    earlierNetworks,
    background,
  };
}

/** A result whose network was edited in the file would pass for that of the new one, so it goes. */
export function restore(stored: StoredProject, warn: (message: string) => void): Project {
  const { latest, comparison, scenarios, earlierNetworks, background, ...plan } = stored;
  const leftOut: string[] = [];
  function withPlan<Saved extends { inputs: StoredInputs }>(
    { inputs, ...saved }: Saved,
    label: string,
  ): (Omit<Saved, "inputs"> & { plan: Plan }) | null {
    const { earlierNetwork, fingerprint, ...rules } = inputs;
    const network =
      earlierNetwork === undefined ? plan.network : earlierNetworks.at(earlierNetwork);
    if (network && fingerprintOf(network) === fingerprint)
      return { ...saved, plan: { ...rules, network } };
    leftOut.push(label);
    return null;
  }
  const project = {
    plan,
    latest: latest && withPlan(latest, "the latest design"),
    comparison: comparison && withPlan(comparison, "the comparison"),
    scenarios: scenarios.flatMap((each) => withPlan(each, `scenario "${each.name}"`) ?? []),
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
