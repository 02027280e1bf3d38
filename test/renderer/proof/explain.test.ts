import { describe, expect, test } from "vitest";
import {
  inequalityFormula,
  inequalitySentence,
} from "../../../renderer/features/explain/proof/explain";
import { inequalityOverlay } from "../../../renderer/features/explain/proof/proof-overlay";
import type { BindingInequality } from "../../../src/network/result";

const ends = (id: string) => ({ id, source: id[0], target: id[1] });

const inequality = (
  kind: BindingInequality["class"],
  sets: string,
  rightHandSide: number,
  rest: Partial<BindingInequality> = {},
): BindingInequality => ({
  class: kind,
  parts: sets.split(" ").map((set) => [...set]),
  removedSites: [],
  removedGroups: [],
  exemptLinks: [],
  rightHandSide,
  price: 1,
  ...rest,
});

const blossom = inequality("fPartition", "a b c", 2, { exemptLinks: ["ad", "be", "cf"].map(ends) });

test.each([
  [
    inequality("cut", "ab", 3),
    "At least 3 links must join A and B to the other sites.",
    "x(δ(W)) ≥ 3",
  ],
  [
    inequality("nodeCut", "a", 1, { removedSites: ["z"], removedGroups: ["duct"] }),
    "With Z and risk group duct down, at least 1 link must join A to the other sites.",
    "x(δG∖Z(W)) ≥ 1",
  ],
  [
    inequality("partition", "a b c d", 4),
    "It takes at least 4 links to hold",
    "x(δ(V₁, …, V₄)) ≥ 4",
  ],
  [inequality("spPartition", "a b c", 7), "counts twice", "∑ a(e) x(e) over δ(V₁, V₂, V₃) ≥ 7"],
  [blossom, "besides the 3 links of F", "x(δ(V₁, V₂, V₃) ∖ F) ≥ 2"],
  [
    inequality("fPartition", "a abc d", 5),
    "must weigh at least 5",
    "∑ a(e) x(e) over δ(V₁, V₂, V₃) ≥ 5",
  ],
])("an inequality has a sentence and a formula (%#)", (given, sentence, formula) => {
  const labelOf = (id: string) => id.toUpperCase();
  const { before, subscript, after, rightHandSide } = inequalityFormula(given, labelOf);
  expect(inequalitySentence(given, labelOf)).toContain(sentence);
  expect(`${before}δ${subscript}${after} ≥ ${rightHandSide}`).toBe(formula);
});

describe("its picture", () => {
  const fractional = ["ab", "bc", "ad", "de", "az"].map((id) => ({
    ...ends(id),
    value: id === "ab" ? 0.5 : 1,
  }));
  const proof = { bound: 0, fractional, inequalities: [] };
  const network = { sites: [], links: [{ ...ends("bc"), riskGroups: ["duct"] }] };
  const paints = (given: BindingInequality) => {
    const { links } = inequalityOverlay(proof, given, network);
    return Object.fromEntries(links.map(({ id, paint }) => [id, paint]));
  };

  test("counts only the links that leave the set and have not failed", () => {
    const cut = inequality("nodeCut", "ab", 1, { removedSites: ["z"], removedGroups: ["duct"] });
    expect(paints(cut)).toEqual({
      ab: "faded",
      bc: "failed",
      ad: "built",
      de: "faded",
      az: "faded",
    });
    expect(inequalityOverlay(proof, cut, network).sites.get("z")).toBe("failed");
  });

  test("shows all of F, and the value of a link that is built in part", () => {
    expect(paints(blossom)).toMatchObject({
      ad: "required",
      be: "required",
      cf: "required",
      ab: "built",
    });
    const half = inequalityOverlay(proof, blossom, network).links.find(({ id }) => id === "ab");
    expect(half).toMatchObject({ fraction: 0.5, label: "0.5" });
  });

  test.each(["fPartition", "spPartition"] as const)(
    "of an %s does not take Z to be simply down",
    (kind) => {
      const sum = inequality(kind, "a d", 3, { removedSites: ["d", "z"] });
      expect(inequalitySentence(sum, String)).not.toContain("down");
      expect(paints(sum)).toMatchObject({ ad: "built", de: "built" });
      expect(inequalityOverlay(proof, sum, network).sites.get("d")).toEqual({ series: 2 });
    },
  );

  test("does not hide a set inside another", () => {
    const { sites } = inequalityOverlay(proof, inequality("fPartition", "a abc", 3), network);
    expect(sites.get("a")).not.toEqual(sites.get("b"));
  });
});
