import { expect, test } from "vitest";
import { seededRandom } from "../../../src/engine/random";
import { fixingsOf, Tree, type TreeNode } from "../../../src/engine/search/tree";

const DEPTH = 9;

/** Splits every node down to `DEPTH`, and holds the tree's bound against that of each node that waits. */
function explore(mostOpen: number) {
  const random = seededRandom(1);
  const tree = new Tree(0, mostOpen);
  const waiting = [0];
  let [leaves, widest] = [0, 0];
  const visit = (node: TreeNode) => {
    waiting.splice(waiting.indexOf(node.bound), 1);
    expect(tree.bound).toBe(Math.min(...waiting));
    const depth = [...fixingsOf(node)].length;
    if (depth === DEPTH) return void leaves++;
    const bound = node.bound + random();
    tree.split(node, { x: new Float64Array(DEPTH), objective: bound, bound }, depth, [], DEPTH);
    widest = Math.max(widest, waiting.push(bound, bound));
  };
  for (let node = tree.next(); node; node = tree.next()) visit(node);
  return { leaves, widest };
}

test("a full tree goes depth first, loses no node and keeps a true bound", () => {
  const [free, full] = [explore(Infinity), explore(10)];
  expect([free.leaves, full.leaves]).toEqual([2 ** DEPTH, 2 ** DEPTH]);
  expect(full.widest).toBeLessThanOrEqual(11 + DEPTH);
  expect(free.widest).toBeGreaterThan(11 + DEPTH);
});
