import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../src/graph/heap";

test("items leave in the order of their keys", () => {
  const property = fc.property(fc.array(fc.nat(20), { maxLength: 60, size: "max" }), (keys) => {
    const heap = new Heap<number>();
    for (const key of keys) heap.push(key, key);
    expect(keys.map(() => heap.pop())).toEqual(keys.toSorted((a, b) => a - b));
    expect([heap.pop(), heap.leastKey]).toEqual([undefined, Infinity]);
  });
  fc.assert(property, { seed: 4 });
});
