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

/** Spreads neighbouring integers over 32 bits, so that sums of them make good keys for sets. */
export function scramble(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
