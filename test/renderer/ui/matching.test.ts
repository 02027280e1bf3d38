import { expect, it } from "vitest";
import { bestMatches } from "../../../renderer/base/ui/matching";

const ITEMS = [["Nuevo León"], ["Leonberg"], ["León"], ["Burgos", "LEON-2"], ["Soria"]].map(
  (texts) => ({ texts }),
);
const found = (query: string) => bestMatches(ITEMS, query).map(({ texts }) => texts[0]);

it("puts the closest names first, whatever their case and accents", () => {
  expect(found("leon")).toEqual(["León", "Leonberg", "Nuevo León", "Burgos"]);
});

it("takes words in any order, and none as everything", () => {
  expect(found("león nuevo")).toEqual(["Nuevo León"]);
  expect(found(" ")).toHaveLength(ITEMS.length);
});
