/** The two ways in which the annealing changes a design. */
import { SparseSum } from "../../graph/sparse-sum";
import type { Random } from "../random";
import { Cover } from "./cover";
import type { Judge } from "./judge";
import type { Offer } from "./offer";
import type { Rebuilder } from "./rebuilder";
import { Selection } from "./selection";

export interface Moves {
  readonly design: Selection;
  readonly work: number;
  /** Goes on from this design. */
  jumpTo(edges: readonly number[]): void;
  /** Changes to another design that scores below `threshold`, or returns false and stays. */
  move(threshold: number): boolean;
}

const pick = <Item>(items: ArrayLike<Item>, random: Random): Item =>
  items[Math.floor(random() * items.length)];

/** An edge of the design at a node that is a few steps from this one. */
function edgeNear(
  design: Selection,
  from: number,
  steps: number,
  random: Random,
): number | undefined {
  let edge: number | undefined;
  for (let [node, step] = [from, 0]; step <= steps && design.degree[node] > 0; step++) {
    edge = pick(design.edgesAt(node), random);
    node = design.offer.otherEnd(edge, node);
  }
  return edge;
}

/** Takes out whole paths between junctions, and mends by cheap paths. It is for graphs of streets. */
export class PathMoves implements Moves {
  readonly design: Selection;

  constructor(
    private readonly rebuilder: Rebuilder,
    private readonly random: Random,
  ) {
    this.design = new Selection(rebuilder.design.offer);
  }

  get work(): number {
    return this.rebuilder.work;
  }

  jumpTo(edges: readonly number[]): void {
    this.design.reset(edges);
  }

  move(threshold: number): boolean {
    const { rebuilder, random } = this;
    const { design, markup } = rebuilder.start(this.design.edges);
    const { u, isRequired } = design.offer;
    const taken: number[] = [];
    for (
      let left = 1 + 4 * random(), edge = pick(design.edges, random) as number | undefined;
      left >= 1 && edge !== undefined;
      left--
    ) {
      const chain = isRequired[edge] ? [edge] : rebuilder.chainOf(edge);
      for (const each of isRequired[edge] ? [] : chain) design.remove(each);
      taken.push(...chain);
      const near = taken
        .flatMap((each) => [u[each], design.offer.v[each]])
        .filter((node) => design.degree[node] > 0);
      edge =
        near.length > 0 && random() < 0.7
          ? edgeNear(design, pick(near, random), 0, random)
          : pick(design.edges, random);
    }
    const dearer = 1 + random();
    for (const edge of taken) markup[edge] = dearer;
    rebuilder.mend();
    for (const edge of taken) markup[edge] = 1;
    rebuilder.dropSpare(random);
    if (rebuilder.scoreOf(design) >= threshold) return false;
    this.design.reset(design.edges);
    return true;
  }
}

/** With more edges than this for each node, only the cheapest at each and those of known designs are used. */
const EDGES_PER_NODE = 12;
const RUIN_SHARE = 0.7;
const NOISE = 1;
const ROWS_WEIGHED = 12;
const MOST_LESSONS = 12;
const MOST_REMEMBERED = 100_000;

/**
 * Drops or adds a few edges that lie close together, and then mends and prunes by the known cuts alone.
 * Only a change that would be taken is judged in full, and each overrun that this finds is one more cut.
 */
export class EdgeMoves implements Moves {
  readonly design: Selection;
  private readonly offer: Offer;
  private cover: Cover;
  private workBefore = 0;
  private readonly usable: Selection;
  private cheapestFirst: number[] = [];
  private readonly changed: number[] = [];
  private readonly tally: SparseSum;
  /** The designs that passed, each as the sum of its edges' keys. */
  private readonly passed = new Set<number>();
  private readonly keys: Float64Array;

  constructor(
    private readonly judge: Judge,
    private readonly rebuilder: Rebuilder,
    private readonly random: Random,
  ) {
    const offer = (this.offer = judge.offer);
    this.design = new Selection(offer);
    this.usable = new Selection(offer);
    this.cover = new Cover(this.design);
    this.tally = new SparseSum(offer.edgeCount);
    this.keys = offer.cost.map(
      () => Math.floor(random() * 2 ** 20) * 2 ** 18 + Math.floor(random() * 2 ** 18),
    );
    const each = offer.edgeCount <= EDGES_PER_NODE * offer.nodeCount ? Infinity : EDGES_PER_NODE;
    for (let node = 0; node < offer.nodeCount; node++) {
      const end = Math.min(offer.start[node + 1], offer.start[node] + each);
      for (const edge of offer.arcEdge.subarray(offer.start[node], end)) this.usable.add(edge);
    }
  }

