import { expect, test } from "vitest";
import { EXAMPLES } from "../../renderer/features/project/examples";
import { designTopology, disjointPaths } from "../../src/analysis";
import { resultOf } from "../jobs/run";

test("paths take a longer way where that keeps them out of one duct", async () => {
  const { plan } = await EXAMPLES.find(({ id }) => id === "regional-upgrade")!.load();
  const design = designTopology(plan, (await resultOf(plan)).links);
  const { paths, sharedGroups } = disjointPaths(design, "VLL", "BUR");
  expect([paths.length, sharedGroups]).toEqual([3, []]);
});
