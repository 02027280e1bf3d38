import { expect, it } from "vitest";
import { addToRiskGroup, dissolveRiskGroup, renameRiskGroup } from "../../../src/network/edits";
import type { Network } from "../../../src/network/model";
import { TRIANGLE } from "./support";

const groups = ({ links }: Network) => links.map(({ riskGroups }) => riskGroups);
const DUCTED = addToRiskGroup(TRIANGLE, ["ab", "bc"], "Duct");

it("puts a link in a group once, beside its other groups", () => {
  expect(groups(DUCTED)).toEqual([["Bridge", "Duct"], ["Duct"], undefined]);
  expect(addToRiskGroup(DUCTED, ["ab"], "Duct")).toBe(DUCTED);
});

it("leaves no trace of a dissolved group", () => {
  expect(dissolveRiskGroup(DUCTED, "Duct")).toStrictEqual(TRIANGLE);
});

it("renames a group, but never merges two by accident", () => {
  expect(groups(renameRiskGroup(DUCTED, "Duct", "Pipe"))).toEqual([
    ["Bridge", "Pipe"],
    ["Pipe"],
    undefined,
  ]);
  expect(() => renameRiskGroup(DUCTED, "Duct", "Bridge")).toThrow(/Another group/);
});

it("refuses a name that a table would read as two", () => {
  expect(() => addToRiskGroup(TRIANGLE, ["ab"], "North;South")).toThrow(/separate groups/);
});
