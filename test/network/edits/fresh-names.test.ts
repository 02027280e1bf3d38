import { expect, test } from "vitest";
import { startProgress } from "../../../src/jobs/progress";
import {
  copyItems,
  newLinks,
  newSite,
  pasteItems,
  removeItems,
  solvedNetworks,
} from "../../../src/network/edits";
import { projectOf } from "../../../src/network/project";
import { planOf, siteAt } from "../plans";

const plan = planOf({
  sites: [1, 2, 3].map((n) => siteAt(`S${n}`, n, 0, { name: `Site ${n}` })),
  links: [1, 2].map((n) => ({ id: `L${n}`, source: "S1", target: `S${n + 1}` })),
});
const { result } = startProgress(plan.requirement);
const network = removeItems(plan.network, { sites: ["S3"] });

test.each([
  ["the latest design", { latest: { plan, result } }],
  ["the comparison", { comparison: { plan, rows: [] } }],
  ["a scenario", { scenarios: [{ id: "1", name: "Before", plan, result }] }],
])("nothing new takes an id that %s still holds", (_, results) => {
  const solved = solvedNetworks({ ...projectOf(network), ...results });
  expect(newSite(network, undefined, solved)).toEqual({ id: "S4", name: "Site 4" });
  expect(newLinks(network, [["S2", "S1"]], solved)[0].id).toBe("L3");
  const pasted = pasteItems(network, copyItems(network, { links: ["L1"] }), (at) => at, solved);
  expect([...pasted.sites, ...pasted.links].map(({ id }) => id).join()).toBe("S1,S2,S4,S5,L1,L3");
});
