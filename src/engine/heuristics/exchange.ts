/**
 * Local search by alternating walks: drop an edge, add one where it ended, drop one there, and so on
 * while the gain stays positive, as Lin and Kernighan do for tours. Degrees steer the walk, and flows
 * are spent only on walks that would pay.
 */
import type { Instance } from "../instance/instance";
import { WorkingDesign } from "./working-design";

const MOST_DROPS = 3;
/**
 * Dropping a long edge between clusters seems to pay whatever follows, so each first edge has a budget
 * of steps, and an exchange that the flows refuse counts for many.
 */
const STEPS_PER_EDGE = 300;
const STEPS_PER_REFUSAL = 100;

export function improveByExchanges(
  instance: Instance,
  edges: readonly number[],
  usable: readonly number[],
  origins: Iterable<number>,
): number[] {
  const design = new WorkingDesign(instance, edges, usable);
  new ExchangeSearch(instance, design).run(origins);
  return design.edges();
}

class ExchangeSearch {
  private readonly cost: Float64Array;
  private readonly isLocked: Uint8Array;
  /** What an edge too many at a node counts for: more than any exchange can save. */
  private readonly penalty: number;
  private readonly walk: number[] = [];
  private origin = 0;
  private steps = 0;

  constructor(
    private readonly instance: Instance,
    private readonly design: WorkingDesign,
  ) {
    const { cost, forced } = instance.core;
    this.cost = Float64Array.from(design.graph.ids, (id) => cost[id]);
    this.isLocked = Uint8Array.from(design.graph.ids, (id) => forced[id]);
    this.penalty = 1 + 2 * MOST_DROPS * this.cost.reduce((most, own) => Math.max(most, own), 0);
  }

  run(origins: Iterable<number>): void {
    const { u, v } = this.design.graph;
    const waiting = new Set(origins);
    for (const node of waiting) {
      this.instance.checkTime();
      waiting.delete(node);
      this.origin = node;
      if (!this.dropAt(node, 0, 1)) continue;
      for (const edge of this.walk.splice(0)) {
        this.isLocked[edge] = 0;
        waiting.add(u[edge]).add(v[edge]);
      }
    }
  }

  /** Each step returns true, with the walk left in place, once an exchange has been made. */
  private dropAt(node: number, gain: number, drops: number): boolean {
    const { graph, chosen } = this.design;
    for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      if (!chosen[edge] || this.isLocked[edge]) continue;
      if (drops === 1) this.steps = 0;
      else if (this.steps >= STEPS_PER_EDGE) return false;
      const after = gain + this.step(edge);
      if (this.finish(graph.arcHead[arc], after) || this.addAt(graph.arcHead[arc], after, drops))
        return true;
      this.undo();
    }
    return false;
  }

  private addAt(node: number, gain: number, drops: number): boolean {
    const { graph, chosen } = this.design;
    for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      if (chosen[edge] || this.isLocked[edge] || this.cost[edge] >= gain) continue;
      const head = graph.arcHead[arc];
      const after = gain + this.step(edge);
      if (this.finish(head, after) || (drops < MOST_DROPS && this.dropAt(head, after, drops + 1)))
        return true;
      this.undo();
    }
    return false;
  }

  /** Ends the walk here, giving its origin its cheapest spare edge if it lacks one. */
  private finish(node: number, gain: number): boolean {
    const { graph, chosen, degree } = this.design;
    const { paths } = this.instance.requirement;
    const { origin } = this;
    if (this.steps >= STEPS_PER_EDGE || degree[node] < paths[node]) return false;
    if (degree[origin] >= paths[origin]) return this.accept(gain);
    let cheapest = -1;
    for (let arc = graph.start[origin]; arc < graph.start[origin + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      if (chosen[edge] || this.isLocked[edge] || this.cost[edge] >= gain) continue;
      if (cheapest < 0 || this.cost[edge] < this.cost[cheapest]) cheapest = edge;
    }
    if (cheapest < 0) return false;
    const after = gain + this.step(cheapest);
    if (degree[origin] >= paths[origin] && this.accept(after)) return true;
    this.undo();
    return false;
  }

  private accept(gain: number): boolean {
    if (gain <= 1e-12 * this.penalty) return false;
    if (this.design.settle(this.walk)) return true;
    this.steps += STEPS_PER_REFUSAL;
    return false;
  }

  /** Toggles an edge and returns what that saves. */
  private step(edge: number): number {
    const { graph, chosen, degree } = this.design;
    const { maxDegree } = this.instance.requirement;
    const u = graph.u[edge];
    const v = graph.v[edge];
    const without = chosen[edge];
    const overfull =
      Number(degree[u] - without >= maxDegree[u]) + Number(degree[v] - without >= maxDegree[v]);
    this.design.toggle(edge);
    this.isLocked[edge] = 1;
    this.walk.push(edge);
    this.steps++;
    return (without ? 1 : -1) * (this.cost[edge] + overfull * this.penalty);
  }

  private undo(): void {
    const edge = this.walk[this.walk.length - 1];
    this.walk.pop();
    this.isLocked[edge] = 0;
    this.design.toggle(edge);
  }
}
