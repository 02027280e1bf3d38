/** A topology as a run of steps. A site or a risk group holds a slot from its first link to its last. */
import { arcsFrom, degreeOf } from "../arcs";
import { type IndexedGraph, linkOf } from "../indexed-graph";
import type { Chances } from "./chances";
import { narrowOrder } from "./narrow-order";

export interface Step {
  readonly kind: "enter" | "link" | "leave";
  readonly part: number;
  /** The chance that the part is down, at the one step where that is decided. */
  readonly down: number;
  /** The slot that is taken or given up. Of a link: those of its two ends, then those of its groups. */
  readonly slots: readonly number[];
  /** What enters is, while it is up, a place that the others want to reach. */
  readonly isGoal: boolean;
}

export interface Steps {
  readonly steps: readonly Step[];
  /** How many slots they use. */
  readonly width: number;
}

/** A `watched` site holds slot 0 from the first step to the last. */
export function stepsOf(
  graph: IndexedGraph,
  { down, groupsOfLink }: Chances,
  goals: readonly number[],
  watched?: number,
): Steps {
  const steps: Step[] = [];
  const slots = new Map<number, number>();
  const free: number[] = [];
  const isGoal = new Set(goals);
  const linksLeft = down.map((_, part) => (part < graph.siteCount ? degreeOf(graph, part) : 0));
  for (const group of groupsOfLink.flat()) linksLeft[group]++;

  function slotOf(part: number): number {
    const held = slots.get(part);
    if (held !== undefined) return held;
    const slot = free.pop() ?? slots.size;
    slots.set(part, slot);
    // A group joins nothing, so as a goal it has just the two labels that it needs.
    const entersAsGoal = isGoal.has(part) || part >= graph.siteCount;
    steps.push({ kind: "enter", part, down: down[part], slots: [slot], isGoal: entersAsGoal });
    return slot;
  }

  function leave(part: number): void {
    const slot = slotOf(part);
    steps.push({ kind: "leave", part, down: 0, slots: [slot], isGoal: false });
    slots.delete(part);
    free.push(slot);
  }

  if (watched !== undefined) slotOf(watched);
  const met = new Set<number>();
  for (const site of narrowOrder(graph)) {
    met.add(site);
    if (linksLeft[site] === 0 && site !== watched) leave(site);
    for (const arc of arcsFrom(graph, site)) {
      if (!met.has(graph.head[arc])) continue;
      const [part, needs] = [
        linkOf(graph, arc),
        [graph.head[arc], site, ...groupsOfLink[arc >> 1]],
      ];
      steps.push({ kind: "link", part, down: down[part], slots: needs.map(slotOf), isGoal: false });
      for (const each of needs) if (--linksLeft[each] === 0 && each !== watched) leave(each);
    }
  }
  if (watched !== undefined) leave(watched);
  return { steps, width: free.length };
}
