import { expect, it } from "vitest";
import { compareDesigns } from "../../src/analysis";

const link = (id: string, source: string, target: string) => ({ id, source, target });

it("tells shared links from differing ones by id and ends, either way round", () => {
  const first = [link("1", "a", "b"), link("2", "a", "b"), link("3", "b", "c")];
  const second = [link("1", "b", "a"), link("3", "c", "d")];
  expect(compareDesigns(first, second)).toEqual({
    shared: [second[0]],
    twins: new Map([[second[0], first[0]]]),
    onlyFirst: [first[1], first[2]],
    onlySecond: [second[1]],
  });
});
