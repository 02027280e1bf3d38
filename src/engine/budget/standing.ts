import { SearchStopped } from "../instance/deadline";
import { roundedUp, sameFrom } from "./amounts";
import type { Choices } from "./choices";

/** What a phase adds to the fixed edges. */
export interface Basket {
  readonly edges: readonly number[];
  /** The prizes that are protected, and whose entries are paid for. */
  readonly won: readonly number[];
  readonly cost: number;
  /** The weight of the other prizes. */
  readonly lost: number;
}

export type Measure = "lost" | "cost";

/** The best design of one phase so far, and the bounds: on the weight lost, and then on the cost. */
export class Standing {
  best: Basket;
  readonly bounds: Record<Measure, number> = { lost: 0, cost: 0 };
  /** Ties are held against this, so that one after another cannot add up to a loss. */
  private leastLost: number;

  constructor(
    readonly choices: Choices,
    private readonly gap: number,
    private readonly onChange: (isNews: boolean) => void,
  ) {
    this.best = this.basketOf(
      [],
      [...choices.safe].filter((node) => !choices.entryCosts[node]),
    );
    this.leastLost = this.best.lost;
  }

  /** A design that reaches this is no better than the best. */
  cutoff(measure: Measure): number {
    return this.sameFrom(measure, this.best[measure]);
  }

  isProven(measure: Measure): boolean {
    return this.bounds[measure] >= this.cutoff(measure);
  }

  /** The prizes must be protected by the edges. True if it is the best so far. */
  offer(edges: readonly number[], won: readonly number[]): boolean {
    const { offer, spare, before } = this.choices;
    const basket = this.basketOf(edges, won);
    const isBetter =
      basket.lost < this.cutoff("lost") ||
      (this.leastLost >= this.sameFrom("lost", basket.lost) && basket.cost < this.cutoff("cost"));
    if (!isBetter || basket.cost > spare) return false;
    if (offer.portsLeftBy(before.edges.concat(edges)).some((left) => left < 0)) return false;
    this.best = basket;
    this.leastLost = Math.min(this.leastLost, basket.lost);
    this.onChange(true);
    return true;
  }

  /** `bound` must hold for every design that is better than the best. */
  raise(measure: Measure, bound: number): void {
    const value = this.best[measure];
    const raised = bound >= this.cutoff(measure) ? value : roundedUp(bound, this.unitOf(measure));
    this.bounds[measure] = Math.min(value, Math.max(this.bounds[measure], raised));
    this.onChange(false);
  }

  stopAtGap(measure: Measure): void {
    const { choices, best, bounds } = this;
    const size = measure === "cost" ? best.cost : choices.totalWeight - bounds.lost;
    if (!this.isProven(measure) && best[measure] - bounds[measure] <= this.gap * size) {
      throw new SearchStopped("gap");
    }
  }

  private sameFrom(measure: Measure, sum: number): number {
    return sameFrom(sum, this.unitOf(measure), measure === "cost" ? sum : this.choices.totalWeight);
  }

  private unitOf(measure: Measure): number {
    return measure === "cost" ? this.choices.costUnit : this.choices.weightUnit;
  }

  private basketOf(edges: readonly number[], won: readonly number[]): Basket {
    const { choices } = this;
    const isWon = new Set(won);
    return {
      edges,
      won,
      cost: won.reduce((sum, node) => sum + choices.entryCosts[node], choices.offer.costOf(edges)),
      lost: choices.weightOf(choices.prizes.filter((node) => !isWon.has(node))),
    };
  }
}
