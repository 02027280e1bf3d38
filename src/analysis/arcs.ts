/** A graph in flat arrays. Arcs come in pairs: `arc ^ 1` is `arc` the other way round. */
export interface Arcs {
  /** Where each arc leads. */
  readonly head: Int32Array;
  /** The arcs out of v are `out[first[v]]` up to, and not including, `out[first[v + 1]]`. */
  readonly first: Int32Array;
  readonly out: Int32Array;
}

export function arcsOf(vertexCount: number, head: Int32Array): Arcs {
  const first = new Int32Array(vertexCount + 1);
  for (const vertex of head) first[vertex + 1]++;
  for (let vertex = 0; vertex < vertexCount; vertex++) first[vertex + 1] += first[vertex];
  const next = first.slice();
  const out = new Int32Array(head.length);
  for (let arc = 0; arc < head.length; arc++) out[next[head[arc ^ 1]]++] = arc;
  return { head, first, out };
}

export const arcsFrom = ({ first, out }: Arcs, vertex: number): Int32Array =>
  out.subarray(first[vertex], first[vertex + 1]);

export const degreeOf = ({ first }: Arcs, vertex: number): number =>
  first[vertex + 1] - first[vertex];
