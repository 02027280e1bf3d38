import { siteRuler } from "./lengths";
import type { Plan, Site } from "./model";
import type { Ruler } from "./ruler";

/** Tells whether either of two sites, `length` apart, has the other among its nearest. */
type NearestTest = (u: number, v: number, length: number) => boolean;

/** The `count`th smallest value. It sorts only a short buffer of those that can still be it. */
function nthSmallest(values: Float64Array, count: number, buffer: Float64Array): number {
  let size = 0;
  let cutoff = Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!(value < cutoff)) continue;
    buffer[size++] = value;
    if (size < buffer.length) continue;
    cutoff = buffer.sort()[count - 1];
    size = count;
  }
  return size < count ? Infinity : buffer.subarray(0, size).sort()[count - 1];
}

/** Of the sites exactly `reach` away, the last in file order that is among the nearest `count`. */
function lastTieWithin(lengths: Float64Array, reach: number, count: number): number {
  let places = count;
  for (let at = 0; at < lengths.length; at++) if (lengths[at] < reach) places--;
  let site = -1;
  while (places-- > 0) site = lengths.indexOf(reach, site + 1);
  return site;
}

/** It keeps two numbers a site, and no list of pairs. */
function findNearest(ruler: Ruler, siteCount: number, count: number): NearestTest {
  if (count >= siteCount - 1) return () => true;
  const reach = new Float64Array(siteCount);
  const lastTie = new Int32Array(siteCount);
  const lengths = new Float64Array(siteCount);
  const buffer = new Float64Array(4 * count);
  for (let u = 0; u < siteCount; u++) {
    for (let v = 0; v < siteCount; v++) lengths[v] = v === u ? NaN : ruler(u, v);
    reach[u] = nthSmallest(lengths, count, buffer);
    lastTie[u] = lastTieWithin(lengths, reach[u], count);
  }
  const reaches = (u: number, v: number, length: number): boolean =>
    length < reach[u] || (length === reach[u] && v <= lastTie[u]);
  return (u, v, length) => reaches(u, v, length) || reaches(v, u, length);
}

const known = new WeakMap<readonly Site[], { inputs: unknown[]; test: NearestTest }>();

/** Finding the nearest looks at all pairs, so it is not done again for an edit of links or prices. */
export function nearestTest({ network, candidates, costs }: Plan): NearestTest {
  const { sites, coordinates, weights } = network;
  const inputs = [candidates.nearest, coordinates, weights, costs.distance, costs.routeFactor];
  const last = known.get(sites);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.test;
  const test = findNearest(siteRuler(network, costs), sites.length, candidates.nearest);
  known.set(sites, { inputs, test });
  return test;
}
