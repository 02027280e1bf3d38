import type { EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import { WeakCutSearch } from "../instance/weak-cuts";

/** A design that meets the requirement, port limits aside, and changes only in ways that keep it so. */
export class WorkingDesign {
  readonly graph: EdgeGraph;
  /** By edge of `graph`. Between `toggle` and `settle` it holds a change that is being tried. */
  readonly chosen: Uint8Array;
  readonly degree: Int32Array;
  private readonly search: WeakCutSearch;

  /** `edges` is the design, and `usable` the edges of the core that it may take up. */
  constructor(instance: Instance, edges: readonly number[], usable: readonly number[] = []) {
    this.graph = instance.core.subgraph([...new Set([...edges, ...usable])]);
    this.chosen = new Uint8Array(this.graph.edgeCount);
    this.degree = new Int32Array(this.graph.nodeCount);
    edges.forEach((_, edge) => this.toggle(edge));
    const capacity = Float64Array.from(this.chosen);
    this.search = new WeakCutSearch(instance, this.graph, capacity, instance.requirement.nodesFail);
  }

  toggle(edge: number): void {
    const change = this.chosen[edge] ? -1 : 1;
    this.chosen[edge] += change;
    this.degree[this.graph.u[edge]] += change;
    this.degree[this.graph.v[edge]] += change;
  }

  /** Whether the requirement holds with these edges toggled. If not, the caller toggles them back. */
  settle(toggled: readonly number[]): boolean {
    for (const edge of toggled) this.search.setCapacity(edge, this.chosen[edge]);
    if (this.search.survivesLossOf(toggled.filter((edge) => !this.chosen[edge]))) return true;
    for (const edge of toggled) this.search.setCapacity(edge, 1 - this.chosen[edge]);
    return false;
  }

  /** As edges of the core. */
  edges(): number[] {
    return [...this.graph.ids].filter((_, edge) => this.chosen[edge]);
  }
}
