import type { Plan } from "../../src/network/model";
import { projectOf } from "../../src/network/project";

const uuid = (digit: number) => `${digit}`.repeat(8) + "-aaaa-4bbb-8ccc-0123456789ab";

/** A ring through the hub with two spurs, and a quote that would close each. */
export function upgrade(): Plan {
  const sites = [
    { name: "Avon", hub: true, position: { x: 0, y: 0 } },
    { name: "Bath", weight: 10, position: { x: 2, y: 1 } },
    { name: "Clun", weight: 20, position: { x: 2, y: -1 } },
    { name: "Deal", weight: 4000, position: { x: 1, y: 3 } },
    { weight: 300, position: { x: 2, y: -3 } },
  ].map((site, at) => ({ id: uuid(at), ...site }));
  const existing = { status: "existing" } as const;
  const links = [
    { ends: [0, 1], length: 2, ...existing },
    { ends: [1, 2], length: 2, ...existing },
    { ends: [2, 0], length: 2, ...existing },
    { ends: [1, 3], length: 3, ...existing },
    { ends: [2, 4], length: 3, ...existing },
    { ends: [3, 0], length: 4, cost: 1_200_000.4 },
    { ends: [4, 0], length: 9, cost: 1_000_000.4 },
  ].map(({ ends: [source, target], ...link }, at) => ({
    id: uuid(at).replace("a", "f"),
    source: uuid(source),
    target: uuid(target),
    ...link,
  }));
  const { plan } = projectOf({ name: "Upgrade", coordinates: "plane", sites, links });
  return {
    ...plan,
    costs: { ...plan.costs, rate: 9000.5, currency: "EUR" },
    outages: { cutRate: 2 },
    preparedBy: "Planning",
  };
}

/** The first phase affords only the lighter spur, and the second both. A last site is out of reach. */
export function inPhases(): Plan {
  const plan = upgrade();
  const sites = [
    ...plan.network.sites,
    { id: "far", name: "Far", weight: 5, position: { x: 9, y: 9 } },
  ];
  return {
    ...plan,
    network: { ...plan.network, sites },
    candidates: { ...plan.candidates, offer: "listed" },
    budgets: [1_100_000, 2_500_000],
  };
}
