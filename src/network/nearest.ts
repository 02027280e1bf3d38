import type { Ruler } from "./ruler";

/** The `count`th smallest value. It sorts only a short buffer of those that can still be it. */
function nthSmallest(values: Float64Array, count: number, buffer: Float64Array): number {
  let size = 0;
  let cutoff = Infinity;
  for (const value of values) {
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
  for (const length of lengths) if (length < reach) places--;
  let site = -1;
  while (places-- > 0) site = lengths.indexOf(reach, site + 1);
  return site;
}

/**
 * Tells whether either of two sites, `length` apart, has the other among its `count` nearest. It
 * keeps two numbers a site and no list of pairs.
 */
export function nearestTest(
  ruler: Ruler,
  siteCount: number,
  count: number,
): (u: number, v: number, length: number) => boolean {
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
