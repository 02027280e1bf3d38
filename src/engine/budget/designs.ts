/** Good designs, quickly: protect what the LP protects, drop what is spare, and spend what is left. */
import { Heap } from "../../graph/heap";
import type { Choices } from "./choices";
import type { Point } from "./point";
import { type Groundwork, Router } from "./router";
import type { Standing } from "./standing";

/** An edge that the LP has in full still costs this share, so that of two such the cheaper is taken. */
const LEAST_SHARE = 0.02;
const MOST_REFILLS = 4;

/** Some edges, and the prizes that they win. */
class Draft implements Groundwork {
  readonly cost: number;
  readonly weight: number;
  readonly won: readonly number[];
  readonly paths: Int32Array;
  readonly portsLeft: readonly number[];
  private readonly built: ReadonlySet<number>;

  /** Of the protected prizes whose entries cost something, it pays for those that are `wanted`. */
  constructor(
    private readonly choices: Choices,
    readonly edges: readonly number[],
    private readonly wanted: ReadonlySet<number>,
  ) {
    const { offer, entryCosts, fixed } = choices;
    const all = choices.protectedBy(edges);
    this.won = all.filter((node) => entryCosts[node] === 0 || wanted.has(node));
    this.cost = this.won.reduce((sum, node) => sum + entryCosts[node], offer.costOf(edges));
    this.weight = choices.weightOf(this.won);
    this.paths = new Int32Array(offer.root + 1);
    for (const node of all) this.paths[node] = offer.problem.paths[node];
    this.built = new Set(fixed.concat(edges));
    this.portsLeft = offer.portsLeftBy([...this.built]);
  }

  readonly has = (edge: number): boolean => this.built.has(edge);

  hasWon(node: number): boolean {
    return this.paths[node] > 0 && (this.choices.entryCosts[node] === 0 || this.wanted.has(node));
  }

  get hasPorts(): boolean {
    return this.portsLeft.every((left) => left >= 0);
  }

  with(node: number, edges: readonly number[]): Draft {
    const wanted =
      this.choices.entryCosts[node] > 0 ? new Set([...this.wanted, node]) : this.wanted;
    return new Draft(this.choices, this.edges.concat(edges), wanted);
  }

  trimmed(checkTime: () => void): Draft {
    const { choices, edges, won } = this;
    const needed = choices.withoutSpare(choices.fixed, edges, won, checkTime);
    return needed.length === edges.length ? this : new Draft(choices, needed, this.wanted);
  }
}

export class Designer {
  private readonly choices: Choices;

  constructor(
    private readonly standing: Standing,
    private readonly checkTime: () => void,
  ) {
    this.choices = standing.choices;
  }

  /** Takes edges as a design, with the entries of those prizes that are `wanted`. */
  offer(edges: readonly number[], wanted: readonly number[]): void {
    this.submit(new Draft(this.choices, edges, new Set(wanted)));
  }

  /** With no point to go by, it buys whatever gives the most weight for the money. */
  build(candidates: readonly number[], point?: Point): void {
    const router = new Router(this.choices, candidates);
    let draft = new Draft(this.choices, [], new Set());
    if (point) draft = this.following(point, router, draft).trimmed(this.checkTime);
    this.standing.offer(draft.edges, draft.won);
    for (let refills = 0; refills < MOST_REFILLS; refills++) {
      const filled = this.filled(router, draft);
      if (filled === draft) break;
      draft = filled.trimmed(this.checkTime);
      this.standing.offer(draft.edges, draft.won);
    }
  }

  private submit(draft: Draft): void {
    const { standing } = this;
    if (draft.weight < this.choices.weightOf(standing.best.won) * (1 - 1e-9)) return;
    const { edges, won } = draft.trimmed(this.checkTime);
    standing.offer(edges, won);
  }

  private following(point: Point, router: Router, draft: Draft): Draft {
    const { offer, spare, prizes } = this.choices;
    const { x, support, columns } = point;
    const shares = new Map<number, number>();
    for (const column of support.columns) {
      const edge = columns.edge[column];
      shares.set(edge, (shares.get(edge) ?? 0) + x[column]);
    }
    const priceOf = (edge: number): number =>
      offer.cost[edge] * Math.max(LEAST_SHARE, 1 - (shares.get(edge) ?? 0));
    const order = prizes.filter((node) => x[node] > 0).sort((a, b) => x[b] - x[a]);

    const whole = [...shares].flatMap(([edge, share]) => (share > 0.99 ? edge : []));
    const start = new Draft(this.choices, whole, new Set());
    if (start.cost <= spare && start.hasPorts) draft = start;
    for (const node of order) {
      if (draft.hasWon(node)) continue;
      this.checkTime();
      const edges = router.edgesFor(node, draft, priceOf, spare - draft.cost);
      if (!edges) continue;
      let next = draft.with(node, edges);
      if (next.cost > spare && x[node] > 0.5) next = next.trimmed(this.checkTime);
      if (next.cost <= spare && next.hasPorts) draft = next;
    }
    return draft;
  }

  /** Only the best step is worked out again after each purchase, and it is taken if it is still the best. */
  private filled(router: Router, draft: Draft): Draft {
    const { offer, spare, prizes } = this.choices;
    const priceOf = (edge: number): number => offer.cost[edge];
    const steps = new Heap<number>();
    for (const node of prizes) steps.push(node, -1);
    for (let node = steps.pop(); node !== undefined; node = steps.pop()) {
      if (draft.hasWon(node)) continue;
      this.checkTime();
      const edges = router.edgesFor(node, draft, priceOf, spare - draft.cost);
      if (!edges || draft.cost + offer.costOf(edges) > spare) continue;
      const next = draft.with(node, edges);
      if (next.cost > spare || next.weight <= draft.weight || !next.hasPorts) continue;
      const price = (next.cost - draft.cost) / (next.weight - draft.weight);
      if (price <= steps.leastKey) draft = next;
      else steps.push(node, price);
    }
    return draft;
  }
}
