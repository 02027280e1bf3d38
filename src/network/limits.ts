const MEGABYTE = 2 ** 20;

/** Past these, the answer is a quick refusal that names the limit. */
export const LIMITS = {
  fileBytes: 64 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  nesting: 100,
  sites: 5_000,
  links: 1_000_000,
  /** Of all the corridors together. A piece runs from one junction to the next. */
  corridorPieces: 250_000,
  corridorPoints: 2_000_000,
  k: 20,
  /** Where a path limit holds after failures: each set of failures on a path is tested on its own. */
  limitedPaths: 5,
  cost: 1e12,
  weight: 1e12,
  phases: 20,
  /** Sets of up to paths - 1 risk groups of two or more links: each set is tested on its own. */
  riskGroupCombinations: 50_000,
} as const;
