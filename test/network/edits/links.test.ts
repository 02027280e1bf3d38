import { expect, it } from "vitest";
import { candidatesAt } from "../../../src/network/candidates";
import {
  addLinks,
  changeLinks,
  listLinks,
  markCandidatesExisting,
  newLinks,
  setLinkStatus,
} from "../../../src/network/edits";
import { priceLinks } from "../../../src/network/pricing";
import { projectOf } from "../../../src/network/project";
import { TRIANGLE } from "./support";

it("adds parallel links under ids of their own", () => {
  const added = newLinks(TRIANGLE, [
    ["a", "b"],
    ["a", "b"],
  ]);
  expect(addLinks(TRIANGLE, added).links.map(({ id }) => id)).toEqual([
    "ab",
    "bc",
    "ca",
    "L4",
    "L5",
  ]);
});

it("refuses loops, unknown ends and repeated ids", () => {
  expect(() => changeLinks(TRIANGLE, ["ab"], { target: "a" })).toThrow(/two different sites/);
  expect(() => addLinks(TRIANGLE, [{ id: "x", source: "a", target: "q" }])).toThrow(/no site "q"/);
  expect(() => addLinks(TRIANGLE, [TRIANGLE.links[0]])).toThrow(/Another link has this id/);
});

it("drops the route of a link that is given another end", () => {
  expect(changeLinks(TRIANGLE, ["ab"], { target: "__proto__" }).links[0]).not.toHaveProperty(
    "route",
  );
});

it("clears a field that is given as undefined", () => {
  expect(changeLinks(TRIANGLE, ["ca"], { cost: undefined }).links[2]).not.toHaveProperty("cost");
});

it("sees no change in making a candidate a candidate", () => {
  expect(setLinkStatus(TRIANGLE, ["ab"], "candidate")).toBe(TRIANGLE);
});

it("leaves a forbidden link forbidden when the rest become existing", () => {
  const statuses = markCandidatesExisting(TRIANGLE).links.map(({ status }) => status);
  expect(statuses).toEqual(["existing", "forbidden", "existing"]);
});

it("lists a generated link at the same cost, without freezing that cost", () => {
  const { plan } = projectOf({ ...TRIANGLE, links: [] });
  const [generated] = candidatesAt(plan, "a");
  const network = listLinks(plan.network, [generated]);
  expect(network.links).toEqual([{ id: generated.id, source: "a", target: "b" }]);
  expect(priceLinks({ ...plan, network })[0].cost).toBe(generated.cost);
});
