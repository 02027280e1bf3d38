import { describe, expect, it } from "vitest";
import { checkDesign } from "../../src/analysis";
import { candidatesAt } from "../../src/network/candidates";
import type { Link, Plan } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { sketch } from "./support";

const { sites, links } = sketch("a-b b-c c-d d-a a-c");
const ring = links.slice(0, 4);

function planWith(changes: Record<string, Partial<Link>> = {}): Plan {
  return projectOf({
    coordinates: "plane",
    sites: sites.map((site, x) => ({ ...site, position: { x, y: 0 } })),
    links: links.map((link) => ({ ...link, ...changes[link.id] })),
  }).plan;
}

describe("checkDesign", () => {
  it("passes a design that meets the requirement", () => {
    expect(checkDesign(planWith(), ring)).toEqual([]);
  });

  it("says which failure parts which sites", () => {
    expect(checkDesign(planWith(), links.toSpliced(2, 1))).toEqual([
      expect.stringMatching(/^Losing (link d – a|site a) separates \w from d\.$/),
    ]);
  });

  it.each(["required", "existing"] as const)("wants every %s link", (status) => {
    expect(checkDesign(planWith({ "a-c": { status } }), ring)).toEqual([
      `The ${status} link a-c is missing.`,
    ]);
  });

  it("refuses a forbidden link, a link built twice and a link with other ends", () => {
    const plan = planWith({ "a-c": { status: "forbidden" } });
    expect(checkDesign(plan, links)).toEqual(["Link a-c is forbidden."]);
    expect(checkDesign(plan, [...ring, ring[0]])).toEqual(["Link a-b is built twice."]);
    expect(checkDesign(planWith(), [...ring, { ...links[4], target: "d" }])).toEqual([
      "Link a-c is not on offer.",
    ]);
  });

  it("takes risk groups from the plan, not from the design", () => {
    const duct = { riskGroups: ["duct"] };
    expect(checkDesign(planWith({ "a-b": duct, "c-d": duct }), ring)[0]).toMatch(/risk group duct/);
  });

  it("takes a generated link only where the rule offers it", () => {
    const listed = planWith();
    const complete: Plan = { ...listed, candidates: { ...listed.candidates, offer: "complete" } };
    const design = [...ring, ...candidatesAt(complete, "b")];
    expect(checkDesign(complete, design)).toEqual([]);
    expect(checkDesign(listed, design)).toEqual(["Link b~d is not on offer."]);
    expect(checkDesign(complete, [...ring, { id: "a~b", source: "a", target: "b" }])).toEqual([
      "Link a~b is not on offer.",
    ]);
  });
});
