import { without } from "../network/collections";
import { InputError } from "../network/input-error";
import type { Plan } from "../network/model";
import { SiteFinder } from "./assembly/site-finder";

/** These sites and no others are hubs. Each entry is an id or a name, or several with commas between. */
export function withHubs(plan: Plan, entries: readonly string[]): Plan {
  const finder = new SiteFinder(plan.network.sites);
  const references = entries
    .flatMap((entry) => (finder.find(entry) ? entry : entry.split(",").map((part) => part.trim())))
    .filter((reference) => reference !== "");
  const unknown = references.filter((reference) => !finder.find(reference));
  if (unknown.length > 0) {
    throw new InputError(
      unknown.map((reference) => ({ place: "hubs", message: finder.explainMiss(reference) })),
    );
  }
  const hubs = new Set(references.map((reference) => finder.find(reference)));
  const sites = plan.network.sites.map((site) =>
    hubs.has(site) ? { ...site, hub: true } : site.hub ? without(site, "hub") : site,
  );
  return { ...plan, network: { ...plan.network, sites } };
}
