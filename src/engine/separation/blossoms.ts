/**
 * F-partitions (12) whose parts are single nodes: the blossoms of b-matching. The search is exact
 * (Letchford, Reinelt and Theis). With weights min(x, 1 - x), and one more node joined to each by its
 * degree's slack, the best set of parts is a cut of a Gomory-Hu tree.
 */
import { lightTreeCuts } from "../../graph/gomory-hu";
import { Graph } from "../../graph/graph";
import { Marks } from "../../graph/marks";
import type { Inequality } from "../inequalities/inequality";
import { VIOLATION, isFractional } from "../tolerances";
import type { FractionalPoint } from "./separator";
import { halfSumOf, isOdd } from "./summands";
import { HandleWidener } from "./wide-handles";

const LIMIT = 1 - 2 * VIOLATION;

export function separateBlossoms(point: FractionalPoint): Inequality[] {
  const { x, support, instance, degrees } = point;
  const nodes = [...degrees.keys()].filter((node) => point.hasFractionalEdge(node));
  const inside = new Marks(support.nodeCount);
  const widener = new HandleWidener(point);
  return lightTreeCuts(parityGraph(point, nodes), LIMIT).flatMap((side) => {
    const handle = side.map((index) => nodes[index - 1]);
    inside.clear();
    inside.addAll(handle);
    const summands = handle.map((node) => degrees[node]);
    let [weight, odd, cheapestFlip, flipped] = [0, false, Infinity, -1];
    for (const summand of summands) {
      weight += summand.slack;
      odd = odd !== isOdd(summand, x);
      for (const edge of summand.oddEdges) {
        if (inside.has(instance.core.u[edge]) && inside.has(instance.core.v[edge])) continue;
        weight += Math.min(x[edge], 1 - x[edge]);
        if (Math.abs(1 - 2 * x[edge]) < cheapestFlip)
          [cheapestFlip, flipped] = [Math.abs(1 - 2 * x[edge]), edge];
      }
    }
    if (weight + (odd ? 0 : cheapestFlip) >= LIMIT) return [];
    return [odd ? halfSumOf(point, widener.widen(summands)) : halfSumOf(point, summands, flipped)];
  });
}

/** Node 0 is the extra one, and node i is `nodes[i - 1]`. */
function parityGraph({ support, degrees }: FractionalPoint, nodes: readonly number[]): Graph {
  const indexOf = new Int32Array(support.nodeCount);
  const [u, v, weight]: number[][] = [[], [], []];
  const join = (a: number, b: number, value: number): void => {
    u.push(a);
    v.push(b);
    weight.push(value);
  };
  nodes.forEach((node, at) => {
    indexOf[node] = at + 1;
    if (degrees[node].slack > 0) join(0, at + 1, degrees[node].slack);
  });
  support.weight.forEach((value, edge) => {
    if (isFractional(value))
      join(indexOf[support.u[edge]], indexOf[support.v[edge]], Math.min(value, 1 - value));
  });
  return new Graph(
    nodes.length + 1,
    new Int32Array(u),
    new Int32Array(v),
    new Float64Array(weight),
  );
}