  get work(): number {
    return this.workBefore + this.cover.work / 6;
  }

  jumpTo(edges: readonly number[]): void {
    const { design, usable } = this;
    for (const edge of edges) usable.add(edge);
    if (usable.edges.length > this.cheapestFirst.length) {
      // The cuts were cuts of the edges that could be used until now.
      this.cheapestFirst = usable.edges.toSorted((a, b) => a - b);
      this.workBefore = this.work;
      this.cover = new Cover(design.reset(edges));
    }
    const wanted = new Set(edges);
    for (const edge of [
      ...design.edges.filter((own) => !wanted.has(own)),
      ...edges.filter((own) => !design.has[own]),
    ])
      this.cover.toggle(edge);
  }

  move(threshold: number): boolean {
    const { changed, design, cover, judge } = this;
    const before = this.keyOfDesign();
    changed.length = 0;
    this.workBefore += 20 + design.edges.length / 2;
    this.shake();
    const shaken = changed.length;
    for (let lesson = 0; lesson < MOST_LESSONS && this.mend(shaken); lesson++) {
      this.prune(shaken);
      const key = this.keyOfDesign();
      if (key === before || this.rebuilder.scoreOf(design) >= threshold) break;
      const overruns = this.passed.has(key) ? [] : judge.overruns(design, 1);
      if (overruns.length === 0) {
        if (this.passed.size > MOST_REMEMBERED) this.passed.clear();
        this.passed.add(key);
        return true;
      }
      for (const overrun of overruns) {
        const cut = judge.grower.grow(overrun, [design.edges, this.cheapestFirst]);
        if (cut) cover.learn(cut.edges, cut.rhs);
      }
    }
    while (changed.length > 0) cover.toggle(changed.pop() ?? 0);
    return false;
  }

  private shake(): void {
    const { design, offer, random, usable } = this;
    const centre = offer.u[pick(design.edges, random)];
    const isRuin = random() < RUIN_SHARE;
    for (let left = 1 + 3 * random(), node = centre; left >= 1; left--) {
      const edge = isRuin ? edgeNear(design, node, 0, random) : pick(usable.edgesAt(node), random);
      if (edge === undefined) break;
      if (!offer.isRequired[edge] && Boolean(design.has[edge]) === isRuin) this.toggle(edge);
      node = offer.otherEnd(random() < 0.5 ? edge : pick(usable.edgesAt(node), random), node);
    }
  }

  /** Adds the edge that does most for the broken cuts at its price, until none is left. It spares those just dropped. */
  private mend(shaken: number): boolean {
    const { cover, design, offer, tally, random, changed, rebuilder } = this;
    const { broken } = cover;
    while (broken.length > 0) {
      const first = Math.floor(random() * broken.length);
      const edges = cover.rows[broken[first]];
      cover.use(broken[first]);
      tally.clear();
      for (let at = 0; at < Math.min(ROWS_WEIGHED, broken.length); at++) {
        const row = cover.rows[broken[(first + at) % broken.length]];
        for (const edge of row) tally.add(edge, 1);
        cover.work += 2 * row.length;
      }
      let [best, least] = [-1, Infinity];
      for (const edge of edges) {
        if (design.has[edge]) continue;
        const price = offer.cost[edge] + rebuilder.penalty * rebuilder.fullEnds(design, edge);
        const score = (price * (1 + NOISE * random())) / tally.values[edge];
        if (score >= least) continue;
        const place = changed.indexOf(edge);
        if (place < 0 || place >= shaken) [best, least] = [edge, score];
      }
      if (best < 0) return false;
      this.toggle(best);
    }
    return true;
  }

  /** Drops what the known cuts can spare: the dearest first, and last what has just been put in. */
  private prune(shaken: number): void {
    const { cover, design, offer, random, changed, rebuilder } = this;
    const spare: { edge: number; worth: number }[] = [];
    for (const edge of design.edges) {
      if (offer.isRequired[edge] || !cover.maySpare(edge)) continue;
      const place = changed.indexOf(edge);
      const worth =
        offer.cost[edge] * (1 + random()) + rebuilder.penalty * rebuilder.fullEnds(design, edge, 1);
      spare.push({ edge, worth: place >= 0 && place < shaken ? -1 : worth });
    }
    cover.work += design.edges.length;
    for (const { edge } of spare.sort((a, b) => b.worth - a.worth))
      if (cover.maySpare(edge)) this.toggle(edge);
  }

  private toggle(edge: number): void {
    this.cover.toggle(edge);
    this.changed.push(edge);
  }

  private keyOfDesign(): number {
    let sum = 0;
    for (const edge of this.design.edges) sum += this.keys[edge];
    return sum;
  }
}
