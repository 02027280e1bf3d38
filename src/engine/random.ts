/** Numbers in [0, 1), the same ones for the same seed (xorshift32). */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let state = scramble(seed) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The key of the union of two disjoint sets. Keys stay small integers, so two sets may rarely share one. */
export const joinKeys = (a: number, b: number): number => (a + b) & 0x3fffffff;

/** Adds an item to the key of a set. */
export const keyWith = (key: number, item: number, times = 1): number =>
  joinKeys(key, Math.imul(scramble(item), times));

function scramble(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
