/** Simulated annealing, in rounds that grow longer. It runs in slices, between the nodes of the tree. */
import type { Random } from "../random";
import type { Progress } from "../search/progress";
import type { Design } from "../types";
import type { Judge } from "./judge";
import type { Moves } from "./moves";
import type { Rebuilder } from "./rebuilder";

/** As shares of the mean cost of a design's edges. */
const HOTTEST = 0.25;
const COLDEST = 0.03;
/** In work, for each edge of the first design. */
const FIRST_ROUND = 4000;
const GROWTH = 1.5;

export class Annealing {
  private best: readonly number[];
  private bestScore: number;
  private score: number;
  private roundLength: number;
  private roundLeft: number;
  /** The design of `progress` as it was last seen. */
  private seen: Design | null = null;

  constructor(
    private readonly judge: Judge,
    private readonly rebuilder: Rebuilder,
    private readonly moves: Moves,
    private readonly progress: Progress,
    private readonly random: Random,
    first: readonly number[],
  ) {
    moves.jumpTo((this.best = [...first]));
    this.score = this.bestScore = rebuilder.scoreOf(moves.design);
    this.roundLeft = this.roundLength = FIRST_ROUND * first.length;
  }

  run(work: number, checkTime: () => void): void {
    const { moves, judge, random } = this;
    const { design } = moves;
    this.takeIncumbent();
    const done = (): number => moves.work + judge.work;
    const end = done() + work;
    for (
      let [now, step] = [done(), 0];
      now < end && this.bestScore > 0 && !this.progress.isClosed;
      step++
    ) {
      if (step % 16 === 0) checkTime();
      const unit = Math.min(this.bestScore, design.cost) / Math.max(1, this.choices());
      const heat = unit * COLDEST * (HOTTEST / COLDEST) ** (this.roundLeft / this.roundLength);
      if (moves.move(this.score - heat * Math.log(random()))) this.noteMove();
      const spent = Math.max(1, done() - now);
      now += spent;
      if ((this.roundLeft -= spent) > 0) continue;
      this.roundLeft = this.roundLength *= GROWTH;
      moves.jumpTo(this.best);
      this.score = this.bestScore;
    }
  }

  /** How many edges the design pays for, counting a run through junctions as one. */
  private choices(): number {
    const { edges, degree, offer } = this.moves.design;
    const { isJunction } = this.judge;
    let ends = 0;
    for (const edge of edges) {
      if (offer.cost[edge] === 0) continue;
      const u = offer.u[edge];
      const v = offer.v[edge];
      ends += Number(!isJunction[u] || degree[u] !== 2) + Number(!isJunction[v] || degree[v] !== 2);
    }
    return ends / 2;
  }

  private noteMove(): void {
    const { design } = this.moves;
    this.score = this.rebuilder.scoreOf(design);
    if (this.score >= this.bestScore) return;
    this.best = [...design.edges];
    this.bestScore = this.score;
    this.progress.offer(design.offer.inCore(this.best));
    this.seen = this.progress.design;
  }

  /** The tree may have found a better one. */
  private takeIncumbent(): void {
    const { design } = this.progress;
    if (!design || design === this.seen) return;
    this.seen = design;
    const { offer } = this.judge;
    const cost = offer.costOf(design.edges);
    if (cost >= this.bestScore) return;
    this.moves.jumpTo((this.best = offer.edgesOf(design.edges)));
    this.score = this.bestScore = cost;
  }
}
