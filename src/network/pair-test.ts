/** Tells whether u < v is one of the pairs, by a binary search that allocates nothing. */
export function pairTest(
  siteCount: number,
  pairs: readonly (readonly [number, number])[],
): (u: number, v: number) => boolean {
  const keys = Int32Array.from(pairs, ([u, v]) => u * siteCount + v).sort();
  const firstOf = new Int32Array(siteCount + 1);
  for (const [u] of pairs) firstOf[u + 1]++;
  for (let u = 0; u < siteCount; u++) firstOf[u + 1] += firstOf[u];
  return (u, v) => {
    const key = u * siteCount + v;
    let low = firstOf[u];
    let high = firstOf[u + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keys[middle] === key) return true;
      if (keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return false;
  };
}
